package org.hydraft.wells.sheets;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.hydraft.chambers.Layer;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.mark.Hatch;
import org.hydraft.drawing.mark.Marks;
import org.hydraft.wells.model.detail.Chamber;
import org.hydraft.wells.model.detail.Direction;
import org.hydraft.wells.model.detail.Outlet;
import org.hydraft.wells.model.detail.Piece;
import org.hydraft.wells.model.detail.WellDesign;

/** A well cut along its run and through its neck. The branches are left to the plan. */
final class WellSection {
    private static final Projection VIEW = new Projection(false, WellDrawing.SCALE.denominator());
    private static final Pen OUTLINE = Words.CHAMBERS.weight(0.35);
    private static final int LID_MM = 30;

    private final WellDrawing well;
    private final WellDesign design;
    private final Chamber chamber;
    private final Drawing drawing;

    WellSection(WellDrawing well, Drawing drawing) {
        this.well = well;
        this.drawing = drawing;
        design = well.design;
        chamber = well.chamber;
    }

    static boolean shows(Piece piece) {
        return piece.centre().y() == 0;
    }

    Drawing draw() {
        List<Layer> layers = design.stack().layers();
        for (int i = 0; i < layers.size(); i++) {
            layer(
                    layers.get(i),
                    i == 0 || !layers.get(i - 1).mark().equals(layers.get(i).mark()));
        }
        PieceOutlines outlines = new PieceOutlines(drawing, VIEW);
        for (Piece piece : design.pieces().stream().filter(WellSection::shows).toList()) {
            outlines.draw(piece);
            drawing.label(well.positions.label(
                    well.key + "/section/" + design.pieces().indexOf(piece),
                    WellDrawing.pointOn(piece, VIEW),
                    piece.part().mark(),
                    WellDrawing.POSITION_MM));
            if (piece.isSupported()) {
                drawing.rectangle(
                        box(
                                piece.centre().x() - 100,
                                0,
                                piece.centre().x() + 100,
                                design.axisMm() - piece.ports().get(0).outerMm() / 2),
                        Words.CHAMBERS);
            }
        }
        runs().forEach(outlet -> well.pipe(drawing, VIEW, outlet));
        ground();
        dimensions();
        return WellDrawing.titled(drawing, Words.say("cut"));
    }

    private Stream<Outlet> runs() {
        return design.outlets().stream()
                .filter(outlet -> outlet.port().face().y() == 0
                        && outlet.port().direction().unit().x() != 0);
    }

    /** Heights are from the floor. */
    private Xy at(double xMm, double heightMm) {
        return VIEW.at(xMm, heightMm - design.axisMm());
    }

    private Box box(double leftMm, double bottomMm, double rightMm, double topMm) {
        return Box.around(List.of(at(leftMm, bottomMm), at(rightMm, topMm)));
    }

    private void layer(Layer layer, boolean numbered) {
        boolean ofChamber = layer.kind().compareTo(Layer.Kind.ROOF) <= 0;
        int turnedMm = ofChamber ? chamber.plan().lengthMm() - chamber.alongMm() : 0;
        double middleMm = ofChamber ? chamber.centre().x() : chamber.opening().x();
        double outerMm = (layer.outerMm() - turnedMm) / 2.0;
        List<Box> boxes = new ArrayList<>();
        if (layer.kind() == Layer.Kind.BASE) {
            boxes.add(box(middleMm - outerMm, layer.bottomMm(), middleMm + outerMm, layer.topMm()));
        } else {
            boolean roof = layer.kind() == Layer.Kind.ROOF;
            double boreMm = roof ? chamber.opening().x() : middleMm;
            double innerMm = (layer.innerMm() - (roof ? 0 : turnedMm)) / 2.0;
            boxes.addAll(
                    beside(box(middleMm - outerMm, layer.bottomMm(), boreMm - innerMm, layer.topMm()), Direction.WEST));
            boxes.addAll(
                    beside(box(boreMm + innerMm, layer.bottomMm(), middleMm + outerMm, layer.topMm()), Direction.EAST));
            drawing.line(
                    at(boreMm - innerMm, layer.topMm()),
                    at(boreMm + innerMm, layer.topMm()),
                    Words.CHAMBERS.weight(0.13).inBackground());
        }
        boxes.forEach(box -> cut(box, layer));
        if (layer.kind() == Layer.Kind.COVER) {
            drawing.rectangle(
                    box(
                            middleMm - layer.innerMm() / 2.0,
                            layer.topMm() - LID_MM,
                            middleMm + layer.innerMm() / 2.0,
                            layer.topMm()),
                    OUTLINE);
        }
        if (numbered && layer.isPiece()) {
            drawing.label(well.positions.label(
                    well.key + "/layer/" + layer.mark(),
                    boxes.get(boxes.size() - 1).centre(),
                    layer.mark(),
                    WellDrawing.POSITION_MM));
        }
    }

