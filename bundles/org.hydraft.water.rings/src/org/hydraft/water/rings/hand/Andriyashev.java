package org.hydraft.water.rings.hand;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Corrects one contour in a round: the worst ring, with the adjacent rings whose misclosures have its sign. */
final class Andriyashev implements HandMethod {
    /** A ring whose misclosure is a smaller share of the worst stays out, or the correction would spoil it. */
    private static final double LEAST_SHARE = 0.3;

    @Override
    public List<Correction> round(RingFlows flows, List<Ring> rings) {
        double[] misclosuresM = rings.stream().mapToDouble(flows::misclosureM).toArray();
        int worst = IntStream.range(0, rings.size())
                .boxed()
                .max(Comparator.comparingDouble(ring -> Math.abs(misclosuresM[ring])))
                .orElseThrow();
        Map<Integer, Integer> directions = new TreeMap<>();
        BitSet members = gather(rings, misclosuresM, worst, directions);
        Ring contour = new Ring(
                members.stream().mapToObj(ring -> rings.get(ring).id()).collect(Collectors.joining("+")),
                directions.keySet().stream().mapToInt(Integer::intValue).toArray(),
                directions.values().stream().mapToInt(Integer::intValue).toArray(),
                members.stream().mapToDouble(ring -> rings.get(ring).fallM()).sum(),
                true);
        double wantedM3ps = correctionM3ps(flows, contour);
        double appliedM3ps = wantedM3ps * flows.correct(List.of(contour), new double[] {wantedM3ps});
        return IntStream.range(0, rings.size())
                .mapToObj(ring -> members.get(ring)
                        ? new Correction(misclosuresM[ring], null, appliedM3ps, contour.id())
                        : new Correction(misclosuresM[ring], null, 0, ""))
                .toList();
    }

    /** Grows the contour from the worst ring. A pipe between two of its rings drops out of it. */
    private static BitSet gather(List<Ring> rings, double[] misclosuresM, int worst, Map<Integer, Integer> directions) {
        BitSet members = new BitSet();
        for (int next = worst; next >= 0; ) {
            members.set(next);
            Ring ring = rings.get(next);
            for (int i = 0; i < ring.pipes().length; i++) {
                directions.merge(ring.pipes()[i], ring.directions()[i], Integer::sum);
                directions.remove(ring.pipes()[i], 0);
            }
            next = IntStream.range(0, rings.size())
                    .filter(each -> !members.get(each) && misclosuresM[each] / misclosuresM[worst] >= LEAST_SHARE)
                    .filter(each -> adjoins(rings.get(each), directions))
                    .findFirst()
                    .orElse(-1);
        }
        return members;
    }

    /** Whether it shares a pipe with the contour, and runs against the contour on all that it shares. */
    private static boolean adjoins(Ring ring, Map<Integer, Integer> directions) {
        IntSummaryStatistics agreement = IntStream.range(0, ring.pipes().length)
                .map(i -> ring.directions()[i] * directions.getOrDefault(ring.pipes()[i], 0))
                .summaryStatistics();
        return agreement.getMin() < 0 && agreement.getMax() <= 0;
    }

    private static double correctionM3ps(RingFlows flows, Ring contour) {
        double lossesM = Arrays.stream(contour.pipes())
                .mapToDouble(pipe -> Math.abs(flows.lossM(pipe)))
                .sum();
        double flowsM3ps = Arrays.stream(contour.pipes())
                .mapToDouble(pipe -> Math.abs(flows.flowM3ps(pipe)))
                .sum();
        return lossesM == 0
                ? flows.misclosureM(contour) / flows.slope(contour)
                : correction(flows.misclosureM(contour), flowsM3ps, contour.pipes().length, lossesM);
    }

    /** Δq = Δh · Σ|q| / (2 · n · Σ|h|), in the unit of the flows. */
    static double correction(double misclosureM, double sumOfFlows, int pipeCount, double sumOfLossesM) {
        return misclosureM * sumOfFlows / (2 * pipeCount * sumOfLossesM);
    }
}
