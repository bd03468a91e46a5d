package org.hydraft.water.sheets.network;

import java.util.List;
import java.util.stream.Stream;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.hydraft.water.sheets.design.Design;

/** The calculation schemes: the first distribution of each case, and then each case as balanced. */
public final class SchemeSheets implements SheetSource {
    @Override
    public List<Page> pages(SheetContext context) {
        Design design = new Design(context.calculation());
        Schemes schemes = new Schemes(design);
        return Stream.concat(
                        design.cases().stream().flatMap(solved -> schemes.firstDistribution(solved).stream()),
                        design.cases().stream().map(schemes::balanced))
                .flatMap(view -> view.pages(context).stream())
                .toList();
    }
}
