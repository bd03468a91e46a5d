package org.hydraft.ui.session;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.RowIndex;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.Settings;
import org.hydraft.model.project.Table;

/** Helpers for the body of an edit. Plain setters of the model are recorded just as well. */
public final class Edits {
    private final Schema schema;
    private final Project project;

    public Edits(Schema schema, Project project) {
        this.schema = schema;
        this.project = project;
    }

    public Project project() {
        return project;
    }

    /** Adds a row at the end of its table. One without an id gets the next free number. */
    public <T extends Element> T add(T row) {
        if (row.getId() == null || row.getId().isEmpty()) {
            row.setId(freeId(TableSchema.of(row.eClass())));
        }
        return Projects.add(project, row);
    }

    /** One more than the greatest number among the ids of the table. */
    public String freeId(TableSchema table) {
        long greatest = Projects.rows(project, table.name()).stream()
                .map(Element::getId)
                .filter(Edits::isNumber)
                .mapToLong(Long::parseLong)
                .max()
                .orElse(0);
        return Long.toString(greatest + 1);
    }

    private static boolean isNumber(@Nullable String id) {
        return id != null && !id.isEmpty() && id.length() < 19 && id.chars().allMatch(c -> c >= '0' && c <= '9');
    }

    /** Gives a cell a value from {@link CellParser}; null empties it. */
    public void set(EObject row, Column column, @Nullable Object value) {
        if (column.isId() && row instanceof Element element && value instanceof String id) {
            rename(Map.of(element, id));
        } else {
            column.set(row instanceof Settings ? settings(row.eClass()) : row, value);
        }
    }

    /** The project's settings of that class, added if it has none. */
    public Settings settings(EClass type) {
        return Projects.settingsToEdit(project, type);
    }

    /** Gives rows new ids all at once. The rows that add to them by having the same id follow. */
    public void rename(Map<? extends Element, String> newIds) {
        Map<Element, String> all = new LinkedHashMap<>(newIds);
        namesakes(project, schema).forEach((row, namesakes) -> {
            if (newIds.containsKey(row)) {
                namesakes.forEach(namesake -> all.putIfAbsent(namesake, newIds.get(row)));
            }
        });
        all.forEach(Element::setId);
    }

    /** For each row, the rows of other tables that add to it by having its id. */
    private static Map<Element, List<Element>> namesakes(Project project, Schema schema) {
        Map<Element, List<Element>> found = new HashMap<>();
        RowIndex index = new RowIndex(schema, project);
        for (TableSchema table : schema.tables()) {
            table.idOf().ifPresent(main -> Projects.rows(project, table.name()).forEach(row -> index.find(
                            new ElementRef(main, ElementRef.of(row).id()))
                    .ifPresent(owner -> found.computeIfAbsent(owner, key -> new ArrayList<>())
                            .add(row))));
        }
        return found;
    }

    /**
     * Deletes rows with those that cannot stand without them, such as the links of a node. Other references to them are
     * emptied, unless the reference has the annotation {@code onDelete=cascade}.
     *
     * @return all that was deleted
     */
    public Set<Element> delete(Collection<? extends Element> rows) {
        Map<Element, List<Use>> uses = uses();
        Map<Element, List<Element>> namesakes = namesakes(project, schema);
        Set<Element> doomed = new LinkedHashSet<>();
        Deque<Element> waiting = new ArrayDeque<>(rows);
        while (!waiting.isEmpty()) {
            Element row = waiting.remove();
            if (doomed.add(row)) {
                waiting.addAll(namesakes.getOrDefault(row, List.of()));
                for (Use use : uses.getOrDefault(row, List.of())) {
                    if (use.release(row) && use.user() instanceof Element dependant) {
                        waiting.add(dependant);
                    }
                }
            }
        }
        for (Table table : project.getTables()) {
            for (int i = table.getRows().size() - 1; i >= 0; i--) {
                if (doomed.contains(table.getRows().get(i))) {
                    table.getRows().remove(i);
                }
            }
        }
        return doomed;
    }

    private record Use(EObject user, EReference reference) {
        /** Lets go of the row, or else returns true: the user cannot stand without it. */
        boolean release(Element row) {
            boolean vital = user instanceof Element
                    && (reference.isRequired()
                            || "cascade".equals(EcoreUtil.getAnnotation(reference, "hydraft", "onDelete")));
            if (user.eGet(reference) instanceof List<?> items) {
                items.remove(row);
                return vital && items.isEmpty();
            }
            if (!vital) {
                user.eUnset(reference);
            }
            return vital;
        }
    }

    private Map<Element, List<Use>> uses() {
        Map<Element, List<Use>> uses = new HashMap<>();
        project.eAllContents().forEachRemaining(user -> {
            for (EReference reference : user.eClass().getEAllReferences()) {
                if (!reference.isContainment() && user.eIsSet(reference)) {
                    Object value = user.eGet(reference);
                    for (Object target : value instanceof List<?> items ? items : List.of(value)) {
                        if (target instanceof Element row) {
                            uses.computeIfAbsent(row, key -> new ArrayList<>()).add(new Use(user, reference));
                        }
                    }
                }
            }
        });
        return uses;
    }
}
