package org.hydraft.ui.views.content;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.table.Cells;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;

/** An input table, with the results of its rows to the right if they are asked for. */
public final class InputTable implements TableModel {
    private static final Messages TEXTS = Messages.of(InputTable.class);

    private final ProjectState state;
    private final TableSchema table;
    private final List<Column> columns;
    private final List<ResultColumn> results;
    private final List<Heading> headings = new ArrayList<>();
    private final List<Element> rows;
    private final InputCells cells;

    /** @param allCases whether the results are those of every case, side by side, or of the current one */
    public InputTable(ProjectState state, TableSchema table, boolean withResults, boolean allCases) {
        this.state = state;
        this.table = table;
        this.columns = table.columns();
        this.results = withResults
                ? ResultColumn.beside(table, state, allCases).stream()
                        .filter(result -> result.inputIn(table).isEmpty())
                        .toList()
                : List.of();
        this.rows = List.copyOf(Projects.rows(state.project(), table.name()));
        this.cells = new InputCells(state);
        columns.forEach(column -> headings.add(
                new Heading(table.name(), column.name(), InputCells.titleOf(column), "", InputCells.isNumber(column))));
        results.forEach(column -> headings.add(column.headingAfter(headings)));
    }

    @Override
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public Text hintOf(int column) {
        return column < columns.size()
                ? columns.get(column).hint()
                : results.get(column - columns.size()).index().table().label();
    }

    @Override
    public int rowCount() {
        return rows.size();
    }

    @Override
    public Cell cell(int row, int column) {
        return column < columns.size()
                ? cells.cell(columns.get(column), rows.get(row))
                : results.get(column - columns.size()).cell(idOf(row), state);
    }

    private String idOf(int row) {
        return Objects.requireNonNullElse(rows.get(row).getId(), "");
    }

    @Override
    public Object keyOf(int row) {
        return rows.get(row);
    }

    @Override
    public Optional<ElementRef> elementOf(int row) {
        return Optional.of(new ElementRef(table.name(), idOf(row)));
    }

    @Override
    public boolean isEditable(int row, int column) {
        return column < columns.size();
    }

    @Override
    public boolean hasOptions(int row, int column) {
        return column == 0
                ? table.idOf().isPresent()
                : column < columns.size() && InputCells.hasOptions(columns.get(column));
    }

    @Override
    public Options optionsAt(int row, int column) {
        if (!hasOptions(row, column)) {
            return Options.NONE;
        }
        return column == 0
                ? cells.idsOf(table.idOf().stream().toList())
                : cells.options(columns.get(column), row < rows.size() ? Optional.of(rows.get(row)) : Optional.empty());
    }

    @Override
    public int spareRows() {
        return Math.max(0, table.maxRows() - rows.size());
    }

    @Override
    public Edit enter(List<Entry> entries, boolean decimalComma) throws BadEntries {
        InputEdit edit = new InputEdit(state, decimalComma);
        Map<Integer, String> typedIds = new HashMap<>();
        entries.stream()
                .filter(entry ->
                        entry.column() == 0 && !Cells.trim(entry.text()).isEmpty())
                .forEach(entry -> typedIds.put(entry.row(), Cells.trim(entry.text())));
        Map<Integer, Element> added = newRows(entries, typedIds);
        added.values().forEach(edit::add);
        for (Entry entry : entries) {
            int row = entry.row();
            Element fresh = added.get(row);
            if (fresh == null || entry.column() > 0 || typedIds.containsKey(row)) {
                Text place = BadEntries.place(
                        fresh == null ? idOf(row) : typedIds.getOrDefault(row, ""),
                        row - rows.size() + 1,
                        headings.get(entry.column()).label());
                edit.type(fresh == null ? rows.get(row) : fresh, columns.get(entry.column()), entry.text(), place);
            }
        }
        return edit.check();
    }

    private Map<Integer, Element> newRows(List<Entry> entries, Map<Integer, String> typedIds) throws BadEntries {
        Set<Integer> wanted = new TreeSet<>();
        entries.stream().map(Entry::row).filter(row -> row >= rows.size()).forEach(wanted::add);
        if (wanted.size() > spareRows()) {
            throw new BadEntries(TEXTS.text("tooManyRows", table.label(), table.maxRows()));
        }
        Map<Integer, Element> added = new LinkedHashMap<>();
        if (!wanted.isEmpty()) {
            Iterator<String> free = freeIds(typedIds.values());
            wanted.forEach(row -> added.put(
                    row, table.create(typedIds.containsKey(row) ? typedIds.getOrDefault(row, "") : free.next())));
        }
        return added;
    }

    /** The implied id or those of the table that this one adds to, then numbers. */
    private Iterator<String> freeIds(Collection<String> typed) {
        Set<String> taken = new HashSet<>(typed);
        rows.forEach(row -> taken.add(row.getId()));
        Stream<String> meant = Stream.concat(
                table.impliedRow().filter(id -> rows.isEmpty()).stream(),
                cells.idsOf(table.idOf().stream().toList()).items().stream());
        Stream<String> numbers =
                Stream.iterate(rows.size() + 1, number -> number + 1).map(String::valueOf);
        return Stream.concat(meant, numbers).filter(taken::add).iterator();
    }

    @Override
    public Edit remove(List<Integer> removed) {
        return new Removal(removed.stream().map(rows::get).toList());
    }
}
