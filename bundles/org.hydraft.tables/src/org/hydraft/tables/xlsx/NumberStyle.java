package org.hydraft.tables.xlsx;

import java.math.BigDecimal;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.hydraft.core.text.Numbers;

/**
 * What the format of a cell says of its number, as far as that changes its meaning.
 *
 * @param datePattern empty unless it is a date or a time
 * @param digits how many a whole number is padded to, as an id 007 is
 */
record NumberStyle(String datePattern, boolean perCent, int digits) {
    static final NumberStyle PLAIN = new NumberStyle("", false, 0);
    private static final Pattern LITERAL = Pattern.compile("\"[^\"]*+\"|[\\\\_*].|\\[(?![hms]+])[^]]*+]|general");
    private static final String DAY_FIRST = "dd.MM.yyyy";
    private static final int LONGEST_CODE = 255;
    private static final double LAST_DAY = 2_958_465;
    private static final long SECONDS_A_DAY = 86_400;

    /** The formats that ECMA-376 numbers, 18.8.30. */
    static NumberStyle builtIn(int id) {
        if (within(id, 18, 21) || within(id, 45, 47)) {
            return of("h:mm");
        }
        boolean date = within(id, 14, 22) || within(id, 27, 36) || within(id, 50, 58);
        return new NumberStyle(date ? DAY_FIRST : "", id == 9 || id == 10, 0);
    }

    private static boolean within(int id, int first, int last) {
        return id >= first && id <= last;
    }

    static NumberStyle of(String code) {
        String marks = LITERAL.matcher(
                        code.substring(0, Math.min(code.length(), LONGEST_CODE)).toLowerCase(Locale.ROOT))
                .replaceAll("");
        if (marks.matches("(?s).*[hs].*") && !marks.matches("(?s).*[dy].*")) {
            return new NumberStyle("H:mm", false, 0);
        }
        if (marks.matches("(?s).*[dmy].*")) {
            return new NumberStyle(marks.startsWith("y") ? "yyyy-MM-dd" : dayPattern(marks), false, 0);
        }
        return new NumberStyle("", marks.contains("%"), marks.matches("0+") ? marks.length() : 0);
    }

    private static String dayPattern(String marks) {
        return marks.contains("d") ? DAY_FIRST : "MM.yyyy";
    }

    boolean isDate() {
        return !datePattern.isEmpty();
    }

    /** Never rounded as the cell shows it: the value counts. */
    String text(double value, LocalDate dayZero) {
        if (isDate() && value >= 0 && value <= LAST_DAY) {
            return DateTimeFormatter.ofPattern(datePattern)
                    .format(dayZero.atStartOfDay().plusSeconds(Math.round(value * SECONDS_A_DAY)));
        }
        if (perCent) {
            return BigDecimal.valueOf(value)
                            .movePointRight(2)
                            .stripTrailingZeros()
                            .toPlainString() + "%";
        }
        String exact = Numbers.exact(value);
        return value >= 0 && value == Math.rint(value)
                ? "0".repeat(Math.max(0, digits - exact.length())) + exact
                : exact;
    }
}
