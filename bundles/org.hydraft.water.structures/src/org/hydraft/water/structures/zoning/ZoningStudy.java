package org.hydraft.water.structures.zoning;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.Topics;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.structures.ZoningResult;

/** Compares one zone with two, on the flows of one solved case. Energy is counted as flow times head, in l/s · m. */
final class ZoningStudy {
    /** SNiP 2.04.02-84, 2.28. */
    static final double MAX_FREE_HEAD_M = 60;

    private static final Messages TEXTS = Messages.of(ZoningStudy.class);
    private static final double KW_PER_LPS_M = 9.81 / 1000;
    private static final double NEGLIGIBLE = 1e-3;

    private final SolverContext context;
    private final String caseId;
    private final List<ZonedNode> nodes;
    private final NodeResult main;
    private final double sourceM;

    ZoningStudy(SolverContext context, String caseId, double sourceM) {
        this.context = context;
        this.caseId = caseId;
        this.sourceM = sourceM;
        this.nodes = ZonedNode.all(context, caseId);
        this.main = Collections.min(nodes, Comparator.comparingDouble(ZonedNode::drawLps))
                .solved();
    }

    private double mainLps() {
        return -main.demandLps();
    }

    private double mainHeadM() {
        return main.headM() - sourceM;
    }

    private double suppliedEnergy() {
        return nodes.stream()
                .mapToDouble(
                        node -> Math.max(0, -node.drawLps()) * (node.solved().headM() - sourceM))
                .sum();
    }

    private double excessEnergy() {
        return nodes.stream()
                .filter(ZonedNode::requiresHead)
                .mapToDouble(node -> Math.max(0, node.drawLps()) * node.spareHeadM())
                .sum();
    }

    /** The split at a given level; else, of those that come nearest to the limit of free head, that which saves most. */
    Optional<Split> choose(@Nullable Double givenLevelM) {
        List<Split> splits = Split.all(nodes);
        if (givenLevelM != null) {
            double levelM = givenLevelM;
            return splits.stream()
                    .filter(split ->
                            split.levelM() <= levelM && nodes.stream().anyMatch(node -> node.levelM() > levelM))
                    .reduce((lower, higher) -> higher)
                    .filter(this::isUseful);
        }
        return splits.stream()
                .filter(this::isUseful)
                .min(Comparator.<Split>comparingDouble(split -> Math.max(MAX_FREE_HEAD_M, split.maxFreeHeadM()))
                        .thenComparingDouble(split -> -split.dropM() * split.lowerLps()));
    }

    private boolean isUseful(Split split) {
        return split.dropM() > NEGLIGIBLE
                && split.dropM() < mainHeadM()
                && split.upperLps() > NEGLIGIBLE
                && split.upperLps() < mainLps() - NEGLIGIBLE;
    }

    /** One zone, then two in series, then two in parallel. */
    List<ZoningResult> variants(Split split) {
        recordSpan();
        Step single = context.record(step("single.power")
                .given("q_s", supplies(node -> -node.demandLps()), Unit.LPS, TEXTS.text("single.supply"))
                .given("H_s", supplies(node -> node.headM() - sourceM), Unit.M, TEXTS.text("single.lift"))
                .calculate("N_1 = 9.81 * sum(q_s * H_s) / 1000", Unit.KW));
        Step drop = context.record(step("drop", split.levelM()).state("ΔH", split.dropM(), Unit.M));
        Step lowerHead = context.record(step("lowerHead")
                .given("H", mainHeadM(), Unit.M, TEXTS.text("single.head"))
                .given(drop)
                .calculate("H_low = H - ΔH", Unit.M));
        context.record(step("upperFlow").state("q_up", split.upperLps(), Unit.LPS));
        Step zoned = context.record(step("zoned.power")
                .given(single)
                .given("q_low", split.lowerLps(), Unit.LPS, TEXTS.text("lowerFlow"))
                .given(drop)
                .calculate("N_2 = N_1 - 9.81 * q_low * ΔH / 1000", Unit.KW));
        Step saving = context.record(step("saving")
                .given(single)
                .given(zoned)
                .calculate("ΔN = 100 * (1 - N_2 / N_1)", Unit.PCT.withDecimals(1)));
        Step use = context.record(step("zoned.energyUse")
                .given(
                        "N_ex",
                        KW_PER_LPS_M * (excessEnergy() - split.dropM() * split.consumersLps()),
                        Unit.KW,
                        TEXTS.text("zoned.excess"))
                .given(zoned)
                .calculate("φ = 1 - N_ex / N_2", Unit.NONE.withDecimals(3)));
        return rows(split, single, lowerHead, zoned, saving, use);
    }

    private List<ZoningResult> rows(Split split, Step single, Step lowerHead, Step zoned, Step saving, Step use) {
        double maxFreeM = nodes.stream().mapToDouble(ZonedNode::freeHeadM).max().orElseThrow();
        return List.of(
                new ZoningResult(
                        "single",
                        null,
                        mainLps(),
                        mainHeadM(),
                        null,
                        null,
                        maxFreeM,
                        single.value(),
                        0,
                        1 - excessEnergy() / suppliedEnergy()),
                new ZoningResult(
                        "series",
                        split.levelM(),
                        mainLps(),
                        lowerHead.value(),
                        split.upperLps(),
                        split.dropM(),
                        split.maxFreeHeadM(),
                        zoned.value(),
                        saving.value(),
                        use.value()),
                new ZoningResult(
                        "parallel",
                        split.levelM(),
                        mainLps() - split.upperLps(),
                        lowerHead.value(),
                        split.upperLps(),
                        mainHeadM(),
                        split.maxFreeHeadM(),
                        zoned.value(),
                        saving.value(),
                        use.value()));
    }

    private List<Double> supplies(Function<NodeResult, Double> figure) {
        return nodes.stream()
                .filter(node -> node.drawLps() < 0)
                .map(ZonedNode::solved)
                .map(figure)
                .toList();
    }

    private void recordSpan() {
        ZonedNode dictating = Collections.min(nodes, Comparator.comparingDouble(ZonedNode::spareHeadM));
        double firstHeadM = nodes.stream()
                .filter(ZonedNode::requiresHead)
                .mapToDouble(node -> node.solved().headM())
                .max()
                .orElseThrow();
        context.record(step("span")
                .under(Clauses.norm("2.28"))
                .given("H_max", MAX_FREE_HEAD_M, Unit.M, TEXTS.text("span.limit"))
                .given("H_req", dictating.freeHeadM() - dictating.spareHeadM(), Unit.M, TEXTS.text("span.required"))
                .given("h", firstHeadM - dictating.solved().headM(), Unit.M, TEXTS.text("span.loss"))
                .calculate("ΔZ = H_max - H_req - h", Unit.M));
    }

    private Step.Builder step(String title, Object... arguments) {
        return Step.of(Topics.ZONING, ElementRef.NONE, TEXTS.text(title, arguments))
                .inCase(caseId);
    }
}
