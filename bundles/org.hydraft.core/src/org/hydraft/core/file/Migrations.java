package org.hydraft.core.file;

import java.util.List;
import java.util.function.UnaryOperator;
import org.hydraft.core.table.TextTable;

/** Brings the tables of an older project file up to the present format, one version at a time. */
record Migrations(List<UnaryOperator<List<TextTable>>> steps) {
    /**
     * The first step turns format 1 into format 2. Add a step at the end, raise {@link ProjectFile#FORMAT_VERSION},
     * and keep projects saved in the new format beside the older ones that the tests open.
     */
    static final Migrations ALL = new Migrations(List.of());

    int latestVersion() {
        return steps.size() + 1;
    }

    List<TextTable> from(int version, List<TextTable> tables) {
        List<TextTable> migrated = tables;
        for (UnaryOperator<List<TextTable>> step : steps.subList(version - 1, steps.size())) {
            migrated = step.apply(migrated);
        }
        return migrated;
    }
}
