package org.hydraft.tables.xlsx;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EPackage;
import org.hydraft.core.Installation;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.file.SafeFile;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.schema.SettingsSchema;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.ProjectPackage;
import org.hydraft.model.project.TerrainPoint;

/**
 * An empty workbook for one field, with labels, units, hints and drop-downs.
 *
 * @param field what the names of its tables and the keys of its settings start with
 */
public record Template(String field, Text label) {
    private static final Messages TEXTS = Messages.of(Template.class);

    /** One for each start of names that both tables and settings have. */
    public static List<Template> all(Schema schema) {
        Map<String, Template> byField = new LinkedHashMap<>();
        for (SettingsSchema group : schema.settingsGroups()) {
            group.columns().stream()
                    .limit(1)
                    .map(Template::fieldOf)
                    .filter(field -> schema.tables().stream().anyMatch(table -> isOf(field, table)))
                    .forEach(field -> byField.putIfAbsent(field, new Template(field, labelOf(field, group))));
        }
        return List.copyOf(byField.values());
    }

    private static boolean isOf(String field, TableSchema table) {
        return (table.name() + "_").startsWith(field + "_");
    }

    private static Text labelOf(String field, SettingsSchema group) {
        return Messages.of(group.settingsClass().getInstanceClass())
                .find("field." + field)
                .orElse(group.label());
    }

    private static String fieldOf(Column setting) {
        return setting.key().substring(0, setting.key().indexOf('.'));
    }

    /** @throws Refusal if the file is there already: it may be a template that was filled in */
    public void create(Installation installation, Language language, Path file) {
        if (Files.exists(file) || !file.toString().toLowerCase(Locale.ROOT).endsWith("." + XlsxFormat.EXTENSION)) {
            throw Refusal.badInput(Fault.inFile(file, 0, TEXTS.text("newName")));
        }
        Schema schema = installation.schema();
        SheetMaker maker = new SheetMaker(schema, installation.freeze(Projects.create())::offers, language);
        List<Sheet> sheets = new ArrayList<>();
        List<TableSchema> tables = tablesIn(schema);
        sheets.add(maker.empty(schema.settingsGroups().stream()
                .flatMap(group -> group.columns().stream())
                .filter(setting -> fieldOf(setting).equals("project")
                        || tables.stream().anyMatch(table -> isOf(fieldOf(setting), table)))
                .toList()));
        tables.forEach(table -> sheets.add(maker.empty(table)));
        try {
            SafeFile.write(file, out -> WorkbookWriter.write(sheets, out));
        } catch (IOException e) {
            throw Refusal.cannotWrite(file, e);
        }
    }

    /** Those of its metamodel that are no other field's, all those of the metamodels it builds on, and the terrain. */
    private List<TableSchema> tablesIn(Schema schema) {
        Set<EPackage> metamodels = schema.tables().stream()
                .filter(table -> isOf(field, table))
                .map(table -> table.rowClass().getEPackage())
                .collect(Collectors.toSet());
        List<Template> others =
                all(schema).stream().filter(other -> !other.field.equals(field)).toList();
        List<TableSchema> own = schema.tables().stream()
                .filter(table -> metamodels.contains(table.rowClass().getEPackage()))
                .filter(table -> others.stream().noneMatch(other -> isOf(other.field, table)))
                .toList();
        Set<EPackage> builtOn = own.stream()
                .flatMap(table -> table.columns().stream())
                .filter(column -> column.kind() == Column.Kind.REFERENCE)
                .map(column -> column.target().getEPackage())
                .filter(other -> !metamodels.contains(other) && other != ProjectPackage.eINSTANCE)
                .collect(Collectors.toSet());
        Stream<TableSchema> below = schema.tables().stream()
                .filter(table -> builtOn.contains(table.rowClass().getEPackage()));
        return Stream.of(own.stream(), below, schema.tablesOf(TerrainPoint.class).stream())
                .flatMap(tables -> tables)
                .toList();
    }
}
