package org.hydraft.core.schema;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Origin;
import org.hydraft.core.table.BadValue;
import org.hydraft.core.table.ForeignTables;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;

/** Makes a project of tables, by the metamodels alone. What they do not describe is kept, with a warning. */
public final class ProjectReader {
    private static final Messages TEXTS = Messages.of(ProjectReader.class);

    private record Pending(TextTable text, TableSchema table, List<Element> rows) {}

    private final Schema schema;
    private final Project beside;
    private final Project project = Projects.create();
    private final List<Fault> faults = new ArrayList<>();
    private final List<Fault> warnings = new ArrayList<>();
    private final Map<ElementRef, Origin> origins = new HashMap<>();

    private ProjectReader(Schema schema, Project beside) {
        this.schema = schema;
        this.beside = beside;
    }

    public static Reading read(Schema schema, List<TextTable> tables) {
        return read(schema, tables, Projects.create());
    }

    /** Tables that are to be added to that project, so that their cells may name its rows. It is not changed. */
    public static Reading read(Schema schema, List<TextTable> tables, Project beside) {
        ProjectReader reader = new ProjectReader(schema, beside);
        List<Pending> pending = new ArrayList<>();
        List<TextTable> settings = new ArrayList<>();
        for (TextTable text : tables) {
            if (!reader.isFirstOfItsName(text)) {
                continue;
            }
            if (text.name().equalsIgnoreCase(ElementRef.SETTINGS)) {
                settings.add(text);
            } else {
                schema.table(text.name())
                        .ifPresentOrElse(
                                table -> reader.createRows(text, table).ifPresent(pending::add),
                                () -> reader.keepForeign(text));
            }
        }
        // All rows exist before any cell is read, since a cell may name a row of a later table.
        pending.forEach(reader::createImpliedRows);
        List<RowIndex> index = List.of(new RowIndex(schema, reader.project), new RowIndex(schema, beside));
        pending.forEach(
                each -> reader.fillRows(each, new CellParser(index, each.text().decimalComma())));
        Reading reading = new Reading(reader.project, reader.faults, reader.warnings, reader.origins);
        settings.stream()
                .filter(text -> reader.hasColumns(text, "key", "value"))
                .forEach(text -> SettingsReader.read(schema, text, reading));
        return reading;
    }

    private boolean isFirstOfItsName(TextTable text) {
        Origin origin = new Origin(text.file(), 0);
        ElementRef table = ElementRef.wholeTable(text.name().toLowerCase(Locale.ROOT));
        if (origins.containsKey(table)) {
            faults.add(new Fault(origin, table, "", TEXTS.text("fault.tableTwice")));
            return false;
        }
        origins.put(table, origin);
        return true;
    }

    private void keepForeign(TextTable text) {
        if (schema.catalogue(text.name()).isEmpty()) {
            warnings.add(new Fault(
                    new Origin(text.file(), 0),
                    ElementRef.wholeTable(text.name()),
                    "",
                    unknown(
                            "table",
                            text.name(),
                            new Vocabulary(schema).tables().nearest(text.name()))));
        }
        project.getForeignTables().add(ForeignTables.toModel(text));
    }

    static Text unknown(String what, String name, Optional<String> nearest) {
        Text warning = TEXTS.text("unknown." + what, name);
        return nearest.map(near -> TEXTS.text("unknown.near", warning, near)).orElse(warning);
    }

    private boolean hasColumns(TextTable text, String... names) {
        int before = faults.size();
        for (String name : names) {
            if (text.indexOf(name) < 0
                    && !(text.columns().isEmpty() && text.rows().isEmpty())) {
                faults.add(headerFault(text, name, TEXTS.text("fault.noColumn", text.columns())));
            }
        }
        for (int i = 0; i < text.columns().size(); i++) {
            String name = text.columns().get(i);
            if (!name.isEmpty() && text.indexOf(name) != i) {
                faults.add(headerFault(text, name, TEXTS.text("fault.columnTwice")));
            }
        }
        return faults.size() == before;
    }

    static Fault headerFault(TextTable text, String column, Text message) {
        return new Fault(new Origin(text.file(), 0), ElementRef.wholeTable(text.name()), column, message);
    }

    private Optional<Pending> createRows(TextTable text, TableSchema table) {
        if (!hasColumns(text, "id")) {
            return Optional.empty();
        }
        List<Element> rows = new ArrayList<>();
        int idIndex = text.indexOf("id");
        for (TextTable.Row row : text.rows()) {
            ElementRef name = new ElementRef(table.name(), row.cell(idIndex));
            Element element = table.create(name.id());
            rows.add(element);
            if (name.id().isEmpty()) {
                faults.add(new Fault(text.originOf(row), name, "id", TEXTS.text("fault.required")));
            } else if (origins.containsKey(name)) {
                faults.add(new Fault(
                        text.originOf(row),
                        name,
                        "id",
                        TEXTS.text(
                                "fault.duplicateRow",
                                name.id(),
                                origins.get(name).row())));
            } else {
                origins.put(name, text.originOf(row));
                Projects.add(project, element);
            }
        }
        return Optional.of(new Pending(text, table, rows));
    }

    /** A cell may name the row that an absent table implies. */
    private void createImpliedRows(Pending pending) {
        for (Column column : pending.table().columns()) {
            if (column.kind() != Column.Kind.REFERENCE) {
                continue;
            }
            int index = pending.text().indexOf(column.name());
            for (TableSchema target : schema.tablesOf(column.target().getInstanceClass())) {
                target.impliedRow()
                        .filter(id -> Projects.rows(project, target.name()).isEmpty())
                        .filter(id -> Projects.rows(beside, target.name()).isEmpty())
                        .filter(id -> pending.text().rows().stream()
                                .anyMatch(row -> row.cell(index).equals(id)))
                        .ifPresent(id -> Projects.add(project, target.create(id)));
            }
        }
    }

    private void fillRows(Pending pending, CellParser parser) {
        TextTable text = pending.text();
        List<Optional<Column>> columns =
                text.columns().stream().map(pending.table()::column).toList();
        for (String name : text.columns()) {
            if (!name.isEmpty() && pending.table().column(name).isEmpty()) {
                Synonyms known =
                        new Vocabulary(schema).columnsOf(pending.table().name());
                warnings.add(headerFault(text, name, unknown("column", name, known.nearest(name))));
            }
        }
        for (int i = 0; i < text.rows().size(); i++) {
            fillRow(text, text.rows().get(i), columns, pending.rows().get(i), parser);
        }
    }

    private void fillRow(
            TextTable text, TextTable.Row row, List<Optional<Column>> columns, Element element, CellParser parser) {
        for (int i = 0; i < row.cells().size(); i++) {
            String cell = row.cell(i);
            if (cell.isEmpty()) {
                continue;
            }
            String heading = i < columns.size() ? text.columns().get(i) : "";
            try {
                if (heading.isEmpty()) {
                    throw new BadValue(TEXTS.text("fault.noHeading", cell, i + 1));
                } else if (columns.get(i).isPresent()) {
                    Column column = columns.get(i).orElseThrow();
                    heading = column.name();
                    column.set(element, parser.parse(column, cell));
                } else {
                    element.getForeignCells().put(heading, CellParser.printable(cell));
                }
            } catch (BadValue e) {
                faults.add(new Fault(text.originOf(row), ElementRef.of(element), heading, e.reason()));
            }
        }
    }
}
