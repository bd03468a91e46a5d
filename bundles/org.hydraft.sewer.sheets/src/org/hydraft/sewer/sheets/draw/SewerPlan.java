package org.hydraft.sewer.sheets.draw;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.hydraft.basemap.SheetUnderlays;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.survey.BuriedPipe;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Legend;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.contour.Isoline;
import org.hydraft.drawing.contour.Isolines;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.mark.Marks;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.view.ScaledView;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.sewer.model.layout.Catchments;
import org.hydraft.sewer.model.layout.Place;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.network.BlockSide;
import org.hydraft.sewer.model.results.CrossingResult;
import org.hydraft.sewer.model.results.IntermediateManhole;
import org.hydraft.sewer.model.results.ReachResult;

/** The network to scale, over the underlays, the contours, and the blocks with their catchments. */
public final class SewerPlan {
    private static final Messages TEXTS = Messages.of(SewerPlan.class);
    private static final String ID = "sewer-plan";
    private static final double MANHOLE_MM = 1.2;
    private static final double INTERMEDIATE_MM = 0.6;
    private static final double LEAST_SPAN_MM = 200;

    /** Nine reaches in ten should have this much room for their labels, unless they are very short. */
    private static final double LEAST_REACH_MM = 6;

    private static final double SHORT_REACH_M = 30;
    private static final int MOST_CONTOURS = 25;

    private final Network network;
    private final List<Place> places;
    private final Collection<List<BlockSide>> blocks;
    private final List<Catchments.Part> catchments;
    private final List<BuriedPipe> utilities;
    private final List<Isoline> contours;
    private final SheetUnderlays underlays;

    public SewerPlan(Network network) {
        Calculation calculation = network.calculation();
        this.network = network;
        places = Stream.concat(network.tree().reaches().stream().map(Reach::from), network.tree().outfalls().stream())
                .toList();
        blocks = Catchments.blocks(calculation.rows(BlockSide.class)).values();
        catchments = calculation.result(Catchments.KEY).map(Catchments::parts).orElse(List.of());
        utilities =
                calculation.result(BuriedPipe.ALL).map(BuriedPipe.All::pipes).orElse(List.of());
        underlays = new SheetUnderlays(calculation);
        contours = Isolines.ofGround(calculation.survey().terrain(), MOST_CONTOURS);
    }

    /** Whether the manholes have coordinates to draw them by. */
    public boolean isDrawable() {
        return network.isDesigned()
                && network.tree().reaches().stream()
                        .allMatch(reach -> reach.course().lengthM() > 0);
    }

    public ScaledView view() {
        List<PlanPoint> points = new ArrayList<>();
        network.tree().reaches().forEach(reach -> points.addAll(reach.course().points()));
        blocks.forEach(block -> points.addAll(Catchments.corners(block)));
        Box extentM = Box.around(
                points.stream().map(point -> new Xy(point.xM(), point.yM())).toList());
        double spanM = Math.max(extentM.width(), extentM.height());
        double[] lengthsM = network.tree().reaches().stream()
                .mapToDouble(reach -> reach.course().lengthM())
                .sorted()
                .toArray();
        double shortM = Math.max(SHORT_REACH_M, lengthsM[lengthsM.length / 10]);
        return new ScaledView(ID, TEXTS.text("plan", Pens.MARK), points, this::paint)
                .scales(Scale.PLANS.stream()
                        .filter(scale -> scale.equals(Scale.PLANS.get(0))
                                || scale.mm(spanM) >= LEAST_SPAN_MM && scale.mm(shortM) >= LEAST_REACH_MM)
                        .toList())
                .northArrow()
                .beside(legend())
                .beside(Notes.of(Stream.concat(Stream.of(TEXTS.text("plan.note")), underlays.remarks().stream())
                        .toList()));
    }

    private void paint(Drawing drawing, Viewport viewport) {
        underlays.paint(drawing, viewport);
        Isolines.paint(drawing, viewport, contours, ID + "/contour", Pens.CONTOURS);
        for (Catchments.Part part : catchments) {
            Drawing own = drawing.of(part.element());
            part.outlines().forEach(outline -> own.polyline(viewport.along(outline.points()), Pens.CATCHMENTS));
            own.label(Label.at(
                            ID + "/catchment/" + part.side(),
                            viewport.at(part.inside()),
                            0,
                            List.of(Text.of(part.side()), TEXTS.text("hectares", part.areaHa())))
                    .lettered(Lettering.NORMAL.pen(Pens.CATCHMENTS)));
        }
        blocks.forEach(
                block -> drawing.of(block.get(0)).polygon(viewport.along(Catchments.corners(block)), Pens.BLOCKS));
        utilities.forEach(pipe -> drawing.of(pipe.element())
                .polyline(
                        pipe.underside().stream()
                                .map(at -> viewport.at(at.xM(), at.yM()))
                                .toList(),
                        Pens.UTILITIES));
        network.tree().reaches().forEach(reach -> network.laid(reach)
                .ifPresent(pipe -> reach(drawing.of(reach.element()), viewport, reach, pipe)));
        places.forEach(place -> manhole(drawing.of(place.element()), viewport.at(place.at()), place));
    }

