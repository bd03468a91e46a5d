package org.hydraft.core.schema;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Spelling;
import org.hydraft.model.project.Project;

/** Gives the marks in a project the spelling that their catalogues have, so that solvers can compare them exactly. */
public final class Marks {
    private final Snapshot snapshot;

    private Marks(Snapshot snapshot) {
        this.snapshot = snapshot;
    }

    /** Changes the snapshot's project, which has just been read. A mark that matches nothing stays as it is. */
    public static void respell(Snapshot snapshot) {
        Marks marks = new Marks(snapshot);
        Project project = snapshot.project();
        for (Column setting : snapshot.schema().settings()) {
            marks.respell(setting, () -> List.of(Projects.settings(project, setting.owner())));
        }
        for (TableSchema table : snapshot.schema().tables()) {
            table.columns().forEach(column -> marks.respell(column, () -> Projects.rows(project, table.name())));
        }
    }

    private void respell(Column column, Supplier<List<? extends EObject>> rows) {
        if (column.kind() != Column.Kind.TEXT) {
            return;
        }
        List<? extends EObject> given =
                rows.get().stream().filter(row -> row.eIsSet(column.feature())).toList();
        List<String> known = given.isEmpty() ? List.of() : knownValues(column);
        if (known.isEmpty()) {
            return;
        }
        Map<String, String> spelt = new HashMap<>();
        Function<Object, String> spell = mark ->
                spelt.computeIfAbsent(String.valueOf(mark), typed -> Spelling.among(typed, known, column::labelOf)
                        .orElse(typed));
        for (EObject row : given) {
            Object value = row.eGet(column.feature());
            if (value instanceof List<?> items) {
                Stream<String> marks = items.stream().map(spell);
                column.set(row, (column.feature().isUnique() ? marks.distinct() : marks).toList());
            } else {
                column.set(row, spell.apply(value));
            }
        }
    }

    private List<String> knownValues(Column column) {
        try {
            return snapshot.offers(column);
        } catch (Refusal brokenCatalogue) {
            // Validation reports it.
            return List.of();
        }
    }
}
