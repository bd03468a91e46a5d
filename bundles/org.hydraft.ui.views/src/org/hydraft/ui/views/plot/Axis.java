package org.hydraft.ui.views.plot;

import java.util.stream.DoubleStream;
import java.util.stream.LongStream;
import org.hydraft.core.text.Numbers;

/** A range of values between round limits, laid along a run of pixels. */
record Axis(double low, double high, double step, int lowPx, int highPx) {
    /** A dragged value is rounded to this share of a step. */
    private static final int FINENESS = 50;

    static Axis over(double least, double most, int tickPx, int lowPx, int highPx, boolean isCounted) {
        double span = Math.max(most - least, Math.max(1e-3, 1e-3 * Math.abs(most)));
        double rough = span / Math.max(2, Math.abs(highPx - lowPx) / tickPx);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = DoubleStream.of(1, 2, 5, 10)
                .map(each -> each * power)
                .filter(each -> each >= rough)
                .findFirst()
                .orElse(rough);
        if (isCounted) {
            double whole = DoubleStream.of(1, 2, 3, 6, 12, 24, 48, 96, 144, 288)
                    .filter(each -> each >= rough)
                    .findFirst()
                    .orElse(step);
            return new Axis(least, Math.max(most, least + 1), whole, lowPx, highPx);
        }
        double low = Math.floor(least / step) * step;
        return new Axis(low, Math.max(low + step, Math.ceil(most / step) * step), step, lowPx, highPx);
    }

    int px(double value) {
        return (int) Math.round(lowPx + (value - low) / (high - low) * (highPx - lowPx));
    }

    double valueAt(int px) {
        double value = low + (high - low) * (px - lowPx) / (highPx - lowPx);
        return Double.parseDouble(Numbers.significant(Math.rint(value / step * FINENESS) * step / FINENESS, 10));
    }

    DoubleStream ticks() {
        return LongStream.rangeClosed((long) Math.ceil(low / step - 1e-9), (long) Math.floor(high / step + 1e-9))
                .mapToDouble(count -> count * step);
    }
}
