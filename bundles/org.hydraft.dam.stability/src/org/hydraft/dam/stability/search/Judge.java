package org.hydraft.dam.stability.search;

import java.util.Optional;
import org.hydraft.dam.model.slope.Equilibrium;
import org.hydraft.dam.model.slope.SliceMethod;
import org.hydraft.dam.model.slope.SlidingMass;
import org.hydraft.dam.model.slope.SlipCircle;

/**
 * Scores the trials of a search by one method. A trial that is not to be kept scores infinity.
 *
 * @param leastRatio the lowest λ that is kept
 */
record Judge(Slope slope, SliceMethod method, double minDepthM, double leastRatio) {
    /** A thinner mass is lost in rounding. */
    private static final double THINNEST_M = 1e-3;

    Judge(Slope slope, SliceMethod method, double minDepthM) {
        this(slope, method, minDepthM, Double.NEGATIVE_INFINITY);
    }

    private boolean keeps(SlidingMass mass, Equilibrium answer) {
        Double ratio = answer.intersliceRatio();
        return answer.factor() >= 0 && (ratio == null || ratio >= leastRatio) && method.trusts(mass, answer);
    }

    double score(Optional<Cut> cut) {
        if (cut.isEmpty()) {
            return Double.POSITIVE_INFINITY;
        }
        SlidingMass mass = cut.get().mass();
        if (!(mass.drivingKn() > 1e-9) || mass.depthM() < Math.max(THINNEST_M, minDepthM)) {
            return Double.POSITIVE_INFINITY;
        }
        return method.solve(mass)
                .filter(answer -> keeps(mass, answer))
                .map(Equilibrium::factor)
                .orElse(Double.POSITIVE_INFINITY);
    }

    double score(SlipCircle circle) {
        return score(slope.cut(circle));
    }
}
