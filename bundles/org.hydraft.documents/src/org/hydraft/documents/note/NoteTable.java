package org.hydraft.documents.note;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.model.project.Element;

/** A table of the note, described column by column. A column that is empty in every row is left out. */
public final class NoteTable<R> {
    /** Some twenty pages. The rest of a longer table is left to the files of results. */
    static final int MOST_ROWS = 1000;

    private static final String NO_VALUE = "–";

    private record Column<R>(Text group, Text heading, Optional<Unit> unit, Function<R, @Nullable Object> value) {}

    private final Text caption;
    private final List<R> rows;
    private final List<Column<R>> columns = new ArrayList<>();
    private final Map<Integer, Double> totals = new HashMap<>();
    private Text group = Text.EMPTY;

    private NoteTable(Text caption, List<R> rows) {
        this.caption = caption;
        this.rows = List.copyOf(rows);
    }

    public static <R> NoteTable<R> of(Text caption, List<R> rows) {
        return new NoteTable<>(caption, rows);
    }

    /** Those columns of a table of results, under their own labels. */
    public static <R extends Record> NoteTable<R> ofResults(
            Text caption, ResultTable<R> table, List<R> rows, String... names) {
        return of(caption, rows).results(table, row -> row, names);
    }

    /** @param result the row of results that belongs to a row of this table; null if it has none */
    public <S extends Record> NoteTable<R> results(
            ResultTable<S> table, Function<R, @Nullable S> result, String... names) {
        for (String name : names) {
            RecordColumn column = table.column(name)
                    .orElseThrow(() -> new IllegalArgumentException(table.name() + " has no " + name));
            Unit unit = column.type() == int.class || column.type() == Integer.class
                    ? column.unit().withDecimals(0)
                    : column.unit();
            columns.add(new Column<>(
                    group,
                    unit.heading(column.label()),
                    column.isNumber() ? Optional.of(unit) : Optional.empty(),
                    row -> {
                        @Nullable S found = result.apply(row);
                        return found == null ? null : column.value(found);
                    }));
        }
        return this;
    }

    /**
     * Columns of an input table, with the figures exactly as they were given or chosen.
     *
     * @param element the row of input that belongs to a row of this table
     */
    public NoteTable<R> inputs(Calculation calculation, Function<R, Element> element, String... names) {
        if (!rows.isEmpty()) {
            TableSchema table = TableSchema.of(element.apply(rows.get(0)).eClass());
            for (String name : names) {
                InputCells cells = InputCells.of(table, name);
                columns.add(new Column<>(
                        group, cells.heading(), cells.unit(), row -> cells.text(element.apply(row), calculation)));
            }
        }
        return this;
    }

    /** The next columns share this heading above their own; an empty one ends the group. */
    public NoteTable<R> group(Text heading) {
        group = heading;
        return this;
    }

    /** @param value a {@link Text}, null where there is none, or anything else as its own text */
    public NoteTable<R> text(Text heading, Function<R, @Nullable Object> value) {
        columns.add(new Column<>(group, heading, Optional.empty(), value));
        return this;
    }

    /** Figures rounded as their unit is, which follows the heading. */
    public NoteTable<R> number(Text heading, Unit unit, Function<R, @Nullable Number> value) {
        columns.add(new Column<>(group, unit.heading(heading), Optional.of(unit), value::apply));
        return this;
    }

    /** Figures whose unit is named by the caption or by the heading of their group. */
    public NoteTable<R> figure(Text heading, Unit unit, Function<R, @Nullable Number> value) {
        columns.add(new Column<>(group, heading, Optional.of(unit), value::apply));
        return this;
    }

    /** Puts the sum of the last column under it. */
    public NoteTable<R> summed() {
        Column<R> last = columns.get(columns.size() - 1);
        totals.put(
                columns.size() - 1,
                rows.stream()
                        .mapToDouble(row -> last.value().apply(row) instanceof Number number ? number.doubleValue() : 0)
                        .sum());
        return this;
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    int size() {
        return rows.size();
    }

    Text caption() {
        return caption;
    }

    Block.Grid grid(String numberedCaption, Language language) {
        List<Block.GridColumn> shown = new ArrayList<>();
        for (int i = 0; i < columns.size(); i++) {
            Column<R> column = columns.get(i);
            Optional<Unit> unit = column.unit().map(this::fineEnough);
            List<String> cells = new ArrayList<>();
            rows.stream()
                    .limit(MOST_ROWS)
                    .forEach(row -> cells.add(cell(column.value().apply(row), unit, language)));
            if (cells.stream().allMatch(NO_VALUE::equals)) {
                continue;
            }
            if (totals.containsKey(i)) {
                cells.add(cell(totals.get(i), unit, language));
            } else if (!totals.isEmpty()) {
                cells.add(
                        shown.isEmpty()
                                ? Messages.of(NoteTable.class).text("total").in(language)
                                : "");
            }
            shown.add(new Block.GridColumn(
                    column.group().in(language),
                    column.heading().in(language).replaceFirst(", (\\S{1,2})$", ",\u00a0$1"),
                    unit.isPresent(),
                    cells));
        }
        return new Block.Grid(numberedCaption, shown, !totals.isEmpty());
    }

    /** The rounding that suits a town would leave a village's figures with a single digit. */
    private Unit fineEnough(Unit unit) {
        double[] sizes = columns.stream()
                .filter(column -> column.unit().equals(Optional.of(unit)))
                .flatMap(column -> rows.stream().<@Nullable Object>map(column.value()))
                .mapToDouble(value -> value instanceof Number number ? Math.abs(number.doubleValue()) : 0)
                .toArray();
        double scale = Math.pow(10, unit.decimals());
        double largest = Arrays.stream(sizes).max().orElse(0) * scale;
        boolean exact = Arrays.stream(sizes).allMatch(size -> Math.abs(size * scale - Math.rint(size * scale)) < 0.01);
        return unit.decimals() < 0 || unit.decimals() > 1 || exact || largest >= 100
                ? unit
                : unit.withDecimals(unit.decimals() + 1);
    }

    private static String cell(@Nullable Object value, Optional<Unit> unit, Language language) {
        if (value instanceof Number number && unit.isPresent()) {
            return unit.get().figure(number.doubleValue(), language).replace('-', '−');
        }
        if (value instanceof Boolean flag) {
            return Messages.of(NoteTable.class).text(flag ? "yes" : "no").in(language);
        }
        String text = value instanceof Text words ? words.in(language) : Objects.toString(value, "");
        return text.isEmpty() ? NO_VALUE : text;
    }
}
