package org.hydraft.building.sheets;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.display.Align;

/** Some columns of a table of results, as both a sheet and the note print them. */
public record CalculationTable(Text title, List<RecordColumn> columns, List<? extends Record> rows) {
    private static final Messages TEXTS = Design.TEXTS;
    /** The columns whose cells are codes, which have words of their own. */
    private static final Set<String> CODED = Set.of("kind");

    private static final double WORDS_SHARE = 1.5;

    /** A column that is empty in every row is left out. */
    static <R extends Record> CalculationTable of(Text title, ResultTable<R> table, List<R> rows, String names) {
        return new CalculationTable(
                title,
                Stream.of(names.split(" "))
                        .map(name -> table.column(name).orElseThrow())
                        .filter(column -> rows.stream().anyMatch(row -> column.value(row) != null))
                        .toList(),
                rows);
    }

    /** Indoor flows are small, so they keep more decimals than those of a town. */
    public static Unit unit(RecordColumn column) {
        Unit unit = column.unit();
        return List.of(Unit.LPS, Unit.M3PH, Unit.M3PD, Unit.M3).contains(unit) ? unit.withDecimals(2) : unit;
    }

    public static Text cell(RecordColumn column, Record row) {
        Object value = column.value(row);
        if (value instanceof Number number) {
            return language -> unit(column).figure(number.doubleValue(), language);
        }
        if (value instanceof Boolean || CODED.contains(column.name())) {
            return TEXTS.text("value." + value);
        }
        return value == null ? Text.EMPTY : Text.of(value.toString());
    }

    /** It takes one column of a sheet, or two if it has many of its own. */
    SheetTable onSheet() {
        double shares = columns.stream().mapToDouble(CalculationTable::share).sum();
        double shareMm = Math.max(Block.COLUMN_MM / shares, 17);
        SheetTable table = new SheetTable(title).heights(15, 6);
        columns.forEach(column -> table.column(
                unit(column).heading(column.label()),
                share(column) * shareMm,
                column.isNumber() ? Align.RIGHT : Align.LEFT));
        rows.forEach(row -> table.row(
                ElementRef.NONE,
                columns.stream().map(column -> cell(column, row)).toList()));
        return table;
    }

    private static double share(RecordColumn column) {
        return column.type() == String.class ? WORDS_SHARE : 1;
    }
}
