package org.hydraft.building.plumbing;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.Topics;
import org.hydraft.building.model.norms.AlphaByCount;
import org.hydraft.building.model.norms.AlphaByProduct;
import org.hydraft.building.model.norms.SupplySize;
import org.hydraft.building.model.plumbing.BuildingFlow;
import org.hydraft.building.model.plumbing.PlumbingFlow;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.building.model.systems.UserGroup;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Language;

/** Designs the water supply and the drainage of each building. */
public final class PlumbingSolver implements Solver {
    private static final double LPS_PER_M3PH = 1 / 3.6;

    @Override
    public void solve(SolverContext context) {
        List<Fault> faults = new ArrayList<>();
        List<House> houses = new ArrayList<>();
        for (Scope<PlumbingValues> scope : Scope.buildings(context)) {
            List<Fault> own = new ArrayList<>();
            House house = new House(context, scope, own);
            new Layout(house, own).check();
            if (!scope.isSole() && scope.id().equals(Scope.SOLE_BUILDING)) {
                own.add(scope.fault("id", Symbols.TEXTS.text("reservedId", scope.id())));
            }
            faults.addAll(distinct(own));
            houses.add(house);
        }
        checkGroups(context, faults);
        Refusal.ifAny(faults);
        houses.stream().filter(house -> !house.isEmpty()).forEach(PlumbingSolver::design);
    }

    private static List<Fault> distinct(List<Fault> faults) {
        Set<String> seen = new HashSet<>();
        return faults.stream()
                .filter(fault -> seen.add(fault.describe().in(Language.EN)))
                .toList();
    }

    /** Users with no fixtures would draw nothing, and those in two buildings would count twice. */
    private static void checkGroups(SolverContext context, List<Fault> faults) {
        for (UserGroup group : context.rows(UserGroup.class)) {
            long buildings = context.rows(PlumbingNode.class).stream()
                    .filter(node -> node.getGroup() == group && node.getFixtures() != null)
                    .map(node -> Optional.ofNullable(node.getBuilding()))
                    .distinct()
                    .count();
            if (buildings != 1) {
                faults.add(Fault.of(
                        group,
                        "",
                        Symbols.TEXTS.text(buildings == 0 ? "usersWithoutFixtures" : "groupInTwoBuildings")));
            }
        }
    }

    private static void design(House house) {
        house.scope.showInherited(house.context);
        if (!house.groups().isEmpty()) {
            Alpha alpha = new Alpha(
                    house.context.catalogue(AlphaByProduct.CATALOGUE),
                    house.context.catalogue(AlphaByCount.CATALOGUE),
                    text -> house.scope.fault("users", text));
            Users users = new Users(house.groups(), house.wholeLoad(), alpha, house.sheet(Topics.FLOWS));
            new WaterDesign(house, users).write();
            drain(house, users);
            noteUnconfirmed(house);
        } else if (!house.reels.isEmpty()) {
            fireAlone(house);
        }
        new Roofs(house).design();
        house.context.add(
                PlumbingFlow.TABLE, house.pipes.stream().map(house::result).toList());
    }

    private static void fireAlone(House house) {
        Reels reels = new Reels(house);
        Supply supply = new Supply(house, Optional.empty(), new Circulation(house, 0), reels::flowLps);
        reels.check(supply, Optional.empty(), 0, new Heads(house, supply, 0).guaranteedM());
    }

    private static void drain(House house, Users users) {
        Drains drains = new Drains(house, users);
        double flowLps = drains.flowLps(house.sheet(Topics.DRAINS), house.wholeLoad());
        drains.size();
        new Access(house).place();
        Users.Use total = users.use(Water.TOTAL);
        Outlets.check(house, flowLps, total.meanHourM3ph() * LPS_PER_M3PH);
        String id = house.scope.id();
        List<BuildingFlow> flows = new ArrayList<>();
        for (Water kind : Water.values()) {
            Users.Use use = users.use(kind);
            if (use.flow().count() > 0) {
                flows.add(new BuildingFlow(
                        id + "/" + kind.code(),
                        id,
                        kind.code(),
                        use.dayM3pd(),
                        use.peakHourM3ph(),
                        use.flow().lps()));
            }
        }
        flows.add(new BuildingFlow(id + "/drain", id, "drain", total.dayM3pd(), total.peakHourM3ph(), flowLps));
        house.context.add(BuildingFlow.TABLE, flows);
    }

    private static void noteUnconfirmed(House house) {
        house.groups().stream()
                .map(Users.Group::norm)
                .distinct()
                .filter(norm -> !norm.unconfirmed().isEmpty())
                .forEach(norm -> house.remark(
                        Severity.NOTE, "unconfirmed_norm", house.scope.element(), norm.id(), norm.unconfirmed()));
        List<SupplySize> sizes = house.context.catalogue(SupplySize.CATALOGUE);
        if (!house.forest(PipeSystem.COLD).isEmpty() && sizes.equals(SupplySize.CATALOGUE.builtIn())) {
            house.remark(Severity.NOTE, "unconfirmed_bores", house.scope.element(), house.scope.suffix());
        }
    }
}
