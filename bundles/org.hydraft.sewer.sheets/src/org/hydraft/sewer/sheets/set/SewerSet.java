package org.hydraft.sewer.sheets.set;

import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.sheet.SetDefinition;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.sewer.sheets.SewerDrawings;

/** Outdoor sewers (GOST 21.704). */
public final class SewerSet implements SetDefinition {
    @Override
    public Text mark(SheetContext context) {
        return SewerDrawings.setMark();
    }

    @Override
    public Text title(SheetContext context) {
        return Messages.of(SewerSet.class).text("title");
    }
}
