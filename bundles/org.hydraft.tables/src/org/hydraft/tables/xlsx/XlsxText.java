package org.hydraft.tables.xlsx;

import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Texts and addresses as a workbook holds them. */
final class XlsxText {
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");
    private static final Pattern UNFIT =
            Pattern.compile("_(?=x\\p{XDigit}{4}_)|[\\x00-\\x08\\x0b-\\x1f\\ufffe\\uffff]");
    private static final int LETTERS = 26;

    private XlsxText() {}

    /** For the text of an element or of an attribute. */
    static String escape(String text) {
        return UNFIT.matcher(text)
                .replaceAll(
                        found -> String.format("_x%04X_", (int) found.group().charAt(0)))
                .replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    static String unescape(String text) {
        return ESCAPE.matcher(text)
                .replaceAll(
                        found -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(found.group(1), 16))));
    }

    /** Column 0 is A, and 26 is AA. */
    static String letters(int column) {
        return (column < LETTERS ? "" : letters(column / LETTERS - 1)) + (char) ('A' + column % LETTERS);
    }

    /** Of an address such as {@code AB12}; -1 if it has no letters. */
    static int columnOf(String address) {
        int column = 0;
        for (int i = 0; i < Math.min(address.length(), 3) && address.charAt(i) >= 'A'; i++) {
            column = column * LETTERS + Character.toUpperCase(address.charAt(i)) - 'A' + 1;
        }
        return column - 1;
    }

    static int rowOf(String address) {
        return Integer.parseInt(address.replaceFirst("^[A-Za-z]+", ""));
    }
}
