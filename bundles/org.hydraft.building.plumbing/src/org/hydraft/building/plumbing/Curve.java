package org.hydraft.building.plumbing;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.ToDoubleFunction;

/** A table read by linear interpolation, which holds its end values. */
final class Curve {
    private final NavigableMap<Double, Double> points = new TreeMap<>();

    <R> Curve(List<R> rows, ToDoubleFunction<R> x, ToDoubleFunction<R> y) {
        for (R row : rows) {
            points.put(x.applyAsDouble(row), y.applyAsDouble(row));
        }
    }

    double first() {
        return points.firstKey();
    }

    double last() {
        return points.lastKey();
    }

    double at(double x) {
        double held = Math.max(first(), Math.min(last(), x));
        Map.Entry<Double, Double> low = Objects.requireNonNull(points.floorEntry(held));
        Map.Entry<Double, Double> high = Objects.requireNonNull(points.ceilingEntry(held));
        double span = high.getKey() - low.getKey();
        return span == 0
                ? low.getValue()
                : low.getValue() + (high.getValue() - low.getValue()) * (held - low.getKey()) / span;
    }
}
