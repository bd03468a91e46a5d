package org.hydraft.drawing.chart;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The range of an axis and the step of its ticks. */
record Axis(double from, double to, double tick) {
    Axis {
        if (!(to > from && tick > 0)) {
            throw new IllegalArgumentException("No axis runs from " + from + " to " + to + " by " + tick);
        }
    }

    /** Round ends and at most about so many ticks, each 1, 2 or 5 times a power of ten. */
    static Axis covering(double least, double most, double ticks) {
        double size = Math.max(Math.abs(least), Math.abs(most));
        double span = most - least > 1e-5 * size ? most - least : Math.max(1, size / 10);
        double rough = span / Math.max(2, ticks);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double tick = power
                * DoubleStream.of(1, 2, 5)
                        .filter(step -> step * power >= rough)
                        .findFirst()
                        .orElse(10);
        double from = Math.floor(least / tick + 1e-9) * tick;
        return new Axis(from, Math.max(from + tick, Math.ceil(most / tick - 1e-9) * tick), tick);
    }

    List<Double> ticks() {
        return IntStream.rangeClosed(0, (int) Math.floor((to - from) / tick + 1e-9))
                .mapToObj(i -> from + i * tick)
                .toList();
    }

    double share(double value) {
        return (value - from) / (to - from);
    }
}
