package org.hydraft.ui.sheets.preview;

import java.util.function.Consumer;
import java.util.function.Function;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Xy;

/**
 * A point of a figure that can be dragged.
 *
 * @param feedback what shows while it is held at some place
 * @param dropped takes the place where it is let go
 * @param doubleClicked what a double click on it does
 */
public record Handle(
        Xy at, ElementRef element, Function<Xy, Drawing> feedback, Consumer<Xy> dropped, Runnable doubleClicked) {}
