package org.hydraft.water.rings.hand;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.numerics.graph.SearchTree;
import org.hydraft.water.model.balance.BalancingResult;
import org.hydraft.water.model.balance.CaseFlows;
import org.hydraft.water.model.balance.FirstFlow;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.RingPipe;
import org.hydraft.water.model.balance.RingResult;
import org.hydraft.water.model.balance.RoundPipe;
import org.hydraft.water.model.balance.RoundResult;
import org.hydraft.water.model.network.Balancing;
import org.hydraft.water.model.network.WaterSettings;
import org.hydraft.water.model.pipes.Bore;
import org.hydraft.water.rings.flow.Laws;

/** Writes the rings, their misclosures in each case, and the rounds of the hand method if one is chosen. */
public final class RingTables {
    private static final Messages TEXTS = Messages.of(RingTables.class);
    private static final String TOPIC = "water.balance";
    private static final Unit MISCLOSURE = Unit.M.withDecimals(3);

    private final SolverContext context;
    private final Network network;
    private final Graph graph;
    private final List<Ring> rings;
    private final List<PlanPoint> labelPoints;
    private final LinkLoss[] losses;
    private final double[] exponents;

    public RingTables(SolverContext context, Network network, Graph graph, List<Bore> bores) {
        this.context = context;
        this.network = network;
        this.graph = graph;
        rings = RingFinder.find(network, graph);
        labelPoints =
                rings.stream().map(ring -> new Outline(ring, network).inside()).toList();
        losses = Laws.lossesOf(network, bores);
        exponents = IntStream.range(0, bores.size())
                .mapToDouble(pipe -> network.pipes().get(pipe).hasPowerLaw()
                        ? bores.get(pipe).material().powerBeta()
                        : 2)
                .toArray();
        context.add(
                RingPipe.TABLE,
                rings.stream()
                        .flatMap(ring -> IntStream.range(0, ring.pipes().length)
                                .mapToObj(i -> new RingPipe(
                                        ring.id(),
                                        network.pipes().get(ring.pipes()[i]).id(),
                                        ring.directions()[i])))
                        .toList());
    }

    public int count() {
        return rings.size();
    }

    public void add(CaseFlows solved) {
        String caseId = solved.asked().id();
        RingFlows exact = new RingFlows(
                losses,
                exponents,
                Arrays.stream(solved.flowsLps()).map(lps -> lps / 1000).toArray());
        List<RingResult> rows = new ArrayList<>();
        for (Ring ring : rings) {
            PlanPoint at = labelPoints.get(rows.size());
            double lengthM = Arrays.stream(ring.pipes())
                    .mapToDouble(pipe -> network.pipes().get(pipe).lengthM())
                    .sum();
            // To 0.01 mm: what is left below that is rounding, and differs with the order of the rows.
            rows.add(new RingResult(
                    ring.id(), caseId, Math.round(exact.misclosureM(ring) * 1e5) / 1e5, lengthM, at.xM(), at.yM()));
        }
        context.add(RingResult.TABLE, rows);
        Balancing balancing = context.settings(WaterSettings.class).getBalancing();
        HandMethod.of(balancing).ifPresent(method -> balanceByHand(solved, balancing, method));
        rows.stream()
                .mapToDouble(row -> Math.abs(row.misclosureM()))
                .max()
                .ifPresent(worstM ->
                        context.record(step(solved, TEXTS.text("step.leftOver")).state("Δh_max", worstM, MISCLOSURE)));
    }

    private void balanceByHand(CaseFlows solved, Balancing balancing, HandMethod method) {
        String caseId = solved.asked().id();
        List<Ring> all = Stream.concat(rings.stream(), pathsBetweenFixedHeads(solved).stream())
                .toList();
        Map<String, FirstFlow> first = context.resultsById(FirstFlow.TABLE, caseId);
        if (all.isEmpty() || first.isEmpty()) {
            return;
        }
        RingFlows flows = new RingFlows(
                losses,
                exponents,
                network.pipes().stream()
                        .mapToDouble(pipe -> first.get(pipe.id()).flowLps() / 1000)
                        .toArray());
        RingFlows start = flows.copy();
        HandBalancing hand = new HandBalancing(pipe -> network.pipes().get(pipe).id(), caseId, all, flows);
        hand.run(method, context.progress());
        BalancingResult result = hand.result(balancing, solved.flowsLps());
        context.add(RoundResult.TABLE, hand.ringRows());
        context.add(RoundPipe.TABLE, hand.pipeRows());
        context.add(BalancingResult.TABLE, List.of(result));
        recordFirstRing(solved, all.get(0), start, hand.ringRows().get(0).slope() != null);
        if (result.misclosureM() > HandBalancing.CONVERGED_M) {
            Text message = TEXTS.text("unfinished", result.rounds(), result.misclosureM());
            context.report(Finding.of(
                            Severity.NOTE,
                            "water.hand_method_unfinished",
                            solved.asked().ref(),
                            message)
                    .inCase(caseId)
                    .measuring(result.misclosureM(), HandBalancing.CONVERGED_M, MISCLOSURE));
        }
    }

    /** In each part, from every further fixed head to the first. */
    private List<Ring> pathsBetweenFixedHeads(CaseFlows solved) {
        int[] parts = graph.parts();
        int[] held = IntStream.range(0, parts.length)
                .filter(node -> solved.held()[node])
                .toArray();
        Map<Integer, Integer> firstOfPart = new TreeMap<>();
        Arrays.stream(held).forEach(node -> firstOfPart.putIfAbsent(parts[node], node));
        SearchTree tree = SearchTree.from(
                graph, firstOfPart.values().stream().mapToInt(Integer::intValue).toArray());
        List<Ring> paths = new ArrayList<>();
        for (int node : held) {
            int end = firstOfPart.getOrDefault(parts[node], node);
            if (end != node) {
                String name = network.nodes().get(node).id() + "→"
                        + network.nodes().get(end).id();
                paths.add(Ring.along(graph, node, tree.pathToRoot(node))
                        .named(name, solved.headsM()[node] - solved.headsM()[end]));
            }
        }
        return paths;
    }

    private void recordFirstRing(CaseFlows solved, Ring ring, RingFlows start, boolean hasOwnCorrection) {
        if (!ring.isClosed()) {
            return;
        }
        List<Double> lossesM = IntStream.range(0, ring.pipes().length)
                .mapToObj(i -> ring.directions()[i] * start.lossM(ring.pipes()[i]))
                .toList();
        Step misclosure = context.record(step(solved, TEXTS.text("step.misclosure", ring.id()))
                .given("h", lossesM, Unit.M, TEXTS.text("term.losses"))
                .calculate("Δh = sum(h)", Unit.M));
        if (hasOwnCorrection) {
            context.record(step(solved, TEXTS.text("step.correction", ring.id()))
                    .given(misclosure)
                    .given(
                            "S",
                            start.slope(ring) / 1000,
                            new Unit("msl", TEXTS.text("unit.slope"), -1),
                            TEXTS.text("term.slope"))
                    .calculate("Δq = Δh / S", Unit.LPS.withDecimals(2)));
        }
    }

    private static Step.Builder step(CaseFlows solved, Text title) {
        return Step.of(TOPIC, ElementRef.NONE, title).inCase(solved.asked().id());
    }
}
