package org.hydraft.core.text;

import java.math.BigDecimal;
import java.math.RoundingMode;

/** Numbers as text: never with an exponent, thousands marks or a negative zero. */
public final class Numbers {
    private static final int MOST_DECIMALS = 15;

    private Numbers() {}

    /** The shortest text, with a decimal point, that reads back as the same number. */
    public static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** With a decimal point, and no more than so many significant digits. Whole digits are never dropped. */
    public static String significant(double value, int digits) {
        BigDecimal number = BigDecimal.valueOf(value);
        int decimals = Math.max(0, Math.min(MOST_DECIMALS, digits - number.precision() + number.scale()));
        return number.setScale(decimals, RoundingMode.HALF_UP)
                .stripTrailingZeros()
                .toPlainString();
    }

    public static String significant(double value, int digits, Language language) {
        return significant(value, digits).replace('.', language.decimalMark());
    }

    public static String fixed(double value, int decimals, Language language) {
        return BigDecimal.valueOf(value)
                .setScale(decimals, RoundingMode.HALF_UP)
                .toPlainString()
                .replace('.', language.decimalMark());
    }
}
