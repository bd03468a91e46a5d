package org.hydraft.water.rings.report;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.balance.CaseFlows;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.demand.CaseLoad;
import org.hydraft.water.model.results.CaseResult;
import org.hydraft.water.model.structures.SourceLevel;

/** A case as a whole: its dictating node, its supplies and its energy-use coefficient. */
final class CaseReport {
    private static final Messages TEXTS = Messages.of(CaseReport.class);
    private static final String TOPIC = "water.heads";
    /** Spare heads are compared in these steps, so that the order of rows cannot decide a tie. */
    private static final double TIE_M = 1e-5;

    private final SolverContext context;
    private final Network network;
    private final CaseFlows flows;
    private final String caseId;

    CaseReport(SolverContext context, Network network, CaseFlows flows) {
        this.context = context;
        this.network = network;
        this.flows = flows;
        caseId = flows.asked().id();
    }

    void add() {
        Optional<Integer> dictating = flows.nodesRequiringHead()
                .boxed()
                .min(Comparator.<Integer>comparingLong(node -> Math.round(flows.spareHeadM(node) / TIE_M))
                        .thenComparing(this::idOf));
        if (dictating.isEmpty()) {
            add(null, null, null, null);
            return;
        }
        int node = dictating.get();
        double spareM = Math.abs(flows.spareHeadM(node)) < TIE_M ? 0 : flows.spareHeadM(node);
        double greatestM = flows.nodesRequiringHead()
                .mapToDouble(each -> flows.freeHeadsM()[each])
                .max()
                .orElseThrow();
        recordHeads(node, spareM);
        add(idOf(node), spareM, greatestM, energyUse());
        context.summarise(TEXTS.text(
                "summary.case",
                caseId,
                idOf(node),
                flows.freeHeadsM()[node],
                flows.asked().requiredHeadsM()[node],
                greatestM));
    }

    private void add(
            @Nullable String dictating,
            @Nullable Double spareM,
            @Nullable Double greatestM,
            @Nullable Double energyUse) {
        CaseLoad load = flows.asked().load();
        if (load == null) {
            context.add(
                    CaseResult.TABLE,
                    List.of(new CaseResult(caseId, dictating, spareM, greatestM, energyUse, null, null, null)));
            return;
        }
        double towerExtraLps = unplannedSupplyLps(network.towerNode());
        double pumpExtraLps = network.stationNode() < 0 ? -towerExtraLps : unplannedSupplyLps(network.stationNode());
        context.add(
                CaseResult.TABLE,
                List.of(new CaseResult(
                        caseId,
                        dictating,
                        spareM,
                        greatestM,
                        energyUse,
                        load.hour(),
                        load.pumpLps() + pumpExtraLps,
                        load.towerLps() + towerExtraLps)));
    }

    /** A source whose head is fixed gives what the heads make it give, whatever the schedule says. */
    private double unplannedSupplyLps(int node) {
        return node < 0 ? 0 : flows.asked().demandsLps()[node] - flows.demandsLps()[node];
    }

    private void recordHeads(int dictating, double spareM) {
        Step.Builder first = step(dictating, spareM == 0 ? "step.dictatingHead" : "step.spareHead")
                .given("z", network.nodes().get(dictating).groundM(), Unit.M, TEXTS.text("term.ground"))
                .given("H_req", flows.asked().requiredHeadsM()[dictating], Unit.M, TEXTS.text("term.required"));
        double headM = flows.headsM()[dictating];
        context.record(
                spareM == 0
                        ? first.forColumn("head_m").calculate("H_d = z + H_req", Unit.M)
                        : first.given("H_d", headM, Unit.M, TEXTS.text("step.dictatingHead"))
                                .calculate("ΔH = H_d - z - H_req", Unit.M));
        nodes().filter(node -> flows.demandsLps()[node] < 0)
                .boxed()
                .min(Comparator.comparingDouble(node -> flows.demandsLps()[node]))
                .ifPresent(source -> {
                    Step head = context.record(step(source, "step.sourceHead")
                            .forColumn("head_m")
                            .given("H_d", headM, Unit.M, TEXTS.text("step.dictatingHead"))
                            .given("h_net", flows.headsM()[source] - headM, Unit.M, TEXTS.text("term.networkLoss"))
                            .calculate("H = H_d + h_net", Unit.M));
                    context.record(step(source, "step.freeHead")
                            .forColumn("free_head_m")
                            .given(head)
                            .given("z", network.nodes().get(source).groundM(), Unit.M, TEXTS.text("term.ground"))
                            .calculate("H_free = H - z", Unit.M));
                });
    }

    private Step.Builder step(int node, String title) {
        return Step.of(TOPIC, network.nodes().get(node).ref(), TEXTS.text(title))
                .inCase(caseId);
    }

    /** Null where nothing is lifted above the source level. */
    private @Nullable Double energyUse() {
        double levelM = SourceLevel.levelM(context);
        double excess = flows.nodesRequiringHead()
                .mapToDouble(node -> Math.max(0, flows.demandsLps()[node]) * flows.spareHeadM(node))
                .sum();
        double supplied = nodes().filter(node -> flows.demandsLps()[node] < 0)
                .mapToDouble(node -> -flows.demandsLps()[node] * (flows.headsM()[node] - levelM))
                .sum();
        if (supplied < 1e-6) {
            return null;
        }
        Unit power = new Unit("lps_m", TEXTS.text("unit.lpsM"), 0);
        return context.record(Step.of(TOPIC, flows.asked().ref(), TEXTS.text("step.energyUse"))
                        .inCase(caseId)
                        .forColumn("energy_use")
                        .given("E_exc", excess, power, TEXTS.text("term.excessEnergy"))
                        .given("E_sup", supplied, power, TEXTS.text("term.suppliedEnergy", levelM))
                        .calculate("φ = 1 - E_exc / E_sup", Unit.NONE.withDecimals(3)))
                .value();
    }

    private IntStream nodes() {
        return IntStream.range(0, network.nodes().size())
                .filter(node -> flows.asked().fed()[node]);
    }

    private String idOf(int node) {
        return network.nodes().get(node).id();
    }
}
