package org.hydraft.drawing.sheet;

import org.hydraft.core.text.Text;

/** A set of drawings. Contributed as {@code set} to the extension point {@code org.hydraft.drawing.sheets}. */
public interface SetDefinition {
    /** What follows the project's code, such as {@code НВ}. */
    Text mark(SheetContext context);

    Text title(SheetContext context);

    /** Whether the set opens with the general data and its list of sheets. A specification does not. */
    default boolean hasGeneralData() {
        return true;
    }
}
