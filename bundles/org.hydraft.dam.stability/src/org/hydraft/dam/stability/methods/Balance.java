package org.hydraft.dam.stability.methods;

import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import org.hydraft.dam.model.slope.Equilibrium;
import org.hydraft.dam.model.slope.Slice;
import org.hydraft.dam.model.slope.SlidingMass;

/** The factor F and the ratio λ at which forces and moments balance, with a shear X = λ f E between slices. */
final class Balance {
    /** What is left over, as shares of the driving force and its moment. Not numbers where a slice locks. */
    private record Residual(double force, double moment) {
        double size() {
            return Math.abs(force) + Math.abs(moment);
        }
    }

    private static final double FIRST_RATIO = 0.15;
    private static final double LONGEST_STEP = 0.15;
    private static final double WIDEST_RATIO = 2;
    private static final double SETTLED = 1e-8;
    private static final double NUDGE = 1e-6;
    private static final int MOST_ROUNDS = 40;

    private final SlidingMass mass;
    private final Slice[] slices;
    private final double[] shape;
    private final double extentM;

    /** @param function f, of the share of the horizontal extent */
    Balance(SlidingMass mass, DoubleUnaryOperator function) {
        this.mass = mass;
        slices = mass.slices().toArray(Slice[]::new);
        shape = new double[slices.length + 1];
        for (int i = 0; i < slices.length; i++) {
            shape[i + 1] = shape[i] + slices[i].widthM();
        }
        extentM = shape[slices.length];
        for (int i = 0; i < shape.length; i++) {
            shape[i] = function.applyAsDouble(shape[i] / extentM);
        }
    }

    Optional<Equilibrium> solve() {
        double start = new Bishop().solve(mass).map(Equilibrium::factor).orElse(1.0);
        return newton(start, FIRST_RATIO).or(() -> newton(start, 0)).or(() -> bracket(start));
    }

    /** Moments are about the first base, and hold for a surface of any shape. */
    private Residual residual(double factor, double ratio) {
        double normalKn = 0;
        double momentKnm = 0;
        double mobilised = 1 / factor;
        for (int i = 0; i < slices.length; i++) {
            Slice slice = slices[i];
            double mAlpha = slice.cos() + slice.sin() * slice.tanFriction() * mobilised;
            double lean = slice.sin() - slice.cos() * slice.tanFriction() * mobilised;
            double before = mAlpha + ratio * shape[i] * lean;
            double after = mAlpha + ratio * shape[i + 1] * lean;
            if (!(Math.min(factor, Math.min(before, after)) > 0)) {
                return new Residual(Double.NaN, Double.NaN);
            }
            double strengthKn =
                    (slice.cohesionKpa() - slice.poreKpa() * slice.tanFriction()) * slice.lengthM() * mobilised;
            double nextKn =
                    (normalKn * before + slice.loadKn() * lean + slice.thrustKn() * mAlpha - strengthKn) / after;
            momentKnm += ratio * (shape[i + 1] * nextKn - shape[i] * normalKn) * (slice.xM() - slices[0].xM())
                    + (nextKn - normalKn) * (slice.baseM() - slices[0].baseM())
                    + slice.thrustKnm();
            normalKn = nextKn;
        }
        return new Residual(normalKn / mass.drivingKn(), momentKnm / mass.drivingKn() / extentM);
    }

    private Optional<Equilibrium> newton(double firstFactor, double firstRatio) {
        double factor = firstFactor;
        double ratio = firstRatio;
        for (int round = 0; round < MOST_ROUNDS && Math.abs(ratio) < WIDEST_RATIO; round++) {
            Residual left = residual(factor, ratio);
            if (left.size() < SETTLED) {
                return Optional.of(new Equilibrium(factor, ratio));
            }
            Residual byFactor = slope(left, residual(factor + NUDGE, ratio));
            Residual byRatio = slope(left, residual(factor, ratio + NUDGE));
            double determinant = byFactor.force * byRatio.moment - byRatio.force * byFactor.moment;
            double factorStep = (byRatio.force * left.moment - left.force * byRatio.moment) / determinant;
            double ratioStep = (left.force * byFactor.moment - byFactor.force * left.moment) / determinant;
            double longest = Math.max(Math.abs(ratioStep), Math.abs(factorStep) / Math.max(1, factor));
            double share = Math.min(1, LONGEST_STEP / longest);
            factor += share * factorStep;
            ratio += share * ratioStep;
        }
        return Optional.empty();
    }

    private static Residual slope(Residual at, Residual nudged) {
        return new Residual((nudged.force - at.force) / NUDGE, (nudged.moment - at.moment) / NUDGE);
    }

    /** With the forces balanced at each λ, looks for where the moment changes its sign. */
    private Optional<Equilibrium> bracket(double start) {
        for (double step : new double[] {0.1, -0.1}) {
            double before = Double.NaN;
            for (double ratio = 0; Math.abs(ratio) < WIDEST_RATIO; ratio += step) {
                double factor = forceFactor(start, ratio);
                double moment = residual(factor, ratio).moment;
                if (moment * before <= 0) {
                    double between = ratio - step * moment / (moment - before);
                    return newton(forceFactor(factor, between), between);
                }
                if (Double.isNaN(moment) && !Double.isNaN(before)) {
                    break;
                }
                before = moment;
            }
        }
        return Optional.empty();
    }

    private double forceFactor(double start, double ratio) {
        double factor = start;
        for (int round = 0; round < MOST_ROUNDS && factor > 0; round++) {
            Residual left = residual(factor, ratio);
            if (Math.abs(left.force) < 1e-5) {
                return factor;
            }
            double step = -left.force / slope(left, residual(factor + NUDGE, ratio)).force;
            factor += Math.max(-0.3 * factor, Math.min(factor, step));
        }
        return Double.NaN;
    }
}
