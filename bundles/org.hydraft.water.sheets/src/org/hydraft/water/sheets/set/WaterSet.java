package org.hydraft.water.sheets.set;

import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.sheet.SetDefinition;
import org.hydraft.drawing.sheet.SheetContext;

/** Outdoor water supply (GOST 21.704). */
public final class WaterSet implements SetDefinition {
    private static final Messages TEXTS = Messages.of(WaterSet.class);

    @Override
    public Text mark(SheetContext context) {
        return TEXTS.text("mark");
    }

    @Override
    public Text title(SheetContext context) {
        return TEXTS.text("title");
    }
}
