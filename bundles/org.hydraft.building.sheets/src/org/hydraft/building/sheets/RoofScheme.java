package org.hydraft.building.sheets;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.plumbing.RoofResult;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.building.model.systems.Roof;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.drawing.block.Legend;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.view.ScaledView;
import org.hydraft.model.geometry.PlanPoint;

/** The К2 scheme of roofs whose pipes are not drawn: a funnel, a stack and an outlet for each, side by side. */
final class RoofScheme {
    private static final Messages TEXTS = Design.TEXTS;
    private static final double GAP_M = 7;

    private RoofScheme() {}

    static List<Page> pages(SheetContext context, Design design, Scope<PlumbingValues> building) {
        List<Roof> roofs = design.roofs(building).stream()
                .filter(roof -> roof.getNodes().isEmpty())
                .toList();
        if (roofs.isEmpty()) {
            return List.of();
        }
        Map<Roof, List<PlanPoint>> courses = new LinkedHashMap<>();
        double xM = 0;
        for (Roof roof : roofs) {
            courses.put(
                    roof,
                    List.of(
                            new PlanPoint(xM, roof.getHeightM()),
                            new PlanPoint(xM, 0),
                            new PlanPoint(xM + roof.getOutletLengthM(), 0)));
            xM += roof.getOutletLengthM() + GAP_M;
        }
        Network network = Network.of(design, building, PipeSystem.STORM);
        String id = design.pageId("scheme-roofs", building);
        Legend legend = new Legend()
                .line(network.pen(), Text.join(" — ", List.of(network.mark(), network.meaning())))
                .symbol(drawing -> Signs.FUNNEL.paint(drawing, Xy.ORIGIN, 0), Signs.FUNNEL.meaning());
        return new ScaledView(
                        id,
                        Design.titled(TEXTS.text("scheme", network.mark()), building),
                        courses.values().stream().flatMap(List::stream).toList(),
                        (drawing, viewport) -> courses.forEach((roof, course) -> paint(
                                drawing.of(roof),
                                id + "/" + roof.getId(),
                                roof,
                                design.result(roof),
                                viewport.along(course),
                                network.pen())))
                .scales(Scale.of(100, 200, 400))
                .beside(legend)
                .beside(Notes.of(List.of(TEXTS.text("note.roofs"))))
                .pages(context);
    }

    private static void paint(Drawing drawing, String key, Roof roof, RoofResult result, List<Xy> course, Pen pen) {
        drawing.polyline(course, pen);
        Signs.FUNNEL.paint(drawing, course.get(0), 0);
        drawing.label(Label.at(
                key + "/funnel",
                course.get(0),
                3,
                List.of(
                        Text.of(roof.getId()),
                        TEXTS.text("funnels", roof.getFunnels(), roof.getFunnelType(), Network.size(result.funnelMm())),
                        Design.level(roof.getHeightM()))));
        drawing.label(Label.along(
                key + "/stack",
                course.subList(0, 2),
                0.6,
                List.of(Network.size(result.stackMm()), Unit.LPS.withDecimals(2).quantity(result.flowLps()))));
        if (roof.getOutletLengthM() > 0) {
            drawing.label(Label.along(
                    key + "/outlet",
                    course.subList(1, 3),
                    0.6,
                    List.of(Network.size(result.stackMm()), TEXTS.text("length", roof.getOutletLengthM()))));
        }
    }
}
