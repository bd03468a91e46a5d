package org.hydraft.ui.views.range;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Cells as spreadsheets put them on the clipboard: tabs between them, and quotes round one that holds a tab or a line end. */
public final class SpreadsheetText {
    /** A quote that does not close its cell is part of the text, as in {@code "A" street}. */
    private static final Pattern CELL =
            Pattern.compile("\\G(?:\"((?:[^\"]++|\"\")*+)\"|([^\\t\\r\\n]*+))(\\t|\\r\\n|\\r|\\n|\\z)");

    private static final Pattern NEEDS_QUOTES = Pattern.compile("^\"|[\\t\\r\\n]");

    private SpreadsheetText() {}

    /** Rows of equal length. The line end after the last row makes no further one. */
    public static List<List<String>> read(String text) {
        List<List<String>> rows = new ArrayList<>();
        List<String> row = new ArrayList<>();
        Matcher cell = CELL.matcher(text);
        while (cell.find() && (cell.start() < text.length() || !row.isEmpty())) {
            String quoted = cell.group(1);
            row.add(quoted == null ? cell.group(2) : quoted.replace("\"\"", "\""));
            if (!cell.group(3).equals("\t")) {
                rows.add(row);
                row = new ArrayList<>();
            }
        }
        int width = rows.stream().mapToInt(List::size).max().orElse(0);
        rows.forEach(each -> each.addAll(Collections.nCopies(width - each.size(), "")));
        return rows;
    }

    public static String write(List<List<String>> rows) {
        return rows.stream()
                .map(row -> row.stream()
                        .map(SpreadsheetText::quoted)
                        .collect(Collectors.joining("\t", "", System.lineSeparator())))
                .collect(Collectors.joining());
    }

    private static String quoted(String cell) {
        return NEEDS_QUOTES.matcher(cell).find() ? '"' + cell.replace("\"", "\"\"") + '"' : cell;
    }
}
