package org.hydraft.core.schema;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EClassifier;
import org.eclipse.emf.ecore.EPackage;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.extension.Extension;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.ProjectPackage;
import org.hydraft.model.project.Settings;

/** All the tables, settings and catalogues that the installed bundles know. */
public final class Schema {
    private final Map<String, TableSchema> tables = new LinkedHashMap<>();
    private final List<SettingsSchema> settings = new ArrayList<>();
    private final Map<String, Column> settingsByKey = new TreeMap<>();
    private final Map<String, List<Column>> columnsByName = new ConcurrentHashMap<>();
    private final Map<String, Catalogue<?>> catalogues = new LinkedHashMap<>();

    private final List<Field> fields = new ArrayList<>();

    private final Function<String, List<String>> idsAtPoint;

    public Schema(List<FieldModel> models) {
        this(models, point -> List.of());
    }

    /**
     * @param idsAtPoint the ids of the contributions to an extension point
     * @throws IllegalStateException if two models take one name
     */
    public Schema(List<FieldModel> models, Function<String, List<String>> idsAtPoint) {
        this.idsAtPoint = idsAtPoint;
        add(ProjectPackage.eINSTANCE);
        for (FieldModel model : models) {
            model.packages().forEach(this::add);
            model.catalogues().forEach(catalogue -> putOnce(catalogues, catalogue.name(), catalogue));
            model.label().ifPresent(label -> fields.add(fieldOf(model, label)));
        }
    }

    private Field fieldOf(FieldModel model, Text label) {
        List<EPackage> packages = model.packages();
        return new Field(
                label,
                tables.values().stream()
                        .filter(table -> packages.contains(table.rowClass().getEPackage()))
                        .toList(),
                settings.stream()
                        .filter(group -> packages.contains(group.settingsClass().getEPackage()))
                        .toList(),
                model.catalogues(),
                Extension.classOf(model).getPackageName().replaceFirst("\\.model$", ""));
    }

    public List<Field> fields() {
        return List.copyOf(fields);
    }

    /** Those that the project uses; for an empty project, the first. */
    public List<Field> fieldsOf(Project project) {
        List<Field> used =
                fields.stream().filter(field -> field.isUsedIn(project)).toList();
        return used.isEmpty() ? fields.stream().limit(1).toList() : used;
    }

    private void add(EPackage metamodel) {
        for (EClassifier classifier : metamodel.getEClassifiers()) {
            if (classifier instanceof EClass type) {
                Annotations.detail(type, "table").ifPresent(name -> putOnce(tables, name, TableSchema.of(type)));
                Annotations.detail(type, "prefix").ifPresent(prefix -> add(SettingsSchema.of(type, prefix)));
            }
        }
    }

    private void add(SettingsSchema group) {
        settings.add(group);
        group.columns().forEach(column -> putOnce(settingsByKey, column.key(), column));
    }

    private static <T> void putOnce(Map<String, T> known, String name, T value) {
        if (known.containsKey(name)) {
            throw new IllegalStateException("Two installed bundles define " + name);
        }
        known.put(name, value);
    }

    /** A column's own choices, then those contributed to the extension point that it names. */
    public List<String> choices(Column column) {
        return Stream.concat(
                        column.choices().stream(), column.choicesPoint().map(idsAtPoint).orElse(List.of()).stream())
                .distinct()
                .toList();
    }

    public List<TableSchema> tables() {
        return List.copyOf(tables.values());
    }

    public Optional<TableSchema> table(String name) {
        return Optional.ofNullable(tables.get(name.toLowerCase(Locale.ROOT)));
    }

    /** The tables whose rows are of that class or extend it. */
    public List<TableSchema> tablesOf(Class<?> type) {
        return tables.values().stream()
                .filter(table -> type.isAssignableFrom(table.rowClass().getInstanceClass()))
                .toList();
    }

    public List<SettingsSchema> settingsGroups() {
        return List.copyOf(settings);
    }

    public SettingsSchema settingsGroup(Class<? extends Settings> type) {
        return settings.stream()
                .filter(group -> group.settingsClass().getInstanceClass() == type)
                .findFirst()
                .orElseThrow(() -> new IllegalArgumentException(type.getName() + " is in no installed metamodel"));
    }

    /** Every setting, in the order of the keys. */
    public List<Column> settings() {
        return List.copyOf(settingsByKey.values());
    }

    public Optional<Column> setting(String key) {
        return Optional.ofNullable(settingsByKey.get(key.toLowerCase(Locale.ROOT)));
    }

    /**
     * The word for a code, such as a material or a case that a solver names, by the first input column of that name which
     * has a label for it. Anything else stays as it is.
     */
    public Text wordFor(RecordColumn column, String code) {
        return (column.name().equals("case") || column.name().endsWith("_case"))
                ? nameOfCase(code)
                : column.wordFor(code).orElseGet(() -> wordFor(column.name(), code));
    }

    /** A case that a solver makes by itself has a label under {@code case.ID}, beside the settings of its field. */
    public Text nameOfCase(String id) {
        return settings.stream()
                .flatMap(group -> Annotations.label(group.settingsClass(), "case." + id).stream())
                .findFirst()
                .orElse(Text.of(id));
    }

    private Text wordFor(String column, String code) {
        return columnsByName.computeIfAbsent(column, this::columnsCalled).stream()
                .flatMap(each -> Annotations.label(each.owner(), column + "." + code).stream())
                .findFirst()
                .or(() -> column.endsWith("table") ? table(code).map(TableSchema::label) : Optional.empty())
                .or(() -> column.equals("catalogue") ? catalogue(code).map(Catalogue::label) : Optional.empty())
                .orElse(Text.of(code));
    }

    private List<Column> columnsCalled(String name) {
        return Stream.concat(tables.values().stream().flatMap(table -> table.columns().stream()), settings().stream())
                .filter(column -> column.name().equals(name) && !column.isId())
                .toList();
    }

    public List<Catalogue<?>> catalogues() {
        return List.copyOf(catalogues.values());
    }

    public Optional<Catalogue<?>> catalogue(String name) {
        return Optional.ofNullable(catalogues.get(name.toLowerCase(Locale.ROOT)));
    }
}
