package org.hydraft.water.demand.nodal;

import java.util.List;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.text.Messages;
import org.hydraft.water.demand.Faults;
import org.hydraft.water.model.network.CaseKind;
import org.hydraft.water.model.network.Enterprise;
import org.hydraft.water.model.network.Fire;
import org.hydraft.water.model.network.LoadCase;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.network.Tower;
import org.hydraft.water.model.network.WaterNode;

/** Says what is still to be entered before the cases can be loaded. */
final class CaseChecks {
    private static final Messages TEXTS = Messages.of(CaseChecks.class);

    private final Inputs inputs;
    private final List<CasePlan> plans;
    private final Faults faults;

    CaseChecks(Inputs inputs, List<CasePlan> plans, Faults faults) {
        this.inputs = inputs;
        this.plans = plans;
        this.faults = faults;
    }

    void check(TownFlows flows) {
        for (CasePlan plan : plans) {
            if (inputs.single(Station.class).isEmpty() && !hasFixedHead(plan)) {
                faults.add(Fault.of(plan.element(), "kind", TEXTS.text("case.noStation")));
            }
            if (plan.kind() == CaseKind.FIRE && inputs.rows(Fire.class).isEmpty()) {
                faults.add(Fault.of(plan.element(), "kind", TEXTS.text("case.noFires")));
            }
        }
        inputs.single(Tower.class).ifPresent(this::checkTower);
        for (Enterprise enterprise : inputs.rows(Enterprise.class)) {
            if (enterprise.getNodes().isEmpty() && flows.of(enterprise).sum() > 0) {
                faults.add(Fault.of(enterprise, "nodes", TEXTS.text("enterprise.noNodes")));
            }
        }
    }

    private boolean hasFixedHead(CasePlan plan) {
        return inputs.rows(WaterNode.class).stream().anyMatch(node -> node.getFixedHeadM() != null)
                || inputs.rows(LoadCase.class).stream()
                        .anyMatch(row -> row.getId().equals(plan.id()) && row.getFixedNode() != null);
    }

    private void checkTower(Tower tower) {
        if (tower.getNode() == null) {
            faults.add(Fault.of(tower, "node", TEXTS.text("tower.noNode")));
        }
        if (plans.stream().noneMatch(plan -> plan.kind() == CaseKind.PEAK)) {
            plans.stream()
                    .filter(plan -> plan.kind() != CaseKind.FIRE)
                    .forEach(plan -> faults.add(Fault.of(plan.element(), "kind", TEXTS.text("case.noPeak"))));
        }
    }
}
