package org.hydraft.water.sheets.network;

import java.util.ArrayList;
import java.util.List;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.hydraft.water.sheets.design.Design;
import org.hydraft.water.sheets.design.SolvedCase;

/** For each case, the maps of equal piezometric level and of equal free head. */
public final class HeadMapSheets implements SheetSource {
    @Override
    public List<Page> pages(SheetContext context) {
        Design design = new Design(context.calculation());
        List<Page> pages = new ArrayList<>();
        for (HeadMap.Quantity quantity : HeadMap.Quantity.values()) {
            for (SolvedCase solved : design.hasPlan() ? design.cases() : List.<SolvedCase>of()) {
                new HeadMap(design, solved, quantity).view().ifPresent(view -> pages.addAll(view.pages(context)));
            }
        }
        return pages;
    }
}
