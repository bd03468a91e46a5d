package org.hydraft.drain.sheets;

import org.hydraft.core.text.Messages;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;

/** The layers of the drainage's drawings. */
final class Pens {
    private static final Messages TEXTS = Messages.of(Pens.class);

    static final Pen SIPHON = Pen.on(TEXTS.text("layer.siphons")).weight(0.7);
    static final Pen PIPEWORK = SIPHON.weight(0.35);
    static final Pen WELL = Pen.on(TEXTS.text("layer.wells")).weight(0.35);
    static final Pen OVERDRAWN = WELL.colour(Pen.RED);
    static final Pen CHAMBER = Pen.on(TEXTS.text("layer.chambers")).weight(0.5);
    static final Pen WATER = Pen.on(TEXTS.text("layer.water")).colour(Pen.BLUE).weight(0.35);
    static final Pen STATIC = WATER.weight(0.25).type(LineType.DASH_DOT);
    static final Pen CONTOUR = WATER.weight(0.25).inBackground();
    static final Pen GROUND = Pen.on(TEXTS.text("layer.ground")).colour(Pen.BROWN);
    static final Pen AREA = Pen.on(TEXTS.text("layer.areas"))
            .colour(Pen.GREEN)
            .weight(0.35)
            .type(LineType.DASHED)
            .inBackground();

    private Pens() {}
}
