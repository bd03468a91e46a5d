package org.hydraft.wells.sheets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.chambers.Layer;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.mark.Hatch;
import org.hydraft.drawing.mark.Marks;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.wells.model.detail.Chamber;
import org.hydraft.wells.model.detail.Clearance;
import org.hydraft.wells.model.detail.DetailedWell;
import org.hydraft.wells.model.detail.Direction;
import org.hydraft.wells.model.detail.Outlet;
import org.hydraft.wells.model.detail.Piece;
import org.hydraft.wells.model.detail.Piece.Role;
import org.hydraft.wells.model.detail.Port;
import org.hydraft.wells.model.detail.Spot;
import org.hydraft.wells.model.detail.WellDesign;

/** The plan and the section of a well at 1:25, for its sheet and for its editor. Their labels are yet to be placed. */
public final class WellDrawing {
    public static final Scale SCALE = new Scale(25);

    static final int PAST_WALL_MM = 300;
    static final double POSITION_MM = 3.5;
    private static final Projection PLAN = new Projection(true, SCALE.denominator());

    final WellDesign design;
    final Chamber chamber;
    final Positions positions;
    final String key;
    final int wallMm;
    private final Language language;

    public WellDrawing(DetailedWell well, Positions positions, Language language) {
        design = well.design();
        chamber = design.chamber();
        this.positions = positions;
        this.language = language;
        key = "well/" + well.id();
        Layer wall = design.stack().layers().get(1);
        wallMm = (wall.outerMm() - wall.innerMm()) / 2;
    }

    /** Where a point of the well is in the plan. */
    public static Xy inPlan(Spot spot) {
        return PLAN.at(spot);
    }

    /** What a piece covers in the plan, within the walls. */
    public Box inPlan(Piece piece) {
        List<Xy> corners = new ArrayList<>();
        for (Port port : piece.role() == Role.ADAPTER ? piece.ports().subList(0, 1) : piece.ports()) {
            corners.addAll(
                    port.direction().isLevel()
                            ? PLAN.band(port, piece.role() == Role.ADAPTER ? -300 : -40, 0, port.rimMm())
                            : Box.around(List.of(PLAN.at(port.face())))
                                    .grown(PLAN.mm(port.rimMm() / 2.0))
                                    .corners());
        }
        return Box.around(corners);
    }

    /** What the pipe of an outlet covers in the plan, from the wall outwards. */
    public Box inPlan(Outlet outlet) {
        double outMm = toWallMm(outlet.port(), wallMm + PAST_WALL_MM);
        return Box.around(PLAN.band(
                outlet.port(),
                outMm - wallMm - PAST_WALL_MM,
                outMm,
                outlet.port().outerMm() + 60));
    }

    public Drawing section() {
        return new WellSection(this, new Drawing(language)).draw();
    }

    /** @param outletName what to write by the pipe of an outlet, besides its size */
    public Drawing plan(Function<Outlet, List<Text>> outletName) {
        Drawing drawing = new Drawing(language);
        walls(drawing);
        PieceOutlines outlines = new PieceOutlines(drawing, PLAN);
        for (int i = 0; i < design.pieces().size(); i++) {
            Piece piece = design.pieces().get(i);
            outlines.draw(piece);
            if (piece.centre().z() == 0 || !WellSection.shows(piece)) {
                drawing.label(positions.label(
                        key + "/plan/" + i, pointOn(piece, PLAN), piece.part().mark(), POSITION_MM));
            }
        }
        for (Outlet outlet : design.outlets()) {
            double outMm = pipe(drawing, PLAN, outlet);
            drawing.label(Label.at(
                    key + "/outlet/" + design.outlets().indexOf(outlet),
                    PLAN.off(outlet.port(), outMm + 60, 0),
                    1,
                    Stream.concat(Stream.of(Words.outlet(outlet)), outletName.apply(outlet).stream())
                            .toList()));
        }
        drawing.circle(
                PLAN.at(chamber.opening()),
                PLAN.mm(350),
                Words.CHAMBERS.type(LineType.DASHED).weight(0.18));
        dimensions(drawing);
        broken(drawing);
        return titled(drawing, Words.say("plan"));
    }

