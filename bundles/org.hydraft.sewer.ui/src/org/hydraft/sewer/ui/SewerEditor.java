package org.hydraft.sewer.ui;

import org.hydraft.ui.network.NetworkEditor;

/** The editor of the plan of the sewers. */
public final class SewerEditor extends NetworkEditor {
    public SewerEditor() {
        super(new SewerField());
    }
}
