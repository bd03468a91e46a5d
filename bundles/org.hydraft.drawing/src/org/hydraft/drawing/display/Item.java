package org.hydraft.drawing.display;

import org.hydraft.core.fault.ElementRef;

/** One entry of a display list. */
public sealed interface Item permits Stroke, Circle, Caption {
    Pen pen();

    /** What it shows; {@link ElementRef#NONE} for frames and the like. */
    ElementRef element();

    Box bounds();

    /** Turned about the origin and then moved. */
    Item placed(Xy offset, double angleDeg);

    Item showing(ElementRef other);

    /** From the point to the nearest ink, for picking. */
    double distance(Xy point);

    void paint(Surface surface);
}
