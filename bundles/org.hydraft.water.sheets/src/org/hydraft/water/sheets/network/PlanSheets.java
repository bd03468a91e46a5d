package org.hydraft.water.sheets.network;

import java.util.List;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.hydraft.water.sheets.design.Design;

/** The plan, where the nodes have coordinates. */
public final class PlanSheets implements SheetSource {
    @Override
    public List<Page> pages(SheetContext context) {
        Design design = new Design(context.calculation());
        return design.hasPlan() ? new Plan(design).view().pages(context) : List.of();
    }
}
