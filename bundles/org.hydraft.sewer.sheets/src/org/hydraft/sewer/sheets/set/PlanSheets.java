package org.hydraft.sewer.sheets.set;

import java.util.List;
import java.util.stream.Stream;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.sheet.SheetSource;
import org.hydraft.sewer.sheets.draw.Network;
import org.hydraft.sewer.sheets.draw.SewerPlan;

/** The plan with its catchments, where the manholes have coordinates. */
public final class PlanSheets implements SheetSource {
    @Override
    public List<Page> pages(SheetContext context) {
        Network network = new Network(context.calculation());
        return Stream.of(network)
                .filter(Network::isDesigned)
                .map(SewerPlan::new)
                .filter(SewerPlan::isDrawable)
                .flatMap(plan -> plan.view().pages(context).stream())
                .toList();
    }
}
