package org.hydraft.drawing.sheet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Decimals;

/** One to so many. */
public record Scale(double denominator) {
    /** For parts, structures and sections (GOST 2.302). */
    public static final List<Scale> DETAILS = of(1, 2, 5, 10, 20, 25, 40, 50, 75, 100, 200, 400, 500, 800, 1000);
    /** For site plans and maps. */
    public static final List<Scale> PLANS = of(200, 500, 1000, 2000, 5000, 10_000, 20_000, 25_000, 50_000);

    /** From the largest drawing to the smallest. */
    public static List<Scale> of(double... denominators) {
        return Arrays.stream(denominators).sorted().mapToObj(Scale::new).toList();
    }

    /** The length on paper. */
    public double mm(double metres) {
        return metres * 1000 / denominator;
    }

    public double metres(double mm) {
        return mm * denominator / 1000;
    }

    public Text text() {
        return language -> "1:" + Decimals.brief(denominator).in(language);
    }

    /** The next scale, no larger than this, whose denominator is 1, 2 or 5 times a power of ten. */
    public Scale rounded() {
        double power = Math.pow(10, Math.floor(Math.log10(denominator)));
        return new Scale(power
                * DoubleStream.of(1, 2, 5)
                        .filter(step -> step * power >= denominator)
                        .findFirst()
                        .orElse(10));
    }
}
