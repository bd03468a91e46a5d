package org.hydraft.water.ui;

import org.hydraft.ui.network.NetworkEditor;

/** The editor of the water network. */
public final class WaterEditor extends NetworkEditor {
    public WaterEditor() {
        super(new WaterField());
    }
}
