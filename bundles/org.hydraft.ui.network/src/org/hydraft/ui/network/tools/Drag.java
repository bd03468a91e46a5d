package org.hydraft.ui.network.tools;

import org.hydraft.core.text.Text;
import org.hydraft.ui.network.paint.Pen;
import org.hydraft.ui.network.paint.Scene;

/** What the selection tool does while the left button is held and the pointer has moved. */
interface Drag {
    /** @param square whether to keep to right angles */
    void paint(Pen pen, Scene scene, boolean square);

    void end(boolean square);

    Text prompt();
}
