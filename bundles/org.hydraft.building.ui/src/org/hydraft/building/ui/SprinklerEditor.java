package org.hydraft.building.ui;

import org.hydraft.ui.network.NetworkEditor;

/** The editor of sprinklers and drenchers. */
public final class SprinklerEditor extends NetworkEditor {
    public SprinklerEditor() {
        super(new SprinklerField());
    }
}
