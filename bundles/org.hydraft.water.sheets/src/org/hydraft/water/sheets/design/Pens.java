package org.hydraft.water.sheets.design;

import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;

/** The layers of the water set. */
public final class Pens {
    private static final Messages TEXTS = Messages.of(Pens.class);

    /** The mark of a drinking-water network (GOST 21.704). */
    public static final Text MARK = TEXTS.text("mark");

    public static final Pen PIPES = layer("pipes").weight(0.7).colour(Pen.BLUE);
    public static final Pen FLOWS = layer("flows").colour(Pen.BLUE);
    public static final Pen NODES = layer("nodes").weight(0.35);
    public static final Pen ALERTS = layer("alerts").weight(0.5).colour(Pen.RED);
    public static final Pen RINGS = layer("rings").colour(Pen.GREEN);
    public static final Pen HEADS = layer("heads").weight(0.5);
    public static final Pen GROUND = layer("ground").colour(Pen.BROWN);
    public static final Pen ZONES =
            layer("zones").colour(Pen.GREEN).type(LineType.DASH_DOT).inBackground();
    public static final Pen STRUCTURES = layer("structures").weight(0.5);
    public static final Pen WATER = layer("water").colour(Pen.BLUE);

    private Pens() {}

    private static Pen layer(String name) {
        return Pen.on(TEXTS.text("layer." + name));
    }
}
