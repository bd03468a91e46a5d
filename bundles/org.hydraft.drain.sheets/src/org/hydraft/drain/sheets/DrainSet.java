package org.hydraft.drain.sheets;

import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.sheet.SetDefinition;
import org.hydraft.drawing.sheet.SheetContext;

/** The drawings of the vertical drainage. */
public final class DrainSet implements SetDefinition {
    public static final Text MARK = Messages.of(DrainSet.class).text("mark");

    @Override
    public Text mark(SheetContext context) {
        return MARK;
    }

    @Override
    public Text title(SheetContext context) {
        return Messages.of(DrainSet.class).text("title");
    }
}
