package org.hydraft.water.rings.hand;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.hydraulics.loss.PowerLaw;
import org.hydraft.water.model.balance.BalancingResult;
import org.hydraft.water.model.balance.RoundResult;
import org.hydraft.water.model.network.Balancing;
import org.junit.jupiter.api.Test;

/** Tkachuk and Shadura, tables 3.5 and 3.7: the town's four rings, from the first distribution of the peak hour. */
class HandMethodTest {
    private static final double[] LENGTHS_M = {
        540, 700, 110, 120, 170, 160, 840, 290, 160, 370, 990, 420, 400, 820, 250, 450, 880, 600, 590, 200
    };
    private static final double[] BORES_MM = {
        304.4, 153.4, 254, 261, 254, 254, 304.4, 304.4, 311, 304.4, 304.4, 304.4, 304.4, 203.6, 254, 203.6, 203.6,
        203.6, 254, 254
    };
    private static final double[] FLOWS_LPS = {
        90.2, 10.8, -37.1, -39.9, -41.1, -49.3, -68.5, -82.8, -84.9, -90.2, 90.2, 58.9, 90.5, 24, 41.5, 24, 1.4, 23,
        -9.6, -22.2
    };
    private static final Set<Integer> STEEL = Set.of(3, 8);
    /** Pipes by the book's numbers, negative where they run against the ring. */
    private static final List<Ring> RINGS = List.of(
            ring("1", 1, 2, 3, 4, 5, 6, 7, 8, 9, 10),
            ring("2", -1, 11, 12, 13, 14, -15),
            ring("3", -14, 16, 17, -18),
            ring("4", 15, 18, 19, 20, -2));

    private static Ring ring(String id, int... pipes) {
        return new Ring(
                id,
                Arrays.stream(pipes).map(pipe -> Math.abs(pipe) - 1).toArray(),
                Arrays.stream(pipes).map(Integer::signum).toArray(),
                0,
                true);
    }

    private static HandBalancing balance(Balancing method) {
        LinkLoss[] links = new LinkLoss[LENGTHS_M.length];
        Arrays.setAll(
                links,
                pipe -> STEEL.contains(pipe)
                        ? new PowerLaw(0.00148, 1.93, 5.08).pipe(BORES_MM[pipe] / 1000, 1.2 * LENGTHS_M[pipe], 1)
                        : new PowerLaw(0.00163, 1.81, 4.9).pipe(BORES_MM[pipe] / 1000, 1.15 * LENGTHS_M[pipe], 1));
        double[] exponents = IntStream.range(0, links.length)
                .mapToDouble(pipe -> STEEL.contains(pipe) ? 1.93 : 1.81)
                .toArray();
        RingFlows flows = new RingFlows(
                links,
                exponents,
                Arrays.stream(FLOWS_LPS).map(lps -> lps / 1000).toArray());
        HandBalancing hand = new HandBalancing(String::valueOf, "peak", RINGS, flows);
        hand.run(HandMethod.of(method).orElseThrow(), Progress.SILENT);
        return hand;
    }

    private static double[] firstRound(HandBalancing hand, ToDoubleFunction<RoundResult> column) {
        return hand.ringRows().stream()
                .filter(row -> row.round() == 1)
                .mapToDouble(column)
                .toArray();
    }

    private static void assertRounds(int toHandLimits, int inAll, HandBalancing hand) {
        BalancingResult result = hand.result(Balancing.NEWTON, FLOWS_LPS);
        assertEquals(Integer.valueOf(toHandLimits), result.handRounds());
        assertEquals(inAll, result.rounds());
    }

    @Test
    void lobachevCrossCorrectsAllRingsFromTheSameFlows() {
        HandBalancing hand = balance(Balancing.LOBACHEV_CROSS);

        assertArrayEquals(new double[] {-4.91, 11.73, -4.92, 0.14}, firstRound(hand, RoundResult::misclosureM), 0.005);
        assertArrayEquals(
                new double[] {-4.76, 15.65, -6.30, 0.15}, firstRound(hand, RoundResult::correctionLps), 0.005);
        assertEquals(4.76 + 15.65, hand.pipeRows().get(0).correctionLps(), 0.01, "a shared pipe gets both corrections");
        assertRounds(7, 25, hand);
    }

    @Test
    void theSequentialMethodSeesTheFlowsAlreadyCorrected() {
        HandBalancing hand = balance(Balancing.SEQUENTIAL);

        assertArrayEquals(
                new double[] {-4.76, 15.00, -2.13, -2.39}, firstRound(hand, RoundResult::correctionLps), 0.005);
        assertRounds(2, 11, hand);
    }

    @Test
    void andriyashevCorrectsOneContourAtATime() {
        assertEquals(-13.96, Andriyashev.correction(-11.03, 787, 13, 23.91), 0.005);

        HandBalancing hand = balance(Balancing.ANDRIYASHEV);

        assertEquals(
                List.of("", "2", "", ""),
                hand.ringRows().stream().limit(4).map(RoundResult::contour).toList());
        assertTrue(hand.ringRows().stream().anyMatch(row -> row.contour().contains("+")));
    }
}
