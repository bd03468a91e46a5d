package org.hydraft.wells.sheets;

import java.util.ArrayList;
import java.util.List;
import org.hydraft.core.text.Language;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.mark.Marks;
import org.hydraft.wells.model.detail.Chamber;
import org.hydraft.wells.model.detail.Outlet;
import org.hydraft.wells.model.detail.Piece;
import org.hydraft.wells.model.detail.Piece.Role;
import org.hydraft.wells.model.detail.Port;
import org.hydraft.wells.model.detail.Spot;
import org.hydraft.wells.model.detail.WellDesign;
import org.hydraft.wells.model.input.DeviceKind;

/** A well on the detailing scheme, in the signs of GOST 21.205 and 21.704, with the middle of its chamber at the origin. */
final class WellSymbol {
    static final Pen LINE = Words.PIPES.weight(1);
    private static final Pen SIGN = Words.FITTINGS.weight(0.35);
    private static final Projection VIEW = new Projection(true, 80);
    private static final int PAST_WALL_MM = 200;
    private static final double HALF_MM = 1.6;

    private WellSymbol() {}

    static double radiusMm(WellDesign design) {
        return VIEW.mm(design.chamber().plan().lengthMm() / 2.0 + PAST_WALL_MM);
    }

    static Xy at(WellDesign design, Spot spot) {
        return VIEW.at(spot).minus(VIEW.at(design.chamber().centre()));
    }

    /** Where the pipe of an outlet leaves the symbol. */
    static Xy end(WellDesign design, Outlet outlet) {
        return at(
                design,
                design.chamber().wall(outlet.port().face(), outlet.port().direction(), PAST_WALL_MM));
    }

    /** For the leader of a piece. */
    static Xy pointOn(WellDesign design, Piece piece) {
        Port first = piece.ports().get(0);
        return at(
                design,
                switch (piece.role()) {
                    case ADAPTER -> first.face().moved(first.direction(), -170);
                    case BODY -> first.face().moved(first.direction(), -110);
                    default -> piece.centre();
                });
    }

    static Drawing of(WellDesign design, Language language) {
        Drawing drawing = new Drawing(language);
        Chamber chamber = design.chamber();
        Xy half = VIEW.at(chamber.alongMm() / 2.0, chamber.acrossMm() / 2.0);
        if (chamber.plan().round()) {
            drawing.circle(Xy.ORIGIN, half.x(), Words.CHAMBERS.inBackground());
        } else {
            drawing.rectangle(new Box(-half.x(), -half.y(), half.x(), half.y()), Words.CHAMBERS.inBackground());
        }
        design.pieces().forEach(piece -> piece(drawing, design, piece));
        for (Outlet outlet : design.outlets()) {
            Spot from = design.pieces().stream()
                    .filter(piece ->
                            piece.role() == Role.ADAPTER && piece.ports().contains(outlet.port()))
                    .map(piece -> piece.ports().get(0).face())
                    .findFirst()
                    .orElse(outlet.port().face());
            Xy end = end(design, outlet);
            drawing.line(
                    at(design, from)
                            .plus(Xy.polar(0.4, outlet.port().direction().angleDeg())),
                    end,
                    outlet.device() == null ? LINE : SIGN.weight(0.5));
            if (outlet.device() != null) {
                tip(drawing, end, outlet.port().direction().angleDeg(), outlet.device() == DeviceKind.STANDPIPE);
            }
        }
        return drawing;
    }

