package org.hydraft.water.sheets.structure;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.hydraft.water.sheets.design.Design;

/** The height scheme, the tower and the reservoir, as far as the project has them. */
public final class StructureSheets implements SheetSource {
    @Override
    public List<Page> pages(SheetContext context) {
        Design design = new Design(context.calculation());
        return Stream.of(HeightScheme.of(design), TowerSection.of(design), ReservoirSection.of(design))
                .flatMap(Optional::stream)
                .flatMap(view -> view.pages(context).stream())
                .toList();
    }
}
