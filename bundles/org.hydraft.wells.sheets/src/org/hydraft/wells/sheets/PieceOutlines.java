package org.hydraft.wells.sheets;

import java.util.List;
import java.util.Optional;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.wells.model.detail.Piece;
import org.hydraft.wells.model.detail.Port;
import org.hydraft.wells.model.detail.Port.End;

/** Draws pieces to scale. Their faces and flanges are true; the shapes between them are conventional. */
final class PieceOutlines {
    private static final double FLANGE_MM = 28;
    private static final double SOCKET_MM = 100;
    private static final Pen PEN = Words.FITTINGS;
    private static final Pen FINE = PEN.weight(0.25);

    private final Drawing drawing;
    private final Projection view;

    PieceOutlines(Drawing drawing, Projection view) {
        this.drawing = drawing;
        this.view = view;
    }

    void draw(Piece piece) {
        List<Port> ports = piece.ports().stream()
                .filter(port -> view.shows(port.direction()))
                .toList();
        if (ports.isEmpty()) {
            drawFromAbove(piece);
            return;
        }
        ports.forEach(this::rim);
        Port first = ports.get(0);
        switch (piece.role()) {
            case BODY -> body(piece, ports);
            case REDUCER -> sides(first, ports.get(1), 1);
            case VALVE -> valve(piece, first, ports.get(1));
            case EXPANSION_JOINT -> gland(piece, first, ports.get(1));
            case HYDRANT -> upright(first, piece.heightMm(), first.outerMm(), 120);
            case APPARATUS -> upright(first, piece.heightMm(), first.rimMm() + 40, 60);
            default -> {
                // A blind is all flange, and an adapter is drawn with its pipe.
            }
        }
    }

    private void drawFromAbove(Piece piece) {
        if (piece.role() == Piece.Role.HYDRANT) {
            Xy centre = view.at(piece.centre());
            drawing.fill(Courses.arc(centre, view.mm(piece.ports().get(0).outerMm() / 2.0), 90, 180), PEN);
        }
    }

    private static double depthMm(Port port) {
        return port.end() == End.SOCKET ? SOCKET_MM : FLANGE_MM;
    }

    private void rim(Port port) {
        if (port.end() != End.PLAIN) {
            drawing.polygon(
                    view.band(port, -depthMm(port), 0, port.end() == End.SOCKET ? port.outerMm() + 90 : port.rimMm()),
                    PEN);
        }
    }

    /** Each barrel stops where it meets another. Ends that face the viewer are circles. */
    private void body(Piece piece, List<Port> ports) {
        for (Port port : ports) {
            double reachMm = view.at(port.face()).distance(view.at(piece.centre())) * view.denominator();
            boolean through = ports.stream()
                    .anyMatch(other -> other.direction() == port.direction().opposite());
            for (int side : List.of(-1, 1)) {
                Xy aside = view.off(port, 0, side).minus(view.at(port.face()));
                Optional<Port> meeting = ports.stream()
                        .filter(other -> view.at(other.direction().unit()).distance(aside) < 1e-6)
                        .findFirst();
                double startMm =
                        meeting.map(other -> other.outerMm() / 2.0).orElse(through ? 0 : -port.outerMm() / 2.0);
                drawing.line(
                        view.off(port, startMm - reachMm, side * port.outerMm() / 2.0),
                        view.off(port, -depthMm(port), side * port.outerMm() / 2.0),
                        PEN);
            }
        }
        piece.ports().stream()
                .filter(port -> !view.shows(port.direction()))
                .findFirst()
                .ifPresent(port -> drawing.circle(view.at(port.face()), view.mm(port.rimMm() / 2.0), FINE)
                        .circle(view.at(port.face()), view.mm(port.outerMm() / 2.0), PEN));
    }

    /** @param crossed -1 for lines that cross, as those of a valve do */
    private void sides(Port one, Port other, int crossed) {
        for (int side : List.of(-1, 1)) {
            drawing.line(
                    view.off(one, -FLANGE_MM, side * one.outerMm() / 2.0),
                    view.off(other, -FLANGE_MM, -crossed * side * other.outerMm() / 2.0),
                    PEN);
        }
    }

    private void valve(Piece piece, Port one, Port other) {
        sides(one, other, -1);
        Xy centre = view.at(piece.centre());
        double wheel = view.mm(60 + 0.4 * one.dnMm());
        if (view.fromAbove() || !one.direction().isLevel()) {
            Xy half = view.off(one, 0, one.outerMm() / 2.0).minus(view.at(one.face()));
            drawing.line(centre.plus(half), centre.minus(half), PEN);
            return;
        }
        double height = view.mm(piece.heightMm());
        double bonnet = view.mm(30 + 0.2 * one.dnMm());
        Box box = new Box(
                        -bonnet,
                        view.mm(one.rimMm() / 2.0),
                        bonnet,
                        Math.max(0.6 * height, view.mm(one.rimMm() / 2.0 + 40)))
                .moved(centre);
        drawing.line(centre, centre.plus(0, box.bottom() - centre.y()), PEN)
                .rectangle(box, PEN)
                .line(new Xy(centre.x(), box.top()), centre.plus(0, height), PEN)
                .line(centre.plus(-wheel, 0.9 * height), centre.plus(wheel, 0.9 * height), PEN.weight(0.7));
    }

    private void gland(Piece piece, Port one, Port other) {
        double thirdMm = one.face().distanceMm(other.face()) / 3;
        for (Port port : piece.ports()) {
            drawing.polygon(view.band(port, -thirdMm, -FLANGE_MM, port.outerMm()), PEN);
        }
        drawing.polygon(view.band(one, -2 * thirdMm, -thirdMm, one.outerMm() + 90), PEN);
    }

    /** A body with a narrower cap. */
    private void upright(Port foot, int heightMm, double widthMm, double capMm) {
        drawing.polygon(view.band(foot, capMm - heightMm, -FLANGE_MM, widthMm), PEN)
                .polygon(view.band(foot, -heightMm, capMm - heightMm, 0.7 * widthMm), PEN);
    }

    /** The adapter and its pipe from the last flange to a point, where they are broken off. */
    void pipe(Port last, double backMm, double outMm) {
        double halfMm = last.outerMm() / 2.0;
        double fromMm = Math.min(0, FLANGE_MM - backMm);
        for (int side : List.of(-1, 1)) {
            drawing.line(view.off(last, fromMm, side * halfMm), view.off(last, outMm, side * halfMm), Words.PIPES);
        }
        drawing.polyline(
                List.of(
                        view.off(last, outMm, halfMm),
                        view.off(last, outMm + 35, halfMm / 3),
                        view.off(last, outMm - 35, -halfMm / 3),
                        view.off(last, outMm, -halfMm)),
                FINE);
        if (last.end() == End.PLAIN && backMm > 3 * FLANGE_MM && outMm > 0) {
            drawing.polygon(view.band(last, -SOCKET_MM, 0, last.outerMm() + 90), FINE);
        }
    }
}
