package org.hydraft.drawing.sheet;

import java.util.List;
import org.hydraft.core.output.GeneratorContext;

/** Draws the sets that the installed fields contribute. */
public final class SheetSets {
    public static final String POINT = "org.hydraft.drawing.sheets";

    private SheetSets() {}

    /** Those that have any sheet for this project. */
    public static List<SheetSet> draw(GeneratorContext context) {
        return List.of();
    }
}
