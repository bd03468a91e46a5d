package org.hydraft.dam.sheets;

import java.util.List;
import java.util.Optional;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.section.Lines;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.slope.Slip;
import org.hydraft.dam.model.slope.SlipCircle;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;

/** Draws slip surfaces. */
public record SlipPainter(Drawing drawing, Viewport view, Section section) {
    private static final Messages TEXTS = Messages.of(SlipPainter.class);
    private static final double NUMBERS_APART_MM = 12;

    /** The method, the shape and the factor. */
    public static Text name(Slip slip) {
        return TEXTS.text(
                slip.circle().isPresent() ? "circleBy" : "polylineBy",
                slip.method().label(),
                slip.factor());
    }

    /** The circle's centre, unless it is too far from the section to be shown with it. */
    public static Optional<PlanPoint> centreInView(Section section, Slip slip) {
        double reachM = 0.6 * (section.rightM() - section.leftM());
        return slip.circle()
                .map(SlipCircle::centre)
                .filter(at -> at.yM() < section.topM() + reachM
                        && at.xM() > section.leftM() - reachM / 4
                        && at.xM() < section.rightM() + reachM / 4);
    }

    public void surface(Slip slip, Pen pen) {
        drawing.polyline(view.along(slip.base()), pen);
    }

    public void slices(Slip slip) {
        for (PlanPoint foot : slip.base()) {
            drawing.line(
                    view.at(foot), view.at(foot.xM(), Math.max(foot.yM(), section.groundM(foot.xM()))), Pens.SLICES);
        }
    }

    /** From the centre to both ends. */
    public void radii(Slip slip, Pen pen) {
        centreInView(section, slip).map(view::at).ifPresent(centre -> {
            Pen thin = pen.weight(0.18).type(LineType.DASH_DOT);
            drawing.polyline(
                    List.of(
                            view.at(slip.base().get(0)),
                            centre,
                            view.at(slip.base().get(slip.base().size() - 1))),
                    thin);
            drawing.disc(centre, 0.7, pen);
        });
    }

    /** The factor, and the numbers of as many slices as have room. */
    void label(Slip slip, String key) {
        List<Edge> feet = Lines.edges(slip.base());
        Xy last = view.at(slip.base().get(0)).plus(0, NUMBERS_APART_MM);
        for (int i = 0; i < feet.size(); i++) {
            Xy at = view.at(feet.get(i).at(0.5));
            if ((i == 0 || (i + 1) % 5 == 0) && at.distance(last) >= NUMBERS_APART_MM) {
                drawing.disc(at, 0.5, Pens.SLIP)
                        .label(Label.at(key + "/slice/" + (i + 1), at, 0.6, List.of(Text.of(String.valueOf(i + 1)))));
                last = at;
            }
        }
        PlanPoint anchor = centreInView(section, slip).orElse(slip.base().get(0));
        drawing.label(Label.at(key + "/factor", view.at(anchor), 1.5, List.of(name(slip)))
                .lettered(Lettering.HEADING));
    }
}
