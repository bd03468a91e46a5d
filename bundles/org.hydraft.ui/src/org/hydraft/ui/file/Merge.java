package org.hydraft.ui.file;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.RowIndex;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.ForeignTable;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.Settings;
import org.hydraft.ui.session.Edits;

/** Moves the contents of a project that was just read into the open one. */
final class Merge {
    private final Project imported;
    private final List<Element> rows;
    /** For an imported row, the row of the open project that has its id. */
    private final Map<Element, Element> existing = new HashMap<>();

    Merge(Project imported, RowIndex open) {
        this.imported = imported;
        this.rows = Projects.rows(imported, Element.class);
        rows.forEach(row -> open.find(ElementRef.of(row)).ifPresent(found -> existing.put(row, found)));
    }

    int clashes() {
        return existing.size();
    }

    /**
     * A row whose id is taken gives its cells to the row that has it, so that references to that row hold. A column
     * that the import lacks, or leaves wholly empty, stays as it is.
     */
    void into(Edits edits) {
        Set<Column> given = rows.stream()
                .flatMap(row ->
                        TableSchema.of(row.eClass()).columns().stream().filter(column -> row.eIsSet(column.feature())))
                .collect(Collectors.toSet());
        for (Element row : rows) {
            Element target = existing.getOrDefault(row, row);
            for (Column column : TableSchema.of(row.eClass()).columns()) {
                if (given.contains(column)) {
                    column.set(target, row.eIsSet(column.feature()) ? redirected(row.eGet(column.feature())) : null);
                }
            }
            if (target != row) {
                target.getForeignCells().putAll(row.getForeignCells());
            }
        }
        imported.getTables().forEach(table -> table.getRows().clear());
        rows.stream().filter(row -> !existing.containsKey(row)).forEach(edits::add);
        for (Settings group : imported.getSettings()) {
            group.eClass().getEAllStructuralFeatures().stream()
                    .filter(group::eIsSet)
                    .forEach(feature -> edits.settings(group.eClass()).eSet(feature, redirected(group.eGet(feature))));
        }
        Project project = edits.project();
        project.getForeignSettings().putAll(imported.getForeignSettings());
        for (ForeignTable table : List.copyOf(imported.getForeignTables())) {
            project.getForeignTables().removeIf(old -> old.getName().equals(table.getName()));
            project.getForeignTables().add(table);
        }
    }

    private Object redirected(Object value) {
        if (value instanceof List<?> items) {
            return items.stream().map(this::redirected).toList();
        }
        return value instanceof Element row ? existing.getOrDefault(row, row) : value;
    }

    void inPlaceOf(Project project) {
        for (EReference part : project.eClass().getEAllContainments()) {
            project.eSet(part, List.copyOf((List<?>) imported.eGet(part)));
        }
    }
}