    private void reach(Drawing drawing, Viewport viewport, Reach reach, ReachResult pipe) {
        List<Xy> course = viewport.along(reach.course().points());
        drawing.polyline(course, Pens.PIPES);
        List<IntermediateManhole> manholes = network.manholesIn(reach);
        manholes.forEach(each -> drawing.disc(viewport.at(each.xM(), each.yM()), INTERMEDIATE_MM, Pens.MANHOLES));
        double arrowM = (manholes.isEmpty() ? reach.lengthM() : manholes.get(0).distanceM()) / 2;
        Xy arrow = viewport.at(reach.pointAt(arrowM));
        double angleDeg = viewport.at(reach.pointAt(arrowM / 2)).angleDegTo(arrow);
        Marks.arrowhead(drawing, arrow.plus(Xy.polar(2, angleDeg)), angleDeg, 4, Pens.PIPES);
        drawing.label(Label.along(
                ID + "/reach/" + reach.id(),
                course,
                0.9,
                List.of(
                        TEXTS.text("plan.size", Pens.MARK, pipe.diameterMm()),
                        TEXTS.text("plan.slope", 1000 * pipe.slope(), reach.lengthM()))));
        for (CrossingResult crossing : network.crossings(reach)) {
            cross(drawing, viewport.at(reach.pointAt(crossing.distanceM())));
        }
    }

    private static void cross(Drawing drawing, Xy at) {
        Pen pen = Pens.MANHOLES.colour(Pen.BLUE);
        drawing.line(at.plus(-1, -1), at.plus(1, 1), pen).line(at.plus(-1, 1), at.plus(1, -1), pen);
    }

    private void manhole(Drawing drawing, Xy at, Place place) {
        boolean isLift = network.liftM(place) > 0;
        boolean isDrop = network.dropM(place) > 0;
        sign(drawing, at, isLift, isDrop);
        Text name = Text.of(place.id());
        drawing.label(Label.at(
                ID + "/manhole/" + place.id(),
                at,
                isLift || isDrop ? 2 * MANHOLE_MM : MANHOLE_MM,
                network.tree().leaving(place.id()).isEmpty() ? List.of(name, TEXTS.text("outfall")) : List.of(name)));
    }

    private static void sign(Drawing drawing, Xy at, boolean isLift, boolean isDrop) {
        drawing.disc(at, MANHOLE_MM, Pens.MANHOLES);
        if (isLift) {
            drawing.rectangle(Box.around(List.of(at)).grown(2), Pens.MANHOLES);
        } else if (isDrop) {
            drawing.circle(at, 2, Pens.MANHOLES);
        }
    }

    private Legend legend() {
        Legend legend = new Legend()
                .line(Pens.PIPES, TEXTS.text("legend.pipe", Pens.MARK))
                .symbol(drawing -> sign(drawing, Xy.ORIGIN, false, false), TEXTS.text("legend.manhole"))
                .symbol(
                        drawing -> drawing.disc(Xy.ORIGIN, INTERMEDIATE_MM, Pens.MANHOLES),
                        TEXTS.text("legend.intermediate"));
        if (places.stream().anyMatch(place -> network.dropM(place) > 0)) {
            legend.symbol(drawing -> sign(drawing, Xy.ORIGIN, false, true), TEXTS.text("legend.drop"));
        }
        if (places.stream().anyMatch(place -> network.liftM(place) > 0)) {
            legend.symbol(drawing -> sign(drawing, Xy.ORIGIN, true, false), TEXTS.text("lift"));
        }
        if (!network.calculation().results(CrossingResult.TABLE).isEmpty()) {
            legend.symbol(drawing -> cross(drawing, Xy.ORIGIN), TEXTS.text("legend.crossing"));
        }
        if (!utilities.isEmpty()) {
            legend.line(Pens.UTILITIES, TEXTS.text("legend.utility"));
        }
        if (!blocks.isEmpty()) {
            legend.line(Pens.BLOCKS, TEXTS.text("legend.block")).line(Pens.CATCHMENTS, TEXTS.text("legend.catchment"));
        }
        return contours.isEmpty() ? legend : legend.line(Pens.CONTOURS, TEXTS.text("legend.contour"));
    }
}
