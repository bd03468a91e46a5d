package org.hydraft.dam.sheets;

import org.hydraft.core.text.Messages;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;

/** The pens of a dam's drawings. */
public final class Pens {
    private static final Messages TEXTS = Messages.of(Pens.class);

    public static final Pen ZONES = Pen.on(TEXTS.text("layer.zones")).weight(0.35);
    public static final Pen GROUND = ZONES.weight(0.6);
    public static final Pen HATCH = Pen.HATCHING.inBackground();
    public static final Pen WATER = Pen.on(TEXTS.text("layer.water")).colour(Pen.BLUE);
    public static final Pen PHREATIC = WATER.weight(0.6);
    public static final Pen MESH =
            Pen.on(TEXTS.text("layer.mesh")).weight(0.09).colour(Pen.GREY).inBackground();
    public static final Pen EQUIPOTENTIAL = Pen.on(TEXTS.text("layer.net"))
            .colour(Pen.GREEN)
            .type(LineType.DASHED)
            .inBackground();
    public static final Pen FLOW =
            Pen.on(TEXTS.text("layer.net")).colour(Pen.VIOLET).inBackground();
    public static final Pen SLIP =
            Pen.on(TEXTS.text("layer.slips")).colour(Pen.RED).weight(0.7);
    public static final Pen SLICES = SLIP.weight(0.13).inBackground();
    public static final Pen CONCRETE = Pen.on(TEXTS.text("layer.spillway")).weight(0.6);

    private Pens() {}
}
