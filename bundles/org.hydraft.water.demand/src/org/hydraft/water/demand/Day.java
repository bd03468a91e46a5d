package org.hydraft.water.demand;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hydraft.water.model.value.Hours;

/** A figure for each hour of the day. It does not change. */
public final class Day {
    public static final Day ZERO = of(hour -> 0);
    /** Figures that differ by less than this share of the largest are a tie. */
    private static final double TIE = 1e-9;

    private final double[] values;

    private Day(double[] values) {
        this.values = values;
    }

    public static IntStream hours() {
        return IntStream.range(0, Hours.PER_DAY);
    }

    public static Day of(IntToDoubleFunction byHour) {
        return new Day(hours().mapToDouble(byHour).toArray());
    }

    /** A total that is spread evenly over some hours. */
    public static Day even(Hours hours, double total) {
        double[] values = new double[Hours.PER_DAY];
        hours.hours().forEach(hour -> values[hour] = total / hours.count());
        return new Day(values);
    }

    public double at(int hour) {
        return values[hour];
    }

    public double sum() {
        return Arrays.stream(values).sum();
    }

    public double sum(Hours hours) {
        return hours.hours().mapToDouble(this::at).sum();
    }

    public double max() {
        return Arrays.stream(values).max().orElseThrow();
    }

    public Day plus(Day other) {
        return of(hour -> at(hour) + other.at(hour));
    }

    public Day minus(Day other) {
        return plus(other.times(-1));
    }

    public Day times(double factor) {
        return of(hour -> at(hour) * factor);
    }

    /** The same shape with another sum. Its own must not be zero. */
    public Day scaledTo(double total) {
        return times(total / sum());
    }

    /** From midnight to the end of each hour. */
    public Day runningSum() {
        double[] sums = values.clone();
        Arrays.parallelPrefix(sums, Double::sum);
        return new Day(sums);
    }

    public int peakHour() {
        return peakHours(hours().boxed().toList()).get(0);
    }

    /** Those of the candidates at which the figure is greatest, in their order. */
    public List<Integer> peakHours(List<Integer> candidates) {
        double best = candidates.stream().mapToDouble(this::at).max().orElseThrow();
        double slack = TIE * Arrays.stream(values).map(Math::abs).max().orElseThrow();
        return candidates.stream().filter(hour -> at(hour) >= best - slack).toList();
    }
}
