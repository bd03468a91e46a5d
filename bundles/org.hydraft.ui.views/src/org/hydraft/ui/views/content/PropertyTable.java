package org.hydraft.ui.views.content;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.Field;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.RowIndex;
import org.hydraft.core.schema.SettingsSchema;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Settings;

/**
 * The properties of the selection, as a label and a value to a row. Each table in the selection has a section, whose
 * values stand for all its selected elements at once.
 */
public final class PropertyTable implements TableModel {
    public static final int VALUE = 1;

    private static final Messages TEXTS = Messages.of(PropertyTable.class);
    private static final int SPAN_DIGITS = 4;
    private static final List<Heading> HEADINGS = List.of(
            new Heading("", "property", TEXTS.text("property"), "", false),
            new Heading("", "value", TEXTS.text("value"), "", false));

    /** @param input null for a title or a result */
    private record Line(
            String key,
            Cell label,
            Supplier<Cell> value,
            @Nullable Column input,
            List<? extends EObject> rows,
            Optional<Figure> figure) {}

    private final ProjectState state;
    private final InputCells cells;
    private final List<Line> lines = new ArrayList<>();
    private final Map<Integer, Cell> values = new HashMap<>();

    /** With nothing selected, it shows the settings of the fields in use, and those that all share. */
    public PropertyTable(ProjectState state, List<ElementRef> selection) {
        this.state = state;
        this.cells = new InputCells(state);
        RowIndex index = new RowIndex(state.schema(), state.project());
        Map<EClass, List<Element>> byClass = new LinkedHashMap<>();
        selection.stream()
                .distinct()
                .flatMap(element -> index.find(element).stream())
                .forEach(row -> byClass.computeIfAbsent(row.eClass(), key -> new ArrayList<>())
                        .add(row));
        byClass.forEach((type, rows) -> addElements(TableSchema.of(type), rows));
        Set<ElementRef> selected = new HashSet<>(selection);
        state.schema().settingsGroups().stream()
                .filter(group -> group.columns().stream()
                        .anyMatch(column -> selected.contains(ElementRef.setting(column.key()))))
                .forEach(this::addSettings);
        if (lines.isEmpty()) {
            List<Field> used = state.schema().fieldsOf(state.project());
            state.schema().settingsGroups().stream()
                    .filter(group -> state.schema().fields().stream()
                            .noneMatch(field -> field.settings().contains(group) && !used.contains(field)))
                    .forEach(this::addSettings);
        }
    }

    private void addElements(TableSchema table, List<Element> rows) {
        boolean one = rows.size() == 1;
        addTitle(
                table.name(),
                one
                        ? TEXTS.text("oneOf", table.label(), rows.get(0).getId())
                        : TEXTS.text("withDetail", table.label(), rows.size()));
        table.columns().stream().filter(column -> one || !column.isId()).forEach(column -> addInput(column, rows));
        String section = "";
        for (ResultColumn result : ResultColumn.beside(table, state, false)) {
            if (rows.stream().allMatch(row -> addsNothing(result, table, row))) {
                continue;
            }
            ResultTable<?> source = result.index().table();
            String key = source.name() + "@" + result.caseId();
            if (!key.equals(section)) {
                addTitle(
                        key,
                        result.caseId().isEmpty()
                                ? source.label()
                                : TEXTS.text("withDetail", source.label(), result.caseName()));
                section = key;
            }
            Heading heading = result.heading();
            Supplier<Cell> value = () -> common(rows, row -> result.cell(row.getId(), state), Cell.Look.RESULT);
            lines.add(new Line(
                    heading.key(),
                    label(heading.label()),
                    value,
                    null,
                    rows,
                    figure(rows, result.caseId(), heading.name())));
        }
    }

    private boolean addsNothing(ResultColumn result, TableSchema table, Element row) {
        Cell cell = result.cell(row.getId(), state);
        return cell.text().isEmpty()
                || result.inputIn(table)
                        .filter(input -> !cells.cell(input, row).text().isEmpty())
                        .isPresent();
    }

    private void addSettings(SettingsSchema group) {
        addTitle(group.settingsClass().getName(), group.label());
        List<Settings> owner = List.of(Projects.settings(state.project(), group.settingsClass()));
        group.columns().forEach(column -> addInput(column, owner));
    }

    private void addTitle(String key, Text title) {
        Cell label = Cell.of(title.in(state.language()), Cell.Look.SECTION);
        lines.add(new Line(key, label, () -> Cell.of("", Cell.Look.SECTION), null, List.of(), Optional.empty()));
    }

