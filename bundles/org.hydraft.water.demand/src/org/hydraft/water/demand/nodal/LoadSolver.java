package org.hydraft.water.demand.nodal;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.text.Messages;
import org.hydraft.water.demand.Faults;
import org.hydraft.water.model.demand.CaseLoad;
import org.hydraft.water.model.demand.DesignLoads;
import org.hydraft.water.model.demand.NodeShare;
import org.hydraft.water.model.demand.TownResult;
import org.hydraft.water.model.network.CaseKind;
import org.hydraft.water.model.network.Demand;
import org.hydraft.water.model.network.Reservoir;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.network.Tower;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.network.Zone;
import org.hydraft.water.model.results.CaseResult;
import org.hydraft.water.model.structures.StationResult;

/** Gives the loads of the peak, fire, transit and minimum cases. */
public final class LoadSolver implements Solver {
    private static final Messages TEXTS = Messages.of(LoadSolver.class);
    private static final double M3PD_PER_LPS = 86.4;

    @Override
    public void solve(SolverContext context) {
        Optional<TownResult> town = context.results(TownResult.TABLE).stream().findFirst();
        List<CasePlan> plans = CasePlan.of(context, town.isPresent());
        if (town.isEmpty()) {
            Refusal.ifAny(plans.stream()
                    .map(plan -> Fault.of(plan.element(), "kind", TEXTS.text("case.noTown")))
                    .toList());
        }
        if (context.rows(WaterPipe.class).isEmpty()) {
            return;
        }
        if (!plans.isEmpty()) {
            load(context, plans, town.orElseThrow());
            reportUnstoredDemands(context);
        } else if (town.isPresent()) {
            adviseNextStep(context);
        }
    }

    /** Given demands have no hours, so the schedule and the tanks know nothing of them. */
    private static void reportUnstoredDemands(SolverContext context) {
        boolean hasTanks = context.single(Tower.class).isPresent()
                || context.single(Reservoir.class).isPresent();
        boolean anyInTownsCase = context.rows(Demand.class).stream()
                .map(demand -> Optional.ofNullable(demand.getLoadCase()))
                .anyMatch(own -> own.isEmpty() || own.get().getKind() != CaseKind.GIVEN);
        if (hasTanks && anyInTownsCase) {
            context.report(Finding.of(
                    Severity.WARNING,
                    "water.demand_not_stored",
                    ElementRef.wholeTable("water_demands"),
                    TEXTS.text("demand.notStored")));
        }
    }

    /** For a network on which nothing of the town is drawn. */
    private static void adviseNextStep(SolverContext context) {
        boolean implied = CasePlan.areImplied(context);
        context.report(Finding.of(
                Severity.WARNING,
                "water.demand_unused",
                ElementRef.wholeTable(implied ? StationResult.TABLE.about() : CaseResult.TABLE.about()),
                TEXTS.text(implied ? "next.station" : "next.case")));
    }

    private static void load(SolverContext context, List<CasePlan> plans, TownResult town) {
        TownFlows flows = new TownFlows(context);
        Faults faults = new Faults();
        new CaseChecks(context, plans, faults).check(flows);
        List<Frontage.Side> sides = Frontage.sides(context, faults);
        List<ZoneSpread> spreads = faults.each(
                context.rows(Zone.class),
                zone -> ZoneSpread.of(
                        zone, context, sides, flows.withIrrigation(zone).sum() > 0));
        faults.refuseIfAny();
        context.add(NodeShare.TABLE, shares(context, spreads));
        boolean anyFireCase = plans.stream().anyMatch(plan -> plan.kind() == CaseKind.FIRE);
        if (!anyFireCase && town.fireLps() > 0) {
            context.report(Finding.of(
                    Severity.WARNING,
                    "water.no_fire_case",
                    ElementRef.wholeTable(CaseResult.TABLE.about()),
                    TEXTS.text("next.fireCase")));
        }
        Map<String, Double> firesLps = anyFireCase ? new FireSites(context, spreads).flowsLps() : Map.of();
        List<CaseLoad> loads = plans.stream()
                .map(plan -> new CaseLoading(context, plan, flows, firesLps).load(spreads))
                .toList();
        context.give(
                DesignLoads.KEY,
                new DesignLoads(
                        loads,
                        context.single(Station.class)
                                .map(row -> row.getNode().getId())
                                .orElse(""),
                        context.single(Tower.class)
                                .map(row -> row.getNode().getId())
                                .orElse(""),
                        RequiredHeads.fromStoreys(context, spreads),
                        town.averageM3pd() / M3PD_PER_LPS,
                        flows.supplyLps().max()));
    }

    private static List<NodeShare> shares(Inputs inputs, List<ZoneSpread> spreads) {
        return inputs.rows(WaterNode.class).stream()
                .flatMap(node -> spreads.stream()
                        .filter(spread -> spread.weight(node) > 0)
                        .map(spread -> new NodeShare(
                                node.getId(), spread.zone().getId(), spread.weight(node), 100 * spread.share(node))))
                .toList();
    }
}
