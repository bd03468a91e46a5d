package org.hydraft.sewer.sheets.set;

import java.util.List;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.hydraft.sewer.sheets.draw.CollectorProfile;
import org.hydraft.sewer.sheets.draw.Network;

/** The profile of each collector. */
public final class ProfileSheets implements SheetSource {
    @Override
    public List<Page> pages(SheetContext context) {
        Network network = new Network(context.calculation());
        return network.routes().stream()
                .filter(route -> network.isDesigned())
                .flatMap(route -> new CollectorProfile(network, route).forSheet().pages(context).stream())
                .toList();
    }
}
