package org.hydraft.drawing.display;

import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Text;

/** Numbers as texts, with the decimal mark of the language. What is not a number is shown as a dash. */
public final class Decimals {
    private static final Text DASH = Text.of("–");

    private Decimals() {}

    public static Text fixed(double value, int decimals) {
        return Double.isFinite(value) ? language -> Numbers.fixed(value, decimals, language) : DASH;
    }

    /** Without trailing zeros. */
    public static Text brief(double value) {
        return Double.isFinite(value) ? language -> Numbers.significant(value, 6, language) : DASH;
    }
}
