package org.hydraft.ui.views.range;

import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.hydraft.ui.views.content.Cell;

/** Orders cells as an engineer reads them: numbers by size, and ids so that 2-3 comes before 10-11. */
final class CellOrder implements Comparable<CellOrder> {
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int PADDED_DIGITS = 12;

    /** Unicode has ґ, є, і and ї outside the run of the alphabet; each goes after the letter that it follows. */
    private static final Map<String, String> UKRAINIAN =
            Map.of("ґ", "г\uffff", "є", "е\uffff", "і", "и\ufffe", "ї", "и\uffff");

    private final boolean isText;
    private final double number;
    private final String text;

    CellOrder(Cell cell) {
        Double value = cell.number();
        this.isText = value == null;
        this.number = value == null ? 0 : value;
        this.text = value == null ? keyOf(cell.text()) : "";
    }

    private static String keyOf(String words) {
        String key = DIGITS.matcher(words.toLowerCase(Locale.ROOT))
                .replaceAll(digits ->
                        "0".repeat(Math.max(0, PADDED_DIGITS - digits.group().length())) + digits.group());
        for (Map.Entry<String, String> letter : UKRAINIAN.entrySet()) {
            key = key.replace(letter.getKey(), letter.getValue());
        }
        return key;
    }

    boolean isBlank() {
        return isText && text.isEmpty();
    }

    @Override
    public int compareTo(CellOrder other) {
        if (isText != other.isText) {
            return isText ? 1 : -1;
        }
        return isText ? text.compareTo(other.text) : Double.compare(number, other.number);
    }
}
