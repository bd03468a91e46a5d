package org.hydraft.water.demand.nodal;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.schema.Inputs;
import org.hydraft.water.model.network.CaseKind;
import org.hydraft.water.model.network.Demand;
import org.hydraft.water.model.network.Fire;
import org.hydraft.water.model.network.LoadCase;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.network.Tower;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.results.CaseResult;

/**
 * A case whose demands are to be computed.
 *
 * @param givenHour null where its kind sets the hour
 */
record CasePlan(String id, CaseKind kind, @Nullable Integer givenHour) {
    /** Those of the project's table; if it has none, and its given demands are no case of their own, those that a design needs. */
    static List<CasePlan> of(Inputs inputs, boolean hasTown) {
        if (!areImplied(inputs)) {
            return inputs.rows(LoadCase.class).stream()
                    .filter(row -> row.getKind() != CaseKind.GIVEN)
                    .map(row -> new CasePlan(row.getId(), row.getKind(), row.getHour()))
                    .toList();
        }
        List<CasePlan> plans = new ArrayList<>();
        if (hasTown && hasSource(inputs)) {
            plans.add(new CasePlan("main", CaseKind.PEAK, null));
            if (!inputs.rows(Fire.class).isEmpty()) {
                plans.add(new CasePlan("fire", CaseKind.FIRE, null));
            }
            inputs.single(Tower.class).ifPresent(tower -> plans.add(new CasePlan("transit", CaseKind.TRANSIT, null)));
        }
        return plans;
    }

    private static boolean hasSource(Inputs inputs) {
        return inputs.single(Station.class).isPresent() || hasFixedHead(inputs);
    }

    private static boolean hasFixedHead(Inputs inputs) {
        return inputs.rows(WaterNode.class).stream().anyMatch(node -> node.getFixedHeadM() != null);
    }

    static boolean areImplied(Inputs inputs) {
        return inputs.rows(LoadCase.class).isEmpty()
                && (inputs.rows(Demand.class).isEmpty() || onlyStationFeeds(inputs));
    }

    /** Given demands cannot then balance by themselves: they are consumers beside the town's. */
    private static boolean onlyStationFeeds(Inputs inputs) {
        return inputs.single(Station.class).isPresent()
                && !hasFixedHead(inputs)
                && inputs.rows(Demand.class).stream().allMatch(demand -> demand.getDemandLps() >= 0);
    }

    ElementRef element() {
        return new ElementRef(CaseResult.TABLE.about(), id);
    }

    int hour(TownFlows flows) {
        Integer given = givenHour;
        return given == null ? flows.hourOf(kind) : given;
    }
}
