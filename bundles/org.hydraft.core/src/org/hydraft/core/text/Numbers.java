package org.hydraft.core.text;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.stream.DoubleStream;

/** Numbers as text: never with an exponent, thousands marks or a negative zero. */
public final class Numbers {
    private static final int MOST_DECIMALS = 15;
    private static final double[] TENS = DoubleStream.iterate(1, power -> 10 * power)
            .limit(MOST_DECIMALS + 1)
            .toArray();

    private Numbers() {}

    /** The shortest text, with a decimal point, that reads back as the same number. */
    public static String exact(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }

    /** With a decimal point, and no more than so many significant digits. Whole digits are never dropped. */
    public static String significant(double value, int digits) {
        String quick = quickly(value, digits);
        return quick.isEmpty() ? exactly(value, digits) : quick;
    }

    /** By whole numbers, for the millions of figures of a long run. Empty for a figure that is extreme or near a tie. */
    private static String quickly(double value, int digits) {
        double size = Math.abs(value);
        if (size == 0) {
            return "0";
        }
        if (!(size > 1e-9 && size < 1e12) || digits > 13) {
            return "";
        }
        int decimals = MOST_DECIMALS;
        while (decimals > 0 && size * TENS[decimals] >= TENS[digits]) {
            decimals--;
        }
        double scaled = size * TENS[decimals];
        long whole = Math.round(scaled);
        return Math.abs(scaled - whole) > 0.49 ? "" : pointed(whole, decimals, value < 0);
    }

    private static String pointed(long figures, int places, boolean negative) {
        long rest = figures;
        int decimals = places;
        while (decimals > 0 && rest % 10 == 0) {
            rest /= 10;
            decimals--;
        }
        String text = Long.toString(rest);
        StringBuilder number = new StringBuilder(negative && rest > 0 ? "-" : "");
        number.append("0".repeat(Math.max(0, decimals + 1 - text.length()))).append(text);
        return (decimals > 0 ? number.insert(number.length() - decimals, '.') : number).toString();
    }

    private static String exactly(double value, int digits) {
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