    /** What is left of a piece of wall above and below the pipe that passes through that side. */
    private List<Box> beside(Box wall, Direction side) {
        double half = runs().filter(outlet -> outlet.port().direction() == side)
                .mapToDouble(outlet -> VIEW.mm(outlet.port().outerMm() / 2.0))
                .max()
                .orElse(0);
        if (half == 0 || wall.bottom() >= half || wall.top() <= -half) {
            return List.of(wall);
        }
        List<Box> left = Stream.of(
                        new Box(wall.left(), wall.bottom(), wall.right(), -half),
                        new Box(wall.left(), half, wall.right(), wall.top()))
                .filter(box -> box.top() > box.bottom())
                .toList();
        return left.isEmpty() ? List.of(wall) : left;
    }

    private int groundMm() {
        return design.stack().depthMm() - design.riseMm();
    }

    private double reachMm() {
        return chamber.alongMm() / 2.0 + well.wallMm + WellDrawing.PAST_WALL_MM;
    }

    private void ground() {
        double neckMm = design.stack().cover().outerMm() / 2.0;
        for (List<Xy> surface : List.of(
                List.of(
                        at(chamber.centre().x() - reachMm(), groundMm()),
                        at(chamber.opening().x() - neckMm, groundMm())),
                List.of(
                        at(chamber.opening().x() + neckMm, groundMm()),
                        at(chamber.centre().x() + reachMm(), groundMm())))) {
            drawing.polyline(surface, Words.CHAMBERS);
            Marks.ground(drawing, surface);
        }
    }

    private void dimensions() {
        int depthMm = design.stack().depthMm();
        int workingMm = design.stack().workingHeightMm();
        int roofMm = design.stack().of(Layer.Kind.ROOF).get(0).topMm();
        SortedSet<Integer> heights = new TreeSet<>(List.of(0, design.axisMm(), workingMm, roofMm, depthMm));
        double leftMm = chamber.centre().x() - reachMm() - 60;
        List<Xy> points = heights.stream().map(height -> at(leftMm, height)).toList();
        heights.stream()
                .filter(height -> height != design.axisMm())
                .forEach(height -> drawing.line(
                        at(leftMm, height),
                        at(
                                height == depthMm
                                        ? chamber.opening().x()
                                        : chamber.centre().x() - chamber.alongMm() / 2.0,
                                height),
                        Pen.DIMENSIONS.weight(0.13)));
        Marks.dimensions(drawing, points, 3, WellDrawing.gaps(heights));
        Marks.dimension(drawing, points.get(0), points.get(points.size() - 1), 11, Words.whole(depthMm));
        double rightMm = chamber.centre().x() + reachMm();
        double wallMm = chamber.centre().x() + chamber.alongMm() / 2.0 + well.wallMm;
        Marks.levels(
                drawing,
                List.of(
                        Map.entry(at(rightMm, groundMm()), Decimals.fixed(0, 3)),
                        Map.entry(
                                at(wallMm, groundMm() - design.pipeDepthMm()),
                                Decimals.fixed(-design.pipeDepthMm() / 1000.0, 3)),
                        Map.entry(at(wallMm, 0), Decimals.fixed(-groundMm() / 1000.0, 3))),
                at(rightMm, 0).x() + 6,
                true);
    }

    private void cut(Box box, Layer layer) {
        drawing.rectangle(box, OUTLINE);
        (layer.kind() == Layer.Kind.COVER ? Hatch.CROSSED : Hatch.LINES).fill(drawing, box.corners());
    }
}