    private void addInput(Column column, List<? extends EObject> rows) {
        Supplier<Cell> value = () -> common(rows, row -> cells.cell(column, row), Cell.Look.MIXED);
        lines.add(new Line(
                column.key(),
                label(InputCells.titleOf(column))
                        .with(Cell.Look.LABEL, column.hint().in(state.language())),
                value,
                column,
                rows,
                figure(rows, "", column.name())));
    }

    private Cell label(Text text) {
        return Cell.of(text.in(state.language()), Cell.Look.LABEL);
    }

    private static Optional<Figure> figure(List<? extends EObject> rows, String caseId, String column) {
        return rows.size() == 1 && rows.get(0) instanceof Element row
                ? Optional.of(new Figure(ElementRef.of(row), caseId, column))
                : Optional.empty();
    }

    /** The value that all have, else their span. Equal values of which only some are locked count as differing. */
    private <T> Cell common(List<T> rows, Function<T, Cell> cellOf, Cell.Look mixed) {
        List<Cell> all = rows.stream().map(cellOf).toList();
        Cell first = all.get(0);
        if (all.stream().allMatch(cell -> cell.exact().equals(first.exact()) && cell.look() == first.look())) {
            return first;
        }
        boolean sameText = all.stream().allMatch(cell -> cell.exact().equals(first.exact()));
        Text text = sameText ? Text.of(first.text()) : spanOf(all);
        Optional<Cell> marked = all.stream()
                .filter(cell -> cell.look() == Cell.Look.FAULTY || cell.look() == Cell.Look.STALE)
                .findFirst();
        return new Cell(
                text.in(state.language()),
                "",
                null,
                marked.map(Cell::look).orElse(mixed),
                marked.map(Cell::remark)
                        .orElse(sameText ? TEXTS.text("partlyLocked").in(state.language()) : ""));
    }

    private static Text spanOf(List<Cell> all) {
        DoubleSummaryStatistics numbers = all.stream()
                .map(Cell::number)
                .filter(Objects::nonNull)
                .mapToDouble(Double::doubleValue)
                .summaryStatistics();
        return numbers.getCount() < all.size()
                ? TEXTS.text("various")
                : language -> Numbers.significant(numbers.getMin(), SPAN_DIGITS, language)
                        + Cell.SPAN
                        + Numbers.significant(numbers.getMax(), SPAN_DIGITS, language);
    }

    /** The row of a column or a setting, by its key. */
    public OptionalInt rowOf(String key) {
        return IntStream.range(0, lines.size())
                .filter(row -> lines.get(row).key().equals(key))
                .findFirst();
    }

    @Override
    public List<Heading> headings() {
        return HEADINGS;
    }

    @Override
    public int rowCount() {
        return lines.size();
    }

    @Override
    public Cell cell(int row, int column) {
        Line line = lines.get(row);
        return column == VALUE ? values.computeIfAbsent(row, key -> line.value().get()) : line.label();
    }

    @Override
    public Object keyOf(int row) {
        return lines.get(row).key();
    }

    @Override
    public Optional<Figure> figureAt(int row, int column) {
        return lines.get(row)
                .figure()
                .map(it -> new Figure(
                        it.element(), it.caseId(), it.column(), cell(row, VALUE).number()));
    }

    private Optional<Column> inputAt(int row, int column) {
        return Optional.ofNullable(
                column == VALUE && row < lines.size() ? lines.get(row).input() : null);
    }

    @Override
    public boolean isEditable(int row, int column) {
        return inputAt(row, column).isPresent();
    }

    @Override
    public boolean hasOptions(int row, int column) {
        return inputAt(row, column).filter(InputCells::hasOptions).isPresent();
    }

    @Override
    public Options optionsAt(int row, int column) {
        return inputAt(row, column)
                .map(input -> cells.options(input, onlyOne(lines.get(row).rows())))
                .orElse(Options.NONE);
    }

    private static Optional<EObject> onlyOne(List<? extends EObject> rows) {
        return rows.size() == 1 ? Optional.of(rows.get(0)) : Optional.empty();
    }

    @Override
    public Edit enter(List<Entry> entries, boolean decimalComma) throws BadEntries {
        InputEdit edit = new InputEdit(state, decimalComma);
        for (Entry entry : entries) {
            Column column = inputAt(entry.row(), entry.column()).orElseThrow();
            lines.get(entry.row()).rows().forEach(row -> edit.type(row, column, entry.text(), column.label()));
        }
        return edit.check();
    }
}
