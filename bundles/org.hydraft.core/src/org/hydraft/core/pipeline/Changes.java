package org.hydraft.core.pipeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.SettingsSchema;
import org.hydraft.core.schema.Snapshot;
import org.hydraft.model.project.Element;

/** What differs between two snapshots. */
final class Changes {
    private final Snapshot before;
    private final Snapshot after;
    private final Map<String, Boolean> sameTables = new HashMap<>();

    Changes(Snapshot before, Snapshot after) {
        this.before = before;
        this.after = after;
    }

    /** Whether the solver would read the same again. */
    boolean spare(Outcome outcome) {
        return outcome.tablesRead.stream().allMatch(this::isSameTable)
                && outcome.settingsRead.stream().allMatch(this::areSameSettings)
                && outcome.cataloguesRead.entrySet().stream()
                        .allMatch(read -> isSameCatalogue(read.getKey(), read.getValue()));
    }

    boolean isSameTable(String name) {
        return sameTables.computeIfAbsent(name, this::compareTable);
    }

    private boolean compareTable(String name) {
        List<Element> old = Projects.rows(before.project(), name);
        List<Element> now = Projects.rows(after.project(), name);
        List<Column> columns = after.schema().table(name).orElseThrow().columns();
        return old.size() == now.size()
                && IntStream.range(0, now.size()).allMatch(i -> areSame(columns, old.get(i), now.get(i)));
    }

    private boolean areSameSettings(SettingsSchema group) {
        return areSame(
                group.columns(),
                Projects.settings(before.project(), group.settingsClass()),
                Projects.settings(after.project(), group.settingsClass()));
    }

    private boolean isSameCatalogue(Catalogue<?> catalogue, List<?> rows) {
        try {
            return after.catalogue(catalogue).equals(rows);
        } catch (Refusal nowBroken) {
            return false;
        }
    }

    private static boolean areSame(List<Column> columns, EObject old, EObject now) {
        for (Column column : columns) {
            EStructuralFeature feature = column.feature();
            boolean same = column.kind() == Column.Kind.REFERENCE
                    ? column.text(old).equals(column.text(now))
                    : old.eIsSet(feature) == now.eIsSet(feature)
                            && Objects.equals(old.eGet(feature), now.eGet(feature));
            if (!same) {
                return false;
            }
        }
        return true;
    }
}
