package org.hydraft.ui.network.results;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Unit;
import org.hydraft.ui.network.plan.Geometry;

/**
 * Sorts values into a few bands: one for each value where there are few, as with sizes, else between round limits.
 *
 * @param limits rising; where the scale is exact, the values themselves, else where each band but the first begins
 */
public record ColourScale(List<Double> limits, boolean isExact) {
    /** From blue through green to violet. Red and amber are left to findings. */
    private static final int[] RAMP = {0x63b3e8, 0x2674c9, 0x14a08a, 0x6fae1f, 0x9a7b1c, 0xa23fa8, 0x47207e};
    /** So much of the values at either end does not stretch the scale. */
    private static final double OUTLIER_SHARE = 0.02;

    private static final int MOST_DIGITS = 6;

    /** @param values at least one, all finite */
    public static ColourScale of(double[] values) {
        double[] sorted = DoubleStream.of(values).sorted().toArray();
        double[] distinct = IntStream.range(0, sorted.length)
                .filter(i -> i == 0 || sorted[i] != sorted[i - 1])
                .mapToDouble(i -> sorted[i])
                .toArray();
        boolean whole = DoubleStream.of(distinct).allMatch(value -> value == Math.rint(value));
        if (distinct.length == 1 || whole && distinct.length <= RAMP.length) {
            return new ColourScale(DoubleStream.of(distinct).boxed().toList(), true);
        }
        int outliers = (int) (OUTLIER_SHARE * distinct.length);
        double low = distinct[outliers];
        double high = distinct[distinct.length - 1 - outliers];
        double leastStep = Math.max(-low, high) * Math.pow(10, 2 - MOST_DIGITS);
        double step = Geometry.roundStep(Math.max(leastStep, (high - low) / (RAMP.length - 1)));
        long first = (long) Math.floor(low / step) + 1;
        long last = Math.max(first, Math.min(first + RAMP.length - 2, (long) Math.floor(high / step)));
        return new ColourScale(
                LongStream.rangeClosed(first, last)
                        .mapToObj(count -> Double.valueOf(Numbers.significant(count * step, MOST_DIGITS)))
                        .toList(),
                false);
    }

    public int bands() {
        return isExact ? limits.size() : limits.size() + 1;
    }

    public int bandOf(double value) {
        int reached = 0;
        while (reached < limits.size() && value >= limits.get(reached)) {
            reached++;
        }
        return isExact ? Math.max(0, reached - 1) : reached;
    }

    public int rgb(int band) {
        return RAMP[bands() == 1 ? 1 : Math.round(band * (RAMP.length - 1f) / (bands() - 1))];
    }

    public String label(int band, Unit unit, Language language) {
        IntFunction<String> limit = index -> Numbers.significant(limits.get(index), MOST_DIGITS, language);
        if (isExact) {
            return unit.figure(limits.get(band), language);
        }
        if (band == 0) {
            return "< " + limit.apply(0);
        }
        return band == limits.size() ? "≥ " + limit.apply(band - 1) : limit.apply(band - 1) + " – " + limit.apply(band);
    }
}
