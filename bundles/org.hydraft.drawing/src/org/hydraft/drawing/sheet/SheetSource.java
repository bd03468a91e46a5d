package org.hydraft.drawing.sheet;

import java.util.List;
import org.hydraft.drawing.block.Block;

/** Draws sheets of a set. Contributed as {@code sheets} to the extension point {@code org.hydraft.drawing.sheets}. */
public interface SheetSource {
    /** None where the project has nothing for it. Sources may run side by side, so they share nothing that changes. */
    List<Page> pages(SheetContext context);

    /** Tables and notes for the general data of the set, after its list of sheets. */
    default List<Block> generalData(SheetContext context) {
        return List.of();
    }
}
