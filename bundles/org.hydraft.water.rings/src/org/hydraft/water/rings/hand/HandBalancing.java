package org.hydraft.water.rings.hand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.water.model.balance.BalancingResult;
import org.hydraft.water.model.balance.RoundPipe;
import org.hydraft.water.model.balance.RoundResult;
import org.hydraft.water.model.network.Balancing;

/** Balances one case by a hand method, and keeps the table of its rounds. */
final class HandBalancing {
    static final double RING_LIMIT_M = 0.5;
    static final double CONTOUR_LIMIT_M = 1.0;
    static final double CONVERGED_M = 0.001;
    private static final int MOST_ROUNDS = 2000;
    /** Each table is cut off here: nobody checks more by hand, and a large network would fill the memory. */
    private static final int MOST_ROWS = 50_000;

    private final IntFunction<String> idOfPipe;
    private final String caseId;
    private final List<Ring> rings;
    private final RingFlows flows;
    private final List<RoundResult> ringRows = new ArrayList<>();
    private final List<RoundPipe> pipeRows = new ArrayList<>();
    private @Nullable Integer handRounds;
    private int rounds;

    HandBalancing(IntFunction<String> idOfPipe, String caseId, List<Ring> rings, RingFlows flows) {
        this.idOfPipe = idOfPipe;
        this.caseId = caseId;
        this.rings = rings;
        this.flows = flows;
    }

    void run(HandMethod method, Progress progress) {
        while (true) {
            progress.checkCancelled();
            RingFlows before = flows.copy();
            boolean isListed = handRounds == null && pipeRows.size() < MOST_ROWS;
            if (handRounds == null && isWithinHandLimits()) {
                handRounds = rounds;
            }
            boolean isLast = worstM() <= CONVERGED_M || rounds == MOST_ROUNDS || ringRows.size() >= MOST_ROWS;
            listRings(isLast ? leftOver() : method.round(flows, rings));
            if (isListed) {
                rings.forEach(ring -> listPipes(ring, before));
            }
            if (isLast) {
                return;
            }
            rounds++;
        }
    }

    /** The losses round the outer contour are the sum of those round the rings. */
    private boolean isWithinHandLimits() {
        return worstM() <= RING_LIMIT_M
                && Math.abs(rings.stream()
                                .filter(Ring::isClosed)
                                .mapToDouble(flows::misclosureM)
                                .sum())
                        <= CONTOUR_LIMIT_M;
    }

    private double worstM() {
        return rings.stream()
                .mapToDouble(ring -> Math.abs(flows.misclosureM(ring)))
                .max()
                .orElse(0);
    }

    private List<HandMethod.Correction> leftOver() {
        return rings.stream()
                .map(ring -> new HandMethod.Correction(flows.misclosureM(ring), null, 0, ""))
                .toList();
    }

    private void listRings(List<HandMethod.Correction> corrections) {
        for (int ring = 0; ring < rings.size(); ring++) {
            HandMethod.Correction made = corrections.get(ring);
            Double slope = made.slope();
            ringRows.add(new RoundResult(
                    rings.get(ring).id(),
                    caseId,
                    rounds + 1,
                    made.misclosureM(),
                    slope == null ? null : slope / 1000,
                    1000 * made.flowM3ps(),
                    made.contour()));
        }
    }

    private void listPipes(Ring ring, RingFlows before) {
        for (int i = 0; i < ring.pipes().length; i++) {
            int pipe = ring.pipes()[i];
            int sign = ring.directions()[i];
            pipeRows.add(new RoundPipe(
                    ring.id(),
                    caseId,
                    rounds + 1,
                    idOfPipe.apply(pipe),
                    sign * 1000 * before.flowM3ps(pipe),
                    sign * before.lossM(pipe),
                    sign * 1000 * (flows.flowM3ps(pipe) - before.flowM3ps(pipe))));
        }
    }

    List<RoundResult> ringRows() {
        return ringRows;
    }

    List<RoundPipe> pipeRows() {
        return pipeRows;
    }

    BalancingResult result(Balancing method, double[] exactLps) {
        double differenceLps = IntStream.range(0, exactLps.length)
                .mapToDouble(pipe -> Math.abs(1000 * flows.flowM3ps(pipe) - exactLps[pipe]))
                .max()
                .orElse(0);
        return new BalancingResult(caseId, method.getLiteral(), handRounds, rounds, worstM(), differenceLps);
    }
}
