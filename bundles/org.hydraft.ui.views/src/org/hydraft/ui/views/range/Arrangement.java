package org.hydraft.ui.views.range;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.hydraft.ui.views.content.Cell;
import org.hydraft.ui.views.content.Heading;
import org.hydraft.ui.views.content.TableModel;

/**
 * How a table is sorted and filtered; the project keeps its own order. As in a spreadsheet, rows do not jump or vanish
 * while they are edited: an editable table is arranged anew only when that is asked for.
 */
public final class Arrangement {
    private final Map<String, ColumnFilter> filters = new HashMap<>();
    private final Map<Object, Integer> ranks = new HashMap<>();
    private final Set<Object> hidden = new HashSet<>();
    private final Set<Object> known = new HashSet<>();
    private String search = "";
    private String sortKey = "";
    private boolean descending;
    private boolean due;

    public void sort(Heading column, boolean largestFirst) {
        sortKey = column.key();
        descending = largestFirst;
        due = true;
    }

    /** 1 if the rows rise by that column, -1 if they fall, else 0. */
    public int directionOf(Heading column) {
        int direction = descending ? -1 : 1;
        return column.key().equals(sortKey) ? direction : 0;
    }

    public void filter(Heading column, ColumnFilter filter) {
        filters.put(column.key(), filter);
        filters.values().remove(ColumnFilter.NONE);
        due = true;
    }

    public ColumnFilter filterOf(Heading column) {
        return filters.getOrDefault(column.key(), ColumnFilter.NONE);
    }

    /** Keeps the rows that hold each of these words in some cell. */
    public void search(String words) {
        search = words.strip().toLowerCase(Locale.ROOT);
        due = true;
    }

    public void clearFilters() {
        filters.clear();
        search("");
    }

    public void clear() {
        sortKey = "";
        clearFilters();
    }

    public boolean isPlain() {
        return sortKey.isEmpty() && filters.isEmpty() && search.isEmpty();
    }

    /** Has the next table arranged by its values as they then are. */
    public void renew() {
        due = true;
    }

    public ArrangedTable apply(TableModel table) {
        if (due || !table.isEditable(0, 0) || isStranger(table)) {
            due = false;
            ranks.clear();
            hidden.clear();
            known.clear();
            if (!isPlain()) {
                IntStream.range(0, table.rowCount()).forEach(row -> known.add(keyOf(table, row)));
                hide(table);
                rank(table);
            }
        }
        IntStream rows = IntStream.range(0, table.rowCount());
        if (!hidden.isEmpty()) {
            rows = rows.filter(row -> !hidden.contains(keyOf(table, row)));
        }
        if (!ranks.isEmpty()) {
            int[] places = IntStream.range(0, table.rowCount())
                    .map(row -> ranks.getOrDefault(keyOf(table, row), Integer.MAX_VALUE))
                    .toArray();
            rows = rows.boxed()
                    .sorted(Comparator.comparingInt(row -> places[row]))
                    .mapToInt(Integer::intValue);
        }
        return new ArrangedTable(table, rows.toArray());
    }

    /** Whether its rows are other objects than those that were arranged. */
    private boolean isStranger(TableModel table) {
        return IntStream.range(0, table.rowCount()).noneMatch(row -> known.contains(keyOf(table, row)));
    }

    private static Object keyOf(TableModel table, int row) {
        return table.isEditable(0, 0) ? table.keyOf(row) : Integer.valueOf(row);
    }

    private void hide(TableModel table) {
        List<Heading> headings = table.headings();
        int[] filtered = IntStream.range(0, headings.size())
                .filter(column -> filters.containsKey(headings.get(column).key()))
                .toArray();
        List<String> words = search.isEmpty() ? List.of() : List.of(search.split("\\s+"));
        IntStream.range(0, table.rowCount())
                .filter(row -> !Arrays.stream(filtered).allMatch(column -> filterOf(headings.get(column))
                                .test(table.cell(row, column)))
                        || !words.stream().allMatch(word -> holds(table, row, word)))
                .forEach(row -> hidden.add(keyOf(table, row)));
    }

    private static boolean holds(TableModel table, int row, String word) {
        return IntStream.range(0, table.headings().size())
                .anyMatch(column ->
                        table.cell(row, column).text().toLowerCase(Locale.ROOT).contains(word));
    }

    private void rank(TableModel table) {
        int column = table.headings().stream().map(Heading::key).toList().indexOf(sortKey);
        if (column < 0) {
            return;
        }
        List<CellOrder> cells = IntStream.range(0, table.rowCount())
                .mapToObj(row -> new CellOrder(table.cell(row, column)))
                .toList();
        Comparator<CellOrder> order = Comparator.comparing(CellOrder::isBlank)
                .thenComparing(
                        descending ? Comparator.<CellOrder>reverseOrder() : Comparator.<CellOrder>naturalOrder());
        IntStream.range(0, cells.size())
                .boxed()
                .sorted(Comparator.comparing(cells::get, order))
                .forEachOrdered(row -> ranks.put(keyOf(table, row), ranks.size()));
    }

    /** The texts of a column, each once and in order, for ticking. */
    public static List<String> valuesOf(TableModel table, int column) {
        Map<String, CellOrder> values = new HashMap<>();
        for (int row = 0; row < table.rowCount(); row++) {
            Cell cell = table.cell(row, column);
            values.computeIfAbsent(cell.text(), text -> new CellOrder(cell));
        }
        return values.entrySet().stream()
                .sorted(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .toList();
    }
}
