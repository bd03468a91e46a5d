package org.hydraft.basemap.dxf;

import java.util.ArrayList;
import java.util.List;

/** Rational B-splines, by de Boor's algorithm. */
final class Splines {
    private static final int STEPS_PER_SPAN = 8;

    private Splines() {}

    /** One that has only fit points is drawn straight through them. */
    static List<Vector> of(Entity spline) {
        List<Vector> controls = spline.points(10);
        double[] knots = spline.numbers(40);
        int degree = spline.whole(71);
        if (degree < 1 || controls.size() <= degree || knots.length != controls.size() + degree + 1) {
            return spline.has(11) ? spline.points(11) : controls;
        }
        double[] weights = spline.numbers(41);
        List<Vector> points = new ArrayList<>();
        for (int span = degree; span < controls.size(); span++) {
            double width = knots[span + 1] - knots[span];
            for (int step = points.isEmpty() ? 0 : 1; width > 0 && step <= STEPS_PER_SPAN; step++) {
                points.add(at(knots[span] + width * step / STEPS_PER_SPAN, span, degree, knots, controls, weights));
            }
        }
        return points;
    }

    private static Vector at(double t, int span, int degree, double[] knots, List<Vector> controls, double[] weights) {
        int first = span - degree;
        Vector[] points = new Vector[degree + 1];
        double[] shares = new double[degree + 1];
        for (int i = 0; i <= degree; i++) {
            shares[i] = weights.length == controls.size() ? weights[first + i] : 1;
            points[i] = controls.get(first + i).times(shares[i]);
        }
        for (int level = 1; level <= degree; level++) {
            for (int i = degree; i >= level; i--) {
                double part = (t - knots[first + i]) / (knots[span + 1 + i - level] - knots[first + i]);
                points[i] = points[i - 1].times(1 - part).plus(points[i].times(part));
                shares[i] = shares[i - 1] * (1 - part) + shares[i] * part;
            }
        }
        return points[degree].times(1 / shares[degree]);
    }
}
