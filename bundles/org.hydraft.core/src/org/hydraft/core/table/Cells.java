package org.hydraft.core.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hydraft.core.text.Messages;

/** Reads and writes the plain values of cells. */
public final class Cells {
    private static final Messages TEXTS = Messages.of(Cells.class);
    private static final Pattern NUMBER = Pattern.compile("[+-]?(\\d++\\.?\\d*+|\\.\\d++)([eE][+-]?\\d++)?");
    private static final Pattern SPACED_THOUSANDS = Pattern.compile("[+-]?\\d{1,3}([\\h'’]\\d{3})+([.,]\\d+)?");
    /** Commas that can only be those of thousands. Points are never taken so: 1.030 beside them would be misread. */
    private static final Pattern COMMA_THOUSANDS =
            Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}(?=[.,])(,\\d{3})*(\\.\\d+)?");

    private static final Pattern DECIMAL_COMMA =
            Pattern.compile("[-+−]?(0,\\d+|[\\d\\h]*\\d,(\\d{1,2}|\\d{4,})|\\d{4,},\\d+)");
    private static final Pattern DECIMAL_POINT = Pattern.compile("[-+−]?\\d++\\.\\d++");
    private static final String MONTH =
            "(jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec|січ|лют|бер|кві|тра|чер|лип|сер|вер|жов|лис|гру|янв|фев|мар|апр|май|июн|июл|авг|сен|окт|ноя|дек)\\.?";
    private static final Pattern DATE = Pattern.compile("(?iu)\\d\\d?[-. ]" + MONTH + "([-. ]\\d{2,4})?|" + MONTH
            + "[-.]\\d\\d|(\\d\\d?([./])\\d\\d?\\5(19|20)\\d\\d|(19|20)\\d\\d-\\d\\d-\\d\\d)([ T][\\d:]+)?");
    /** Longer than any double written in full. */
    private static final int LONGEST_NUMBER = 400;

    private static final Pattern COMMA_OR_THOUSANDS = Pattern.compile("[+-]?[1-9]\\d{0,2},\\d{3}");
    private static final Pattern LIST_SEPARATOR = Pattern.compile("(?<!\\\\);");
    private static final Set<String> YES = Set.of("yes", "y", "true", "1", "так", "істина", "да", "истина");
    private static final Set<String> NO = Set.of("no", "n", "false", "0", "ні", "нi", "хибність", "нет", "ложь");

    private static final char END_OF_DOS_FILE = 0x1a;

    private Cells() {}

    /** @param decimalComma whether {@code 1,234} is known to be a fraction; if not, it is refused as ambiguous */
    public static double number(String cell, boolean decimalComma) throws BadValue {
        if (cell.length() > LONGEST_NUMBER) {
            throw new BadValue(TEXTS.text("notANumber", cell.substring(0, LONGEST_NUMBER)));
        }
        String text = cell;
        if (!NUMBER.matcher(text).matches()) {
            text = text.replace('−', '-').replace('–', '-');
            if (!decimalComma && COMMA_OR_THOUSANDS.matcher(text).matches()) {
                throw new BadValue(TEXTS.text("ambiguousComma", cell, text.replace(',', '.'), text.replace(",", "")));
            }
            text = withoutThousandsMarks(text).replace(',', '.');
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

    private static String withoutThousandsMarks(String text) {
        if (COMMA_THOUSANDS.matcher(text).matches()) {
            return text.replace(",", "");
        }
        return SPACED_THOUSANDS.matcher(text).matches() ? text.replaceAll("[\\h'’]", "") : text;
    }

    /** Whether it is a number whose comma cannot be a thousands mark. */
    public static boolean showsDecimalComma(String cell) {
        return cell.indexOf(',') > 0
                && cell.length() <= LONGEST_NUMBER
                && DECIMAL_COMMA.matcher(cell).matches();
    }

    static boolean showsDecimalPoint(String cell) {
        return cell.indexOf('.') > 0 && DECIMAL_POINT.matcher(cell).matches();
    }

    /** Whether it is what a spreadsheet makes of {@code 1-2} or {@code 1.2}: {@code 02.січ}, {@code 2-Jan}, a full date. */
    public static boolean looksLikeDate(String cell) {
        return cell.length() > 4 && DATE.matcher(cell).matches();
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

    /** Trimmed, and with a letter such as й in one piece, where macOS keeps it in two. */
    public static String clean(String cell) {
        return Normalizer.normalize(trim(cell), Normalizer.Form.NFC);
    }

    private static boolean isBlank(char c) {
        return Character.isWhitespace(c)
                || Character.isSpaceChar(c)
                || c == '\u200b'
                || c == '\ufeff'
                || c == END_OF_DOS_FILE;
    }
}
