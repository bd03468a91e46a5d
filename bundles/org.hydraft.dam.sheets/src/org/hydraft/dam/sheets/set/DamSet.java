package org.hydraft.dam.sheets.set;

import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.sheet.SetDefinition;
import org.hydraft.drawing.sheet.SheetContext;

/** The drawings of hydraulic structures. */
public final class DamSet implements SetDefinition {
    private static final Messages TEXTS = Messages.of(DamSet.class);

    @Override
    public Text mark(SheetContext context) {
        return TEXTS.text("mark");
    }

    @Override
    public Text title(SheetContext context) {
        return TEXTS.text("title");
    }
}
