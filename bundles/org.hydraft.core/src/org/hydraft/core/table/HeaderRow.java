package org.hydraft.core.table;

import java.util.function.Predicate;
import java.util.List;
/** Finds the header among the first rows of a table, above which a title may stand. */
public final class HeaderRow {
    /** How far down the header may be, in rows that are not empty. */
    public static final int WITHIN_ROWS = 40;

    private HeaderRow() {}

    /** The headings that tell the header of a table about which nothing else is known. */
    public static boolean isIdOrKey(String heading) {
        return heading.equalsIgnoreCase("id") || heading.equalsIgnoreCase("key");
    }

    static long known(List<String> cells, Predicate<String> isHeading) {
        return cells.stream().filter(cell -> !cell.isEmpty() && isHeading.test(cell)).count();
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
        long most = 0;
        for (int i = 0; i < Math.min(WITHIN_ROWS, rows.size()); i++) {
            long known = known(rows.get(i).cells(), isHeading);
            if (known > most || known == most && known > 1 && best == i - 1) {
                best = i;
                most = known;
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
