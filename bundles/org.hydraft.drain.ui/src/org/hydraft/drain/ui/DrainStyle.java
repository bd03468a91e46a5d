package org.hydraft.drain.ui;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hydraft.core.results.Results;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drain.model.results.AreaResult;
import org.hydraft.drain.model.results.OfferedWell;
import org.hydraft.drain.sheets.Contours;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Pen;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.results.Look;
import org.hydraft.ui.network.results.ResultMap;
import org.hydraft.ui.network.results.ResultMap.Shape;
import org.hydraft.ui.network.results.ResultStyle;

/** Flows and drawdowns on the plan, over the contours of the water table. Overdrawn wells are flagged by their findings. */
final class DrainStyle implements ResultStyle {
    private static final Messages TEXTS = Messages.of(DrainStyle.class);
    private static final String WELL_FLOW = "drain_well_results.flow_lps";
    private static final int CONTOUR_RGB = 0x4a90c8;
    private static final int OFFER_RGB = 0x7a4fc4;

    @Override
    public Look look() {
        return new Look(
                "drain_pipe_results.velocity_mps",
                "",
                List.of(WELL_FLOW, "drain_well_results.drawdown_m", "drain_collector_results.level_m"));
    }

    @Override
    public String flow() {
        return "drain_pipe_results.flow_lps";
    }

    @Override
    public Optional<Text> symbol(String measure) {
        return TEXTS.find(measure);
    }

    @Override
    public ResultMap resultMap(Results results, String caseId) {
        List<Shape> shapes = new ArrayList<>();
        results.result(Contours.KEY).ifPresent(contours -> contours.lines()
                .forEach(line -> shapes.add(new Shape(line.points(), Decimals.brief(line.level()), CONTOUR_RGB))));
        results.results(AreaResult.TABLE)
                .forEach(area -> shapes.add(dot(
                        area.xM(),
                        area.yM(),
                        TEXTS.text("leastDepth", area.leastDepthM()),
                        area.ok() ? Pen.GREEN : Pen.RED)));
        results.results(OfferedWell.TABLE)
                .forEach(well -> shapes.add(dot(well.xM(), well.yM(), Text.EMPTY, OFFER_RGB)));
        return new ResultMap(shapes);
    }

    private static Shape dot(double xM, double yM, Text label, int rgb) {
        return new Shape(List.of(new PlanPoint(xM, yM)), label, rgb);
    }
}
