package org.hydraft.water.demand.nodal;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.Topics;
import org.hydraft.water.model.demand.CaseLoad;
import org.hydraft.water.model.demand.NodalDemand;
import org.hydraft.water.model.network.CaseKind;
import org.hydraft.water.model.network.Demand;
import org.hydraft.water.model.network.Enterprise;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.network.Tower;
import org.hydraft.water.model.network.WaterNode;

/** Loads the network for one case: the draw of each node, and what the station and the tower give. */
final class CaseLoading {
    private static final Messages TEXTS = Messages.of(CaseLoading.class);
    private static final Unit NODAL_LPS = Unit.LPS.withDecimals(2);

    private final SolverContext context;
    private final CasePlan plan;
    private final int hour;
    private final TownFlows flows;
    private final Map<String, Double> firesLps;
    private final Map<WaterNode, Double> givenLps = new LinkedHashMap<>();

    CaseLoading(SolverContext context, CasePlan plan, TownFlows flows, Map<String, Double> firesLps) {
        this.context = context;
        this.plan = plan;
        this.hour = plan.hour(flows);
        this.flows = flows;
        this.firesLps = plan.kind() == CaseKind.FIRE ? firesLps : Map.of();
        for (Demand row : context.rows(Demand.class)) {
            if (row.getLoadCase() == null || row.getLoadCase().getId().equals(plan.id())) {
                givenLps.merge(row.getNode(), row.getDemandLps(), Double::sum);
            }
        }
    }

    CaseLoad load(List<ZoneSpread> spreads) {
        Step total = context.record(totalDraw());
        Optional<Tower> tower = context.single(Tower.class).filter(row -> plan.kind() != CaseKind.FIRE);
        Step.Builder pumpStep = caseStep("case.pump").forColumn("pump_lps");
        Step pump = context.record(
                tower.isPresent()
                        ? pumpStep.state("q_ps", flows.supplyLps().at(hour), Unit.LPS)
                        : pumpStep.state("q_ps", total.value(), Unit.LPS));
        double towerLps = tower.isEmpty()
                ? 0
                : context.record(caseStep("case.tower")
                                .forColumn("tower_lps")
                                .given(total)
                                .given(pump)
                                .calculate("q_t = q_tot - q_ps", Unit.LPS))
                        .value();
        Map<String, Double> netLps = new LinkedHashMap<>();
        List<NodalDemand> rows = nodalDemands(spreads);
        context.add(NodalDemand.TABLE, rows);
        rows.forEach(row -> netLps.put(row.id(), row.zonesLps() + row.enterprisesLps() + row.fireLps()));
        context.single(Station.class)
                .ifPresent(row -> netLps.merge(row.getNode().getId(), -pump.value(), Double::sum));
        tower.ifPresent(row -> netLps.merge(row.getNode().getId(), -towerLps, Double::sum));
        if (plan.kind() == CaseKind.PEAK) {
            spreads.stream().filter(spread -> !spread.weights().isEmpty()).forEach(this::recordExample);
        }
        return new CaseLoad(
                plan.id(), plan.kind(), hour, pump.value(), towerLps, Collections.unmodifiableMap(netLps), firesLps);
    }

    private Step totalDraw() {
        Step.Builder step = caseStep("case.total")
                .given(
                        "Q_h",
                        flows.demandLps().at(hour) * 3.6,
                        Unit.M3PH,
                        TEXTS.text("case.hourDemand", hour, hour + 1));
        String equation = "q_tot = Q_h / 3.6";
        if (!firesLps.isEmpty()) {
            step.given("q_fire", sum(firesLps.values()), Unit.LPS, TEXTS.text("case.fire"));
            equation += " + q_fire";
        }
        if (!givenLps.isEmpty()) {
            step.given("q_given", sum(givenLps.values()), Unit.LPS, TEXTS.text("case.given"));
            equation += " + q_given";
        }
        return step.calculate(equation, Unit.LPS);
    }

    private List<NodalDemand> nodalDemands(List<ZoneSpread> spreads) {
        Map<WaterNode, Double> zonesLps = new HashMap<>();
        for (ZoneSpread spread : spreads) {
            double flowLps = flows.withIrrigation(spread.zone()).at(hour);
            spread.weights().keySet().forEach(node -> zonesLps.merge(node, flowLps * spread.share(node), Double::sum));
        }
        Map<WaterNode, Double> enterprisesLps = new HashMap<>();
        for (Enterprise enterprise : context.rows(Enterprise.class)) {
            List<WaterNode> nodes = enterprise.getNodes();
            nodes.forEach(
                    node -> enterprisesLps.merge(node, flows.of(enterprise).at(hour) / nodes.size(), Double::sum));
        }
        List<NodalDemand> rows = new ArrayList<>();
        for (WaterNode node : context.rows(WaterNode.class)) {
            double zones = zonesLps.getOrDefault(node, 0.0);
            double enterprises = enterprisesLps.getOrDefault(node, 0.0);
            double fire = firesLps.getOrDefault(node.getId(), 0.0);
            double given = givenLps.getOrDefault(node, 0.0);
            rows.add(new NodalDemand(
                    node.getId(), plan.id(), zones, enterprises, fire, given, zones + enterprises + fire + given));
        }
        return rows;
    }

    /** The zone's flow for a unit of weight, and the share of its heaviest node. The other nodes are in the table. */
    private void recordExample(ZoneSpread spread) {
        String by = spread.zone().getSpread().getLiteral();
        String symbol =
                switch (spread.zone().getSpread()) {
                    case LENGTH -> "L";
                    case POPULATION -> "N";
                    case AREA -> "F";
                };
        Function<Text, Step.Builder> step = title -> Step.of(Topics.NODAL, ElementRef.of(spread.zone()), title)
                .inCase(plan.id())
                .under(Clauses.book("3.2"));
        Step zoneFlow = context.record(step.apply(TEXTS.text("nodal.zoneFlow"))
                .given(
                        "Q_z",
                        flows.withIrrigation(spread.zone()).at(hour) * 3.6,
                        Unit.M3PH,
                        TEXTS.text("nodal.zoneHour"))
                .calculate("q_z = Q_z / 3.6", NODAL_LPS));
        WaterNode node = Collections.max(spread.weights().keySet(), Comparator.comparingDouble(spread::weight));
        context.record(step.apply(TEXTS.text("nodal.example", node.getId()))
                .given(zoneFlow)
                .given(symbol + "_i", spread.weight(node), spread.weightUnit(), TEXTS.text("nodal.weight." + by))
                .given(symbol + "_z", spread.totalWeight(), spread.weightUnit(), TEXTS.text("nodal.total." + by))
                .calculate("q_i = q_z * " + symbol + "_i / " + symbol + "_z", NODAL_LPS));
    }

    private Step.Builder caseStep(String title) {
        return Step.of(Topics.CASES, plan.element(), TEXTS.text(title))
                .inCase(plan.id())
                .under(Clauses.book("2.5"));
    }

    private static double sum(Collection<Double> values) {
        return values.stream().mapToDouble(Double::doubleValue).sum();
    }
}
