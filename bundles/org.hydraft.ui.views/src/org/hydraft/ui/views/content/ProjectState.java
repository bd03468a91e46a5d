package org.hydraft.ui.views.content;

import org.hydraft.core.Installation;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.schema.Snapshot;
import org.hydraft.core.text.Language;
import org.hydraft.model.project.Project;

/**
 * All that the views are drawn from.
 *
 * @param project the live one, which edits change
 * @param stale whether it was edited after the figures were calculated
 * @param caseId the case that the engineer looks at
 */
public record ProjectState(
        Installation installation, Project project, Figures figures, boolean stale, String caseId, Language language) {

    public Schema schema() {
        return installation.schema();
    }

    /** Whether that is an input table, a catalogue or a result table. */
    public boolean hasTable(String name) {
        return schema().table(name).isPresent()
                || schema().catalogue(name).isPresent()
                || figures.table(name).isPresent();
    }

    /** Reads the live project, so it must not be kept over an edit. */
    Snapshot read() {
        return installation.freeze(project);
    }
}
