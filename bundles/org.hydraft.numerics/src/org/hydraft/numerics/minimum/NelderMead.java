package org.hydraft.numerics.minimum;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The downhill simplex of Nelder and Mead (1965). The function may be infinite where it is not defined. */
public final class NelderMead {
    /** A point and the value there. */
    public record Point(double[] at, double value) {}

    private final ToDoubleFunction<double[]> function;

    public NelderMead(ToDoubleFunction<double[]> function) {
        this.function = function;
    }

    /**
     * The lowest point found, which is never higher than the start.
     *
     * @param steps the size of the first simplex along each axis
     * @param shrunkTo it stops when the simplex is this share of its first size, or else after so many rounds
     */
    public Point from(double[] start, double[] steps, double shrunkTo, int mostRounds) {
        List<Point> simplex = new ArrayList<>(List.of(point(start)));
        for (int axis = 0; axis < start.length; axis++) {
            double[] corner = start.clone();
            corner[axis] += steps[axis];
            simplex.add(point(corner));
        }
        Comparator<Point> lowestFirst = Comparator.comparingDouble(Point::value);
        simplex.sort(lowestFirst);
        for (int round = 0; round < mostRounds && size(simplex, steps) > shrunkTo; round++) {
            improve(simplex);
            simplex.sort(lowestFirst);
        }
        return simplex.get(0);
    }

    private Point point(double[] at) {
        return new Point(at, function.applyAsDouble(at));
    }

    private static double size(List<Point> simplex, double[] steps) {
        double size = 0;
        for (Point corner : simplex) {
            for (int axis = 0; axis < steps.length; axis++) {
                size = Math.max(size, Math.abs((corner.at[axis] - simplex.get(0).at[axis]) / steps[axis]));
            }
        }
        return size;
    }

    private void improve(List<Point> simplex) {
        int last = simplex.size() - 1;
        double[] centre = new double[last];
        for (Point corner : simplex.subList(0, last)) {
            Arrays.setAll(centre, axis -> centre[axis] + corner.at[axis] / last);
        }
        Point best = simplex.get(0);
        Point worst = simplex.get(last);
        Point reflected = between(centre, worst, -1);
        if (reflected.value < best.value) {
            Point expanded = between(centre, worst, -2);
            simplex.set(last, expanded.value < reflected.value ? expanded : reflected);
        } else if (reflected.value < simplex.get(last - 1).value) {
            simplex.set(last, reflected);
        } else {
            Point contracted = between(centre, worst, reflected.value < worst.value ? -0.5 : 0.5);
            if (contracted.value < Math.min(worst.value, reflected.value)) {
                simplex.set(last, contracted);
            } else {
                simplex.replaceAll(corner -> corner == best ? best : between(best.at, corner, 0.5));
            }
        }
    }

    private Point between(double[] from, Point to, double share) {
        double[] at = new double[from.length];
        Arrays.setAll(at, axis -> from[axis] + share * (to.at[axis] - from[axis]));
        return point(at);
    }
}
