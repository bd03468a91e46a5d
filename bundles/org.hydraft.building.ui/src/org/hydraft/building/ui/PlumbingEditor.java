package org.hydraft.building.ui;

import org.hydraft.ui.network.NetworkEditor;

/** The editor of cold and hot water, hose reels, drainage and roof drains. */
public final class PlumbingEditor extends NetworkEditor {
    public PlumbingEditor() {
        super(new PlumbingField());
    }
}
