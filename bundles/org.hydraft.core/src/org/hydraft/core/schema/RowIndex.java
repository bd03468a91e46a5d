package org.hydraft.core.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Spelling;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;

/** Finds rows by id. A table is indexed when it is first asked, so make a new index after a change of ids. */
public final class RowIndex {
    private final Schema schema;
    private final Project project;
    private final Map<String, Map<String, Element>> byTable = new ConcurrentHashMap<>();
    private final Map<EClass, Map<String, String>> byLook = new ConcurrentHashMap<>();
    private final Map<EClass, List<String>> tableNames = new ConcurrentHashMap<>();

    public RowIndex(Schema schema, Project project) {
        this.schema = schema;
        this.project = project;
    }

    public Optional<Element> find(ElementRef element) {
        return Optional.ofNullable(
                byTable.computeIfAbsent(element.table(), this::index).get(element.id()));
    }

    /** Looks in every table whose rows are of that class. */
    public Optional<Element> find(EClass type, String id) {
        for (String table : tableNamesOf(type)) {
            Optional<Element> found = find(new ElementRef(table, id));
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** An id that looks like that one, but is spelt otherwise. */
    Optional<String> lookAlike(EClass type, String id) {
        Map<String, String> ids = byLook.computeIfAbsent(type, key -> tableNamesOf(key).stream()
                .flatMap(table -> Projects.rows(project, table).stream())
                .map(Element::getId)
                .filter(Objects::nonNull)
                .collect(Collectors.toMap(Spelling::ofMark, known -> known, (first, second) -> first)));
        return Optional.ofNullable(ids.get(Spelling.ofMark(id)));
    }

    public List<String> tableNamesOf(EClass type) {
        return tableNames.computeIfAbsent(type, key -> schema.tablesOf(key.getInstanceClass()).stream()
                .map(TableSchema::name)
                .toList());
    }

    private Map<String, Element> index(String table) {
        Map<String, Element> rows = new HashMap<>();
        Projects.rows(project, table).forEach(row -> rows.putIfAbsent(row.getId(), row));
        return rows;
    }
}