    static Drawing titled(Drawing drawing, Text title) {
        Box bounds = drawing.bounds();
        return drawing.text(title, new Xy(bounds.centre().x(), bounds.top() + 8), Lettering.HEADING.centred());
    }

    /** A point of a piece for its leader to start from. */
    static Xy pointOn(Piece piece, Projection view) {
        Port first = piece.ports().get(0);
        if (!view.shows(first.direction())) {
            return view.at(piece.centre());
        }
        double quarterMm = first.outerMm() / 3.0;
        return switch (piece.role()) {
            case ADAPTER -> view.off(first, -Math.min(150, first.face().distanceMm(piece.centre())), quarterMm);
            case HYDRANT, APPARATUS -> view.off(first, -0.7 * piece.heightMm(), 0);
            case BLIND, STANDPIPE -> view.off(first, -14, quarterMm);
            case VALVE -> view.off(first, -55, 0);
            default -> view.off(first, -120, quarterMm);
        };
    }

    double toWallMm(Port port, int behindMm) {
        Spot wall = chamber.wall(port.face(), port.direction(), behindMm);
        Spot unit = port.direction().unit();
        return (double) (wall.x() - port.face().x()) * unit.x()
                + (wall.y() - port.face().y()) * unit.y();
    }

    /** Returns how far out of its port the pipe is drawn. */
    double pipe(Drawing drawing, Projection view, Outlet outlet) {
        Port last = outlet.port();
        double backMm = design.pieces().stream()
                .filter(piece -> piece.role() == Role.ADAPTER && piece.ports().contains(last))
                .mapToDouble(piece -> piece.ports().get(0).face().distanceMm(last.face()))
                .sum();
        double outMm = Math.max(100 - backMm, toWallMm(last, wallMm + PAST_WALL_MM));
        new PieceOutlines(drawing, view).pipe(last, last.end() == Port.End.SOCKET ? 0 : backMm, outMm);
        drawing.line(view.off(last, -backMm, 0), view.off(last, outMm + 50, 0), Pen.AXES);
        return outMm;
    }

    private void walls(Drawing drawing) {
        List<List<Xy>> rings = new ArrayList<>(List.of(face(0), face(wallMm)));
        rings.forEach(ring -> drawing.polygon(ring, Words.CHAMBERS.weight(0.35)));
        for (Outlet outlet : design.outlets()) {
            Port port = outlet.port();
            Spot left = port.face().moved(port.direction().left(), port.outerMm() / 2);
            Spot right = port.face().moved(port.direction().left(), -port.outerMm() / 2);
            rings.add(Stream.of(
                            chamber.wall(left, port.direction(), 0),
                            chamber.wall(port.face(), port.direction(), 0),
                            chamber.wall(right, port.direction(), 0),
                            chamber.wall(right, port.direction(), wallMm),
                            chamber.wall(port.face(), port.direction(), wallMm),
                            chamber.wall(left, port.direction(), wallMm))
                    .map(PLAN::at)
                    .toList());
        }
        Hatch.LINES.fill(drawing, rings, Pen.HATCHING);
    }

    private List<Xy> face(int behindMm) {
        return chamber.plan().round()
                ? Courses.arc(PLAN.at(chamber.centre()), PLAN.mm(chamber.alongMm() / 2.0 + behindMm), 0, 360)
                : inside().grown(PLAN.mm(behindMm)).corners();
    }

    private Box inside() {
        Xy half = PLAN.at(chamber.alongMm() / 2.0, chamber.acrossMm() / 2.0);
        return new Box(-half.x(), -half.y(), half.x(), half.y()).moved(PLAN.at(chamber.centre()));
    }

