package org.hydraft.core.schema;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.table.ForeignTables;
import org.hydraft.core.table.TextTable;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.Table;

/** A project as tables of text, which {@link ProjectReader} reads back whole. */
public final class ProjectWriter {
    private ProjectWriter() {}

    /** The settings, then the tables that have rows, by name. Columns that are empty and optional are left out. */
    public static List<TextTable> tablesOf(Schema schema, Project project) {
        List<TextTable> tables = new ArrayList<>();
        for (Table table : project.getTables()) {
            if (!table.getRows().isEmpty()) {
                tables.add(textOf(TableSchema.of(table.getRows().get(0).eClass()), table.getRows()));
            }
        }
        project.getForeignTables().forEach(table -> tables.add(ForeignTables.toText(table)));
        tables.sort(Comparator.comparing(TextTable::name));
        TextTable settings = settingsOf(schema, project);
        if (!settings.rows().isEmpty()) {
            tables.add(0, settings);
        }
        return tables;
    }

    private static TextTable settingsOf(Schema schema, Project project) {
        Map<String, String> values = new TreeMap<>(project.getForeignSettings().map());
        for (Column setting : schema.settings()) {
            String text = setting.text(Projects.settings(project, setting.owner()));
            if (!text.isEmpty()) {
                values.put(setting.key(), text);
            }
        }
        List<List<String>> rows = values.entrySet().stream()
                .map(entry -> List.of(entry.getKey(), entry.getValue()))
                .toList();
        return TextTable.of(ElementRef.SETTINGS, List.of("key", "value"), rows);
    }

    private static TextTable textOf(TableSchema table, List<Element> elements) {
        List<Column> columns = table.columns().stream()
                .filter(column ->
                        column.isRequired() || elements.stream().anyMatch(row -> row.eIsSet(column.feature())))
                .toList();
        Set<String> foreign = new TreeSet<>();
        elements.forEach(row -> foreign.addAll(row.getForeignCells().keySet()));
        List<List<String>> rows = new ArrayList<>();
        for (Element element : elements) {
            List<String> cells = new ArrayList<>();
            columns.forEach(column -> cells.add(column.text(element)));
            foreign.forEach(name -> cells.add(
                    Objects.requireNonNullElse(element.getForeignCells().get(name), "")));
            rows.add(cells);
        }
        return TextTable.of(
                table.name(),
                Stream.concat(columns.stream().map(Column::name), foreign.stream())
                        .toList(),
                rows);
    }
}
