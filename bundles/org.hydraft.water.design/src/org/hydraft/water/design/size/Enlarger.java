package org.hydraft.water.design.size;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.water.design.distribution.Downhill;
import org.hydraft.water.model.balance.CaseFlows;
import org.hydraft.water.model.balance.NetworkHydraulics;
import org.hydraft.water.model.pipes.NetworkNorms;

/** Enlarges free pipes, a size at a time, until no case has too great a velocity or too little head. */
final class Enlarger {
    private static final int MOST_ROUNDS = 400;
    /** One round makes up about this share of a lack, since flows shift as pipes grow. */
    private static final double SHARE_OF_LACK = 0.4;
    /** A lack up to this is made up in one round. */
    private static final double SMALL_LACK_M = 0.5;
    /** Trying each enlarged pipe smaller again takes a solution apiece; this bounds the pipes solved. */
    private static final int TRIMMING_BUDGET = 100_000;

    private final NetworkHydraulics hydraulics;
    private final Graph graph;
    private final List<Candidate> pipes;
    private final Shortfalls shortfalls;
    private final Progress progress;
    private final List<CaseFlows> widest;
    private List<CaseFlows> latest = List.of();

    Enlarger(
            NetworkHydraulics hydraulics,
            Graph graph,
            List<Candidate> pipes,
            Shortfalls shortfalls,
            Progress progress) {
        this.hydraulics = hydraulics;
        this.graph = graph;
        this.pipes = pipes;
        this.shortfalls = shortfalls;
        this.progress = progress;
        widest = hydraulics.solve(pipes.stream().map(Candidate::largest).toList(), progress);
    }

    void run() {
        for (int round = 0; round < MOST_ROUNDS; round++) {
            List<CaseFlows> cases = solve();
            List<Candidate> fast = tooFast(cases);
            fast.forEach(pipe -> pipe.grow(Reason.VELOCITY));
            if (fast.isEmpty()
                    && IntStream.range(0, cases.size()).noneMatch(each -> relieve(cases.get(each), widest.get(each)))) {
                break;
            }
        }
        trim();
    }

    private List<CaseFlows> solve() {
        latest = hydraulics.solveFrom(latest, Designer.bores(pipes), progress);
        return latest;
    }

    private List<Candidate> tooFast(List<CaseFlows> cases) {
        return IntStream.range(0, pipes.size())
                .filter(pipe ->
                        cases.stream().anyMatch(flows -> flows.velocitiesMps()[pipe] > NetworkNorms.MOST_VELOCITY_MPS))
                .mapToObj(pipes::get)
                .filter(Candidate::canGrow)
                .toList();
    }

    /** Enlarges the pipes that win the most head for their price. Returns whether there were any. */
    private boolean relieve(CaseFlows flows, CaseFlows widestFlows) {
        Optional<Shortfalls.Shortfall> worst = shortfalls.worst(flows, widestFlows);
        if (worst.isEmpty()) {
            return false;
        }
        double[] gainsM = gainsM(flows, worst.get());
        List<Integer> best = IntStream.range(0, gainsM.length)
                .filter(pipe -> gainsM[pipe] > 0)
                .boxed()
                .sorted(Comparator.<Integer>comparingDouble(pipe -> priceOfNextSize(pipes.get(pipe)) / gainsM[pipe])
                        .thenComparing(pipe -> pipes.get(pipe).duty.pipe().id()))
                .toList();
        double wantedM = Math.max(
                SHARE_OF_LACK * worst.get().lackM(),
                Math.min(SMALL_LACK_M, worst.get().lackM()));
        for (int i = 0; i < best.size() && wantedM > 0; i++) {
            pipes.get(best.get(i)).grow(Reason.HEAD);
            wantedM -= gainsM[best.get(i)];
        }
        return !best.isEmpty();
    }

    /** The fall of head to a node is the sum of the pipes' losses, each weighted by the share of its water that they carry. */
    private double[] gainsM(CaseFlows flows, Shortfalls.Shortfall shortfall) {
        Downhill downhill = new Downhill(graph, flows.flowsLps(), flows.headsM());
        double[] toLow = downhill.sharesOfWaterAt(downhill.nearestWithFlow(shortfall.low()));
        double[] toHigh = shortfall.high() < 0
                ? new double[toLow.length]
                : downhill.sharesOfWaterAt(downhill.nearestWithFlow(shortfall.high()));
        double[] gainsM = new double[toLow.length];
        for (int index = 0; index < gainsM.length; index++) {
            Candidate pipe = pipes.get(index);
            if (pipe.canGrow() && downhill.flows(index)) {
                double lossM = Math.abs(flows.headsM()[graph.from(index)] - flows.headsM()[graph.to(index)]);
                double kept = Math.pow(
                        pipe.bore().innerDiameterM() / pipe.shifted(1).innerDiameterM(),
                        pipe.bore().material().powerM());
                gainsM[index] = (toLow[index] - toHigh[index]) * lossM * (1 - kept);
            }
        }
        return gainsM;
    }

    private static double priceOfNextSize(Candidate pipe) {
        return pipe.duty.laidM()
                * (pipe.cost.capital(pipe.shifted(1).innerDiameterM())
                        - pipe.cost.capital(pipe.bore().innerDiameterM()));
    }

    /** A pipe that was enlarged early may no longer need it. The dearest are tried first. */
    private void trim() {
        Deque<Candidate> enlarged = pipes.stream()
                .filter(Candidate::isEnlarged)
                .sorted(Comparator.<Candidate>comparingDouble(pipe -> -pipe.duty.laidM()
                                * pipe.cost.capital(pipe.bore().innerDiameterM()))
                        .thenComparing(pipe -> pipe.duty.pipe().id()))
                .collect(Collectors.toCollection(ArrayDeque::new));
        for (int left = TRIMMING_BUDGET / pipes.size(); left > 0 && !enlarged.isEmpty(); left--) {
            Candidate pipe = enlarged.removeFirst();
            Reason reason = pipe.reason();
            pipe.shrink();
            if (!isEnough(solve())) {
                pipe.grow(reason);
            } else if (pipe.isEnlarged()) {
                enlarged.addLast(pipe);
            }
        }
    }

    private boolean isEnough(List<CaseFlows> cases) {
        return tooFast(cases).isEmpty()
                && IntStream.range(0, cases.size()).allMatch(each -> shortfalls
                        .worst(cases.get(each), widest.get(each))
                        .isEmpty());
    }
}