    /** From wall to wall through the faces of the run; and across, through those of the furthest-reaching line on each side. */
    private void dimensions(Drawing drawing) {
        List<Port> faces = design.pieces().stream()
                .filter(piece -> piece.role() != Role.ADAPTER && piece.centre().z() == 0)
                .flatMap(piece -> piece.ports().stream())
                .filter(port -> port.direction().isLevel())
                .toList();
        SortedMap<Integer, Spot> along = new TreeMap<>();
        SortedMap<Integer, Spot> across = new TreeMap<>(Map.of(0, Spot.ORIGIN));
        faces.stream()
                .filter(port -> port.face().y() == 0)
                .forEach(port -> along.put(port.face().x(), port.face()));
        faces.stream()
                .filter(port -> port.face().x() == 0)
                .findAny()
                .filter(port -> along.size() == 1)
                .ifPresent(port -> along.put(0, Spot.ORIGIN));
        List<Spot> sideways = faces.stream()
                .filter(port -> port.direction().unit().y() != 0)
                .map(Port::face)
                .toList();
        for (int side : List.of(-1, 1)) {
            sideways.stream()
                    .filter(face -> face.y() * side > 0)
                    .max(Comparator.comparingInt(face -> face.y() * side))
                    .ifPresent(far -> sideways.stream()
                            .filter(face -> face.x() == far.x() && face.y() * side > 0)
                            .forEach(face -> across.put(face.y(), face)));
        }
        Spot centre = chamber.centre();
        along.put(centre.x() - chamber.alongMm() / 2, centre.moved(Direction.WEST, chamber.alongMm() / 2));
        along.put(centre.x() + chamber.alongMm() / 2, centre.moved(Direction.EAST, chamber.alongMm() / 2));
        across.put(centre.y() - chamber.acrossMm() / 2, centre.moved(Direction.SOUTH, chamber.acrossMm() / 2));
        across.put(centre.y() + chamber.acrossMm() / 2, centre.moved(Direction.NORTH, chamber.acrossMm() / 2));
        Box outside = inside().grown(PLAN.mm(wallMm + PAST_WALL_MM) + 9);
        chain(drawing, along, spot -> new Xy(PLAN.at(spot).x(), outside.bottom()), -1);
        chain(drawing, across, spot -> new Xy(outside.left() - 4, PLAN.at(spot).y()), 1);
    }

    private void chain(Drawing drawing, SortedMap<Integer, Spot> spots, Function<Spot, Xy> onLine, int side) {
        List<Xy> points = spots.values().stream().map(onLine).toList();
        spots.values()
                .forEach(spot -> drawing.line(
                        PLAN.at(spot),
                        onLine.apply(spot),
                        Pen.DIMENSIONS.weight(0.13).inBackground()));
        Marks.dimensions(drawing, points, side * 3, gaps(spots.keySet()));
        int wholeMm = spots.lastKey() - spots.firstKey();
        Marks.dimension(
                drawing,
                points.get(0),
                points.get(points.size() - 1),
                side * 11,
                Text.of((chamber.plan().round() ? "Ø" : "") + wholeMm));
    }

    static List<Text> gaps(Collection<Integer> rising) {
        List<Integer> marks = List.copyOf(rising);
        return IntStream.range(1, marks.size())
                .mapToObj(i -> Words.whole(marks.get(i) - marks.get(i - 1)))
                .toList();
    }

    private void broken(Drawing drawing) {
        List<Clearance> broken = design.brokenClearances();
        for (Clearance clearance : broken) {
            Xy to = PLAN.at(clearance.to());
            drawing.line(PLAN.at(clearance.from()), to, Words.BROKEN)
                    .circle(to, 1.5, Words.BROKEN)
                    .label(Label.at(
                                    key + "/broken/" + broken.indexOf(clearance),
                                    to,
                                    2,
                                    List.of(Words.say("short", Math.ceil(chamber.excessMm(clearance.to())))))
                            .lettered(Lettering.NORMAL.pen(Words.BROKEN.weight(0.25))));
        }
    }
}
