package org.hydraft.drain.ui;

import org.hydraft.ui.network.NetworkEditor;

/** The editor of the wells and their siphons. */
public final class DrainEditor extends NetworkEditor {
    public DrainEditor() {
        super(new DrainField());
    }
}
