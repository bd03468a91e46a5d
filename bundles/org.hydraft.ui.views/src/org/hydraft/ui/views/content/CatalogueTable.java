package org.hydraft.ui.views.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.CellParser;
import org.hydraft.core.table.BadValue;
import org.hydraft.core.table.Cells;
import org.hydraft.core.table.ForeignTables;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.ForeignRow;
import org.hydraft.model.project.ForeignTable;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.ProjectFactory;

/** A catalogue. The first edit copies it into the project, whose copy then overrides the office's and the built-in. */
public final class CatalogueTable implements TableModel {
    private static final Messages TEXTS = Messages.of(CatalogueTable.class);

    private final ProjectState state;
    private final Catalogue<?> catalogue;
    private final List<RecordColumn> columns;
    private final List<Heading> headings;
    private final TextTable text;
    private final List<ForeignRow> ownRows;

    public CatalogueTable(ProjectState state, Catalogue<?> catalogue) {
        this.state = state;
        this.catalogue = catalogue;
        this.columns = catalogue.columns();
        this.headings = columns.stream()
                .map(column -> ResultColumn.headingOf(catalogue.name(), column, ""))
                .toList();
        Optional<ForeignTable> own = own(state.project(), catalogue);
        this.ownRows = own.map(table -> List.copyOf(table.getRows())).orElse(List.of());
        this.text = own.map(ForeignTables::toText).orElseGet(this::standard);
    }

    public static Text labelOf(Catalogue<?> catalogue) {
        return Messages.of(catalogue.rowType()).find(catalogue.name()).orElse(Text.of(catalogue.name()));
    }

    /** The project's own copy. */
    public static Optional<ForeignTable> own(Project project, Catalogue<?> catalogue) {
        return project.getForeignTables().stream()
                .filter(table -> table.getName().equalsIgnoreCase(catalogue.name()))
                .findFirst();
    }

    private TextTable standard() {
        List<? extends Record> rows;
        try {
            rows = state.read().catalogue(catalogue);
        } catch (Refusal brokenOfficeFile) {
            // The findings name the file. Other rows in its place would pass for the ones in use.
            rows = List.of();
        }
        return TextTable.of(
                catalogue.name(),
                columns.stream().map(RecordColumn::name).toList(),
                rows.stream()
                        .map(row -> columns.stream()
                                .map(column -> fileText(column.value(row)))
                                .toList())
                        .toList());
    }

    static String fileText(@Nullable Object value) {
        if (value instanceof Boolean flag) {
            return Cells.yesOrNo(flag);
        }
        return value instanceof Double number ? Numbers.exact(number) : Objects.toString(value, "");
    }

    @Override
    public List<Heading> headings() {
        return headings;
    }

    @Override
    public int rowCount() {
        return text.rows().size();
    }

    @Override
    public Cell cell(int row, int column) {
        RecordColumn shown = columns.get(column);
        String held = text.rows().get(row).cell(text.indexOf(shown.name()));
        Language language = state.language();
        try {
            Object value = Catalogue.parse(shown, held, false);
            if (value instanceof Number number) {
                String figure = fileText(value).replace('.', language.decimalMark());
                return new Cell(figure, figure, number.doubleValue(), Cell.Look.GIVEN, "");
            }
            return Cell.of(value instanceof Boolean flag ? InputCells.yesOrNo(flag, language) : held, Cell.Look.GIVEN);
        } catch (BadValue e) {
            return new Cell(held, held, null, Cell.Look.FAULTY, e.reason().in(language));
        }
    }

    @Override
    public Object keyOf(int row) {
        return ownRows.isEmpty() ? Integer.valueOf(row) : ownRows.get(row);
    }

    @Override
    public boolean isEditable(int row, int column) {
        return true;
    }

    @Override
    public int spareRows() {
        return Integer.MAX_VALUE - rowCount();
    }

    @Override
    public Edit enter(List<Entry> entries, boolean decimalComma) throws BadEntries {
        List<Entry> checked = new ArrayList<>();
        List<BadEntries.Problem> problems = new ArrayList<>();
        for (Entry entry : entries) {
            String typed = Cells.trim(entry.text());
            try {
                Object value = typed.isEmpty()
                        ? null
                        : Catalogue.parse(columns.get(entry.column()), CellParser.printable(typed), decimalComma);
                checked.add(new Entry(entry.row(), entry.column(), fileText(value)));
            } catch (BadValue e) {
                Text place = BadEntries.place(
                        String.valueOf(entry.row() + 1),
                        0,
                        headings.get(entry.column()).label());
                problems.add(new BadEntries.Problem(place, e.reason()));
            }
        }
        BadEntries.ifAny(problems);
        return onCopy(copy -> checked.forEach(entry -> put(copy, entry)));
    }

    private void put(ForeignTable copy, Entry entry) {
        String name = columns.get(entry.column()).name();
        List<String> names = copy.getColumns();
        int at = IntStream.range(0, names.size())
                .filter(i -> names.get(i).equalsIgnoreCase(name))
                .findFirst()
                .orElse(names.size());
        if (at == names.size()) {
            names.add(name);
        }
        while (copy.getRows().size() <= entry.row()) {
            copy.getRows().add(ProjectFactory.eINSTANCE.createForeignRow());
        }
        List<String> cells = copy.getRows().get(entry.row()).getCells();
        while (cells.size() < names.size()) {
            cells.add("");
        }
        if (!cells.get(at).equals(entry.text())) {
            cells.set(at, entry.text());
        }
    }

    @Override
    public Edit remove(List<Integer> rows) {
        return onCopy(copy ->
                copy.getRows().removeAll(rows.stream().map(copy.getRows()::get).toList()));
    }

    /** Gives the project its own copy as it stands. */
    public Edit override() {
        return onCopy(copy -> {});
    }

    /** Drops the project's own copy. */
    public Edit restore() {
        return edits -> {
            own(edits.project(), catalogue).ifPresent(edits.project().getForeignTables()::remove);
            return Text.EMPTY;
        };
    }

    private Edit onCopy(Consumer<ForeignTable> change) {
        Optional<ForeignTable> own = own(state.project(), catalogue);
        return edits -> {
            ForeignTable copy = own.orElseGet(() -> ForeignTables.toModel(text));
            change.accept(copy);
            if (own.isPresent()) {
                return Text.EMPTY;
            }
            edits.project().getForeignTables().add(copy);
            return TEXTS.text("catalogueCopied");
        };
    }
}