    private static void piece(Drawing drawing, WellDesign design, Piece piece) {
        Xy centre = at(design, piece.centre());
        List<Port> level = piece.ports().stream()
                .filter(port -> port.direction().isLevel())
                .toList();
        if (level.isEmpty()) {
            upright(drawing, centre, piece.role());
            return;
        }
        List<Xy> ends = new ArrayList<>();
        for (Port port : level) {
            Xy end = at(design, port.face())
                    .minus(Xy.polar(0.35, port.direction().angleDeg()));
            ends.add(end);
            joint(drawing, end, port.direction().angleDeg(), port.end());
        }
        switch (piece.role()) {
            case BODY -> ends.forEach(end -> drawing.line(centre, end, LINE));
            case VALVE -> valve(drawing, ends.get(0), ends.get(1));
            case REDUCER -> {
                int large = level.get(0).dnMm() > level.get(1).dnMm() ? 0 : 1;
                reducer(drawing, ends.get(large), ends.get(1 - large));
            }
            case EXPANSION_JOINT -> gland(drawing, ends.get(0), ends.get(1));
            default -> {
                // Its flange is all that there is to see.
            }
        }
    }

    static void upright(Drawing drawing, Xy centre, Role role) {
        if (role == Role.HYDRANT) {
            drawing.circle(centre, 1.9, SIGN).fill(Courses.arc(centre, 1.9, 90, 180), SIGN);
        } else if (role == Role.APPARATUS) {
            drawing.circle(centre, 1.9, SIGN);
        }
    }

    static void joint(Drawing drawing, Xy at, double outDeg, Port.End end) {
        Xy across = Xy.polar(HALF_MM + 0.3, outDeg + 90);
        if (end == Port.End.FLANGE) {
            drawing.line(at.plus(across), at.minus(across), SIGN);
        } else if (end == Port.End.SOCKET) {
            drawing.polyline(Courses.arc(at.plus(Xy.polar(HALF_MM, outDeg)), HALF_MM, outDeg + 90, 180), SIGN);
        }
    }

    static void valve(Drawing drawing, Xy from, Xy to) {
        Xy across = Xy.polar(HALF_MM, from.angleDegTo(to) + 90);
        Xy middle = from.towards(to, 0.5);
        drawing.polygon(List.of(from.plus(across), to.minus(across), to.plus(across), from.minus(across)), SIGN)
                .line(middle.plus(across), middle.minus(across), SIGN);
    }

    static void reducer(Drawing drawing, Xy large, Xy small) {
        Xy across = Xy.polar(HALF_MM, large.angleDegTo(small) + 90);
        drawing.polygon(List.of(large.plus(across), small, large.minus(across)), SIGN);
    }

    static void gland(Drawing drawing, Xy from, Xy to) {
        Xy across = Xy.polar(1.2, from.angleDegTo(to) + 90);
        Xy near = from.towards(to, 0.3);
        Xy far = from.towards(to, 0.7);
        drawing.line(from, near, LINE)
                .line(far, to, LINE)
                .polygon(List.of(near.plus(across), far.plus(across), far.minus(across), near.minus(across)), SIGN);
    }

    /** The end of an outlet: an arrow, or the ring of a standpipe. */
    static void tip(Drawing drawing, Xy at, double outDeg, boolean standpipe) {
        if (standpipe) {
            drawing.circle(at.plus(Xy.polar(1.2, outDeg)), 1.2, SIGN);
        } else {
            Marks.arrowhead(drawing, at.plus(Xy.polar(2.5, outDeg)), outDeg, 3, SIGN);
        }
    }

    /** A hatched wedge behind a bend. */
    static void block(Drawing drawing, Xy at, double outDeg) {
        Xy left = at.plus(Xy.polar(3.5, outDeg + 30));
        Xy right = at.plus(Xy.polar(3.5, outDeg - 30));
        drawing.polygon(List.of(at, left, right), SIGN)
                .line(at.towards(left, 0.5), right, Pen.HATCHING)
                .line(at.towards(left, 0.8), left.towards(right, 0.4), Pen.HATCHING);
    }

    static void sleeve(Drawing drawing, Xy from, Xy to) {
        Xy across = Xy.polar(1.1, from.angleDegTo(to) + 90);
        drawing.polygon(
                List.of(from.plus(across), to.plus(across), to.minus(across), from.minus(across)), Words.CHAMBERS);
    }
}
