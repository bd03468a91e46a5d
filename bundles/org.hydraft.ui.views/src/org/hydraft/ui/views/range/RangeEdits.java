package org.hydraft.ui.views.range;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Text;
import org.hydraft.ui.views.content.BadEntries;
import org.hydraft.ui.views.content.Edit;
import org.hydraft.ui.views.content.Entry;
import org.hydraft.ui.views.content.TableModel;

/** What can be done to all the selected cells at once. */
public final class RangeEdits {
    private static final Messages TEXTS = Messages.of(RangeEdits.class);
    private static final int SUM_DIGITS = 7;

    private RangeEdits() {}

    /** Passes over calculated cells, unless there are no others. */
    static Edit enter(TableModel table, List<Entry> entries, boolean decimalComma) throws BadEntries {
        List<Entry> editable = entries.stream()
                .filter(entry -> table.isEditable(entry.row(), entry.column()))
                .toList();
        if (editable.isEmpty() && !entries.isEmpty()) {
            throw new BadEntries(Messages.of(TableModel.class).text("readOnly"));
        }
        return editable.isEmpty() ? edits -> Text.EMPTY : table.enter(editable, decimalComma);
    }

    /** Gives every selected cell the same text; an empty one clears them. */
    public static Edit fill(TableModel table, List<CellRange> ranges, String text, Language language)
            throws BadEntries {
        boolean oneRow = ranges.size() == 1 && ranges.get(0).height() == 1;
        int rows = oneRow && !text.isBlank() ? Integer.MAX_VALUE : table.rowCount();
        List<Entry> entries = new ArrayList<>();
        ranges.forEach(range -> range.rowsBelow(rows)
                .forEach(row -> range.columns().forEach(column -> entries.add(new Entry(row, column, text)))));
        return enter(table, entries.stream().distinct().toList(), language.decimalMark() == ',');
    }

    /** Copies the first row of each range into its others, or the row above into a range of one row. Ids stay. */
    public static Edit fillDown(TableModel table, List<CellRange> ranges, Language language) throws BadEntries {
        List<Entry> entries = new ArrayList<>();
        for (CellRange range : ranges) {
            int source = range.height() == 1 ? range.top() - 1 : range.top();
            range.columns()
                    .filter(column ->
                            source >= 0 && !table.headings().get(column).name().equals("id"))
                    .forEach(column -> {
                        String text = table.cell(source, column).exact();
                        IntStream.rangeClosed(
                                        source + 1,
                                        range.height() == 1
                                                ? range.bottom()
                                                : Math.min(range.bottom(), table.rowCount() - 1))
                                .forEach(row -> entries.add(new Entry(row, column, text)));
                    });
        }
        if (entries.isEmpty()) {
            throw new BadEntries(TEXTS.text("nothingToFill"));
        }
        return enter(table, entries, language.decimalMark() == ',');
    }

    /** The selected rows in the selected columns, unrounded, for the clipboard. */
    public static String copy(TableModel table, List<CellRange> ranges, boolean withHeadings, Language language) {
        List<Integer> columns = ranges.stream()
                .flatMapToInt(CellRange::columns)
                .distinct()
                .sorted()
                .boxed()
                .toList();
        List<List<String>> lines = new ArrayList<>();
        if (withHeadings) {
            lines.add(columns.stream()
                    .map(column -> table.headings().get(column).title(language))
                    .toList());
        }
        ranges.stream()
                .flatMapToInt(range -> range.rowsBelow(table.rowCount()))
                .distinct()
                .sorted()
                .forEach(row -> lines.add(columns.stream()
                        .map(column -> table.cell(row, column).exact())
                        .toList()));
        return SpreadsheetText.write(lines);
    }

    /** The sum and the extremes of the selected numbers; empty if there are fewer than two. */
    public static Text totals(TableModel table, List<CellRange> ranges) {
        DoubleSummaryStatistics numbers = new DoubleSummaryStatistics();
        BitSet seen = new BitSet();
        int width = table.headings().size();
        for (CellRange range : ranges) {
            range.columns()
                    .filter(column -> table.headings().get(column).numeric())
                    .forEach(column -> range.rowsBelow(table.rowCount())
                            .filter(row -> !seen.get(row * width + column))
                            .forEach(row -> {
                                seen.set(row * width + column);
                                Double number = table.cell(row, column).number();
                                if (number != null) {
                                    numbers.accept(number);
                                }
                            }));
        }
        return numbers.getCount() < 2 || !Double.isFinite(numbers.getSum())
                ? Text.EMPTY
                : TEXTS.text(
                        "totals",
                        figure(numbers.getSum()),
                        figure(numbers.getMin()),
                        figure(numbers.getMax()),
                        numbers.getCount());
    }

    private static Text figure(double value) {
        return language -> Numbers.significant(value, SUM_DIGITS, language);
    }
}
