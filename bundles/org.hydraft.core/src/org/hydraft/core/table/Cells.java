package org.hydraft.core.table;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hydraft.core.text.Messages;

/** Reads and writes the plain values of cells. */
public final class Cells {
    private static final Messages TEXTS = Messages.of(Cells.class);
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("[+-]?\\d{1,3}(\\h\\d{3})+([.,]\\d+)?");
    private static final Pattern COMMA_OR_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern LIST_SEPARATOR = Pattern.compile("(?<!\\\\);");
    private static final Set<String> YES = Set.of("yes", "true", "так");
    private static final Set<String> NO = Set.of("no", "false", "ні");

    private Cells() {}

    /** @param decimalComma whether {@code 1,234} is known to be a fraction; if not, it is refused as ambiguous */
    public static double number(String cell, boolean decimalComma) throws BadValue {
        String text = cell;
        if (!NUMBER.matcher(text).matches()) {
            text = text.replace('−', '-');
            if (!decimalComma && COMMA_OR_THOUSANDS.matcher(text).matches()) {
                throw new BadValue(TEXTS.text("ambiguousComma", cell, text.replace(',', '.'), text.replace(",", "")));
            }
            text = (SPACED_THOUSANDS.matcher(text).matches() ? text.replaceAll("\\h", "") : text).replace(',', '.');
            if (!NUMBER.matcher(text).matches()) {
                throw new BadValue(TEXTS.text("notANumber", cell));
            }
        }
        double value = Double.parseDouble(text);
        if (!Double.isFinite(value)) {
            throw new BadValue(TEXTS.text("notANumber", cell));
        }
        // Adding zero turns -0 into 0.
        return value + 0.0;
    }

    public static int integer(String cell, boolean decimalComma) throws BadValue {
        double value = number(cell, decimalComma);
        if (value != (int) value) {
            throw new BadValue(TEXTS.text("notWhole", cell));
        }
        return (int) value;
    }

    public static boolean yesOrNo(String cell) throws BadValue {
        String word = cell.toLowerCase(Locale.ROOT);
        if (!YES.contains(word) && !NO.contains(word)) {
            throw new BadValue(TEXTS.text("notYesOrNo", cell));
        }
        return YES.contains(word);
    }

    public static String yesOrNo(boolean value) {
        return value ? "yes" : "no";
    }

    /** The items of a list, which are parted by {@code ;}. Within an item, that is written {@code \;}. */
    public static List<String> items(String cell) {
        return LIST_SEPARATOR
                .splitAsStream(cell)
                .map(item -> trim(item).replace("\\;", ";"))
                .filter(item -> !item.isEmpty())
                .toList();
    }

    public static String list(List<String> items) {
        return items.stream()
                .map(item -> item.replace(";", "\\;") + (item.endsWith("\\") ? " " : ""))
                .collect(Collectors.joining(";"));
    }

    /** Without the blanks at its ends, the no-break and zero-width ones too. */
    public static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isBlank(cell.charAt(start))) {
            start++;
        }
        while (start < end && isBlank(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200b' || c == '\ufeff';
    }
}
