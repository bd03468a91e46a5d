package org.hydraft.core.schema;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.catalogue.Catalogues;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.file.LinkedFiles;
import org.hydraft.core.survey.Survey;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.core.text.Numbers;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.Settings;
import org.hydraft.model.project.TerrainPoint;

/** A project that no longer changes, so that it can be read off the window's thread. */
public final class Snapshot implements Inputs {
    private final Schema schema;
    private final Catalogues catalogues;
    private final Project project;
    private final RowIndex index;
    private final Map<Catalogue<?>, List<?>> catalogueRows = new ConcurrentHashMap<>();
    private final Survey survey;
    private final Path folder;

    /** Takes the project as it is: the caller must not change it afterwards. */
    public Snapshot(Schema schema, Catalogues catalogues, Project project) {
        this.schema = schema;
        this.catalogues = catalogues;
        this.project = project;
        this.index = new RowIndex(schema, project);
        this.survey = new Survey(Projects.rows(project, TerrainPoint.class));
        this.folder = Path.of("");
    }

    private Snapshot(Snapshot same, Path folder) {
        this.schema = same.schema;
        this.catalogues = same.catalogues;
        this.project = same.project;
        this.index = same.index;
        this.survey = same.survey;
        this.folder = folder;
    }

    /** The same project, known to lie in that file or folder of tables. */
    public Snapshot locatedAt(Path source) {
        Path absolute = source.toAbsolutePath();
        return new Snapshot(this, Files.isDirectory(absolute) ? absolute : absolute.resolveSibling(""));
    }

    /**
     * A file that the project names, such as an underlay.
     *
     * @throws Refusal if it lies on another server
     */
    public Path resolve(String path) {
        LinkedFiles.requireNear(folder, path);
        return folder.resolve(path);
    }

    public Schema schema() {
        return schema;
    }

    public Project project() {
        return project;
    }

    public Optional<Element> find(ElementRef element) {
        return index.find(element);
    }

    @Override
    public <T extends Element> List<T> rows(Class<T> type) {
        return Projects.rows(project, type);
    }

    @Override
    public <T extends Settings> T settings(Class<T> type) {
        return type.cast(Projects.settings(project, schema.settingsGroup(type).settingsClass()));
    }

    @Override
    public <R extends Record> List<R> catalogue(Catalogue<R> catalogue) {
        return catalogueRows.computeIfAbsent(catalogue, key -> catalogues.rows(catalogue, project)).stream()
                .map(catalogue.rowType()::cast)
                .toList();
    }

    @Override
    public Survey survey() {
        return survey;
    }

    /** What a drop-down offers for a column: the values of its catalogue, else its own choices. */
    public List<String> choices(Column column) {
        return column.catalogueColumn().map(this::catalogueValues).orElseGet(() -> schema.choices(column));
    }

    /** The same, with what a catalogue offers to a column that takes other values too. */
    public List<String> offers(Column column) {
        return column.offeredColumn().map(this::catalogueValues).orElseGet(() -> choices(column));
    }

    private List<String> catalogueValues(String catalogueColumn) {
        String[] names = catalogueColumn.split("\\.");
        Catalogue<?> catalogue = schema.catalogue(names[0]).orElseThrow();
        RecordColumn column = catalogue.columns().stream()
                .filter(each -> each.name().equals(names[1]))
                .findFirst()
                .orElseThrow();
        return catalogue(catalogue).stream()
                .map(row -> column.value(row) instanceof Double number
                        ? Numbers.exact(number)
                        : String.valueOf(column.value(row)))
                .distinct()
                .toList();
    }
}
