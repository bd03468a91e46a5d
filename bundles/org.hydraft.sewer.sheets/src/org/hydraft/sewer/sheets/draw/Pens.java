package org.hydraft.sewer.sheets.draw;

import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;

/** The layers of the sewer set. */
public final class Pens {
    private static final Messages TEXTS = Messages.of(Pens.class);

    /** The mark of a domestic sewer (GOST 21.704). */
    public static final Text MARK = TEXTS.text("mark");

    static final Pen PIPES = layer("pipes").weight(0.6).colour(Pen.BROWN);
    static final Pen MANHOLES = layer("manholes").weight(0.35);
    static final Pen GROUND = layer("ground");
    static final Pen CONTOURS = GROUND.weight(0.18).colour(Pen.ORANGE).inBackground();
    static final Pen GROUNDWATER =
            layer("groundwater").colour(Pen.BLUE).type(LineType.DASH_DOT).inBackground();
    static final Pen BLOCKS = layer("blocks").weight(0.35).colour(Pen.GREEN).inBackground();
    static final Pen CATCHMENTS =
            layer("catchments").weight(0.18).colour(Pen.GREEN).inBackground();
    static final Pen UTILITIES = layer("utilities").colour(Pen.BLUE).inBackground();

    private Pens() {}

    private static Pen layer(String name) {
        return Pen.on(TEXTS.text("layer." + name));
    }
}
