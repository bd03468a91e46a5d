package org.hydraft.water.rings.hand;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.water.model.network.Balancing;

/** One of the ways of balancing rings by hand. */
interface HandMethod {
    /**
     * What one round did to one ring.
     *
     * @param slope Σ β·|h/q| in s/m²; null where the method does not use it
     * @param contour the rings that were corrected as one, if this was among them
     */
    record Correction(double misclosureM, @Nullable Double slope, double flowM3ps, String contour) {}

    /** Corrects the flows once, and says what it did to each ring. */
    List<Correction> round(RingFlows flows, List<Ring> rings);

    /** Empty for Newton's method. */
    static Optional<HandMethod> of(Balancing balancing) {
        return switch (balancing) {
            case LOBACHEV_CROSS -> Optional.of(HandMethod::together);
            case SEQUENTIAL -> Optional.of(HandMethod::inTurn);
            case ANDRIYASHEV -> Optional.of(new Andriyashev());
            case NEWTON -> Optional.empty();
        };
    }

    /** Lobachev and Cross: Δq = Δh / Σ β·|h/q| for all rings from the same flows. */
    private static List<Correction> together(RingFlows flows, List<Ring> rings) {
        double[] misclosuresM = rings.stream().mapToDouble(flows::misclosureM).toArray();
        double[] slopes = rings.stream().mapToDouble(flows::slope).toArray();
        double[] correctionsM3ps = IntStream.range(0, rings.size())
                .mapToDouble(ring -> misclosuresM[ring] / slopes[ring])
                .toArray();
        double share = flows.correct(rings, correctionsM3ps);
        return IntStream.range(0, rings.size())
                .mapToObj(ring -> new Correction(misclosuresM[ring], slopes[ring], share * correctionsM3ps[ring], ""))
                .toList();
    }

    /** The same, but each ring sees the flows that the rings before it have corrected. */
    private static List<Correction> inTurn(RingFlows flows, List<Ring> rings) {
        List<Correction> corrections = new ArrayList<>();
        rings.forEach(ring -> corrections.addAll(together(flows, List.of(ring))));
        return corrections;
    }
}
