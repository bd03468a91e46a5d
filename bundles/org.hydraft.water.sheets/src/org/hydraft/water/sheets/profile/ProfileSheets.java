package org.hydraft.water.sheets.profile;

import java.util.List;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.hydraft.water.sheets.design.Design;

/** A profile along each route. */
public final class ProfileSheets implements SheetSource {
    @Override
    public List<Page> pages(SheetContext context) {
        Design design = new Design(context.calculation());
        return NamedRoute.allOf(design).stream()
                .flatMap(route -> RouteProfile.of(design, route).stream())
                .flatMap(profile -> profile.pages(context).stream())
                .toList();
    }
}
