package org.hydraft.core.table;

import java.util.List;
import java.util.function.Predicate;

/** Finds the header among the first rows of a table, above which a title may stand. */
public final class HeaderRow {
    /** How far down the header may be, in rows that are not empty. */
    public static final int WITHIN_ROWS = 40;

    private HeaderRow() {}

    /** The headings that tell the header of a table about which nothing else is known. */
    public static boolean isIdOrKey(String heading) {
        return heading.equalsIgnoreCase("id") || heading.equalsIgnoreCase("key");
    }

    /** How much a row looks like a header. */
    record Score(long known, boolean hasId) {
        static Score of(List<String> cells, Predicate<String> isHeading) {
            return new Score(
                    cells.stream()
                            .filter(cell -> !cell.isEmpty() && isHeading.test(cell))
                            .count(),
                    cells.stream().anyMatch(HeaderRow::isIdOrKey));
        }

        /** Cells such as X and Y may be ids, so no row without {@code id} displaces a header that has it. */
        boolean beats(Score above) {
            return known > above.known && (hasId || !above.hasId);
        }
    }

    /**
     * The header is the first of the rows that have the most known headings. Where a row of labels stands over a row
     * of names, it is the lower. A header that is repeated further down, as on each page of a print, is no row.
     */
    public static TextTable tableOf(
            String name, String file, List<TextTable.Row> rows, Predicate<String> isHeading, boolean commaByDefault) {
        if (rows.isEmpty()) {
            return new TextTable(name, file, List.of(), List.of(), false);
        }
        int header = indexIn(rows, isHeading);
        List<String> columns = rows.get(header).cells();
        List<TextTable.Row> data = rows.subList(header + 1, rows.size()).stream()
                .filter(row -> columns.size() < 2 || !row.cells().equals(columns))
                .toList();
        return new TextTable(name, file, columns, data, hasDecimalComma(columns, data, commaByDefault));
    }

    private static int indexIn(List<TextTable.Row> rows, Predicate<String> isHeading) {
        int best = 0;
        Score most = new Score(0, false);
        for (int i = 0; i < Math.min(WITHIN_ROWS, rows.size()); i++) {
            Score score = Score.of(rows.get(i).cells(), isHeading);
            boolean namesUnderLabels = best == i - 1 && score.hasId && score.known > 1 && score.known == most.known;
            if (score.beats(most) || namesUnderLabels) {
                best = i;
                most = score;
            }
        }
        return best;
    }

    /** The other numbers of the table tell what {@code 1,234} is, if they agree. Ids such as 1.2 are no numbers. */
    private static boolean hasDecimalComma(List<String> columns, List<TextTable.Row> rows, boolean byDefault) {
        boolean comma = false;
        boolean point = false;
        for (int i = 0; i < columns.size(); i++) {
            for (TextTable.Row row : isIdOrKey(columns.get(i)) ? List.<TextTable.Row>of() : rows) {
                comma = comma || Cells.showsDecimalComma(row.cell(i));
                point = point || Cells.showsDecimalPoint(row.cell(i));
            }
        }
        return comma == point ? byDefault : comma;
    }
}
