package org.hydraft.core.table;

import java.util.regex.Pattern;

/** Keeps a spreadsheet from running a text of a CSV file as a formula, by an apostrophe that reading takes off again. */
public final class FormulaGuard {
    private static final Pattern NUMBER = Pattern.compile("[+-](\\d++([.,]\\d*+)?([eE][+-]?\\d++)?)?");

    private FormulaGuard() {}

    public static String on(String cell) {
        return needsGuard(cell) ? "'" + cell : cell;
    }

    public static String off(String cell) {
        return cell.startsWith("'") && needsGuard(cell) ? cell.substring(1) : cell;
    }

    /** A text that looks guarded is guarded again, so that it too reads back unchanged. */
    private static boolean needsGuard(String cell) {
        int start = 0;
        while (start < cell.length() && (cell.charAt(start) == '\'' || cell.charAt(start) <= ' ')) {
            start++;
        }
        return start < cell.length()
                && "=+-@".indexOf(cell.charAt(start)) >= 0
                && !NUMBER.matcher(cell).region(start, cell.length()).matches();
    }
}
