package org.hydraft.drawing.display;

import java.util.List;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/**
 * How an item is drawn, and on which layer.
 *
 * @param rgb the colour as {@code 0xRRGGBB}
 * @param background whether it gives way to labels, as a base map, contours or a grid do
 */
public record Pen(Text layer, double weightMm, LineType type, int rgb, boolean background) {
    public static final int BLACK = 0x000000;
    public static final int GREY = 0x909090;
    public static final int BLUE = 0x0047AB;
    public static final int RED = 0xC01818;
    public static final int GREEN = 0x1B7A2E;
    public static final int BROWN = 0x8B5A2B;
    public static final int VIOLET = 0x7A2E9E;
    public static final int ORANGE = 0xC86400;

    private static final Messages TEXTS = Messages.of(Pen.class);
    public static final Pen THIN = on(TEXTS.text("layer.lines"));
    public static final Pen THICK = THIN.weight(0.5);
    public static final Pen TEXT = on(TEXTS.text("layer.text"));
    public static final Pen LABELS = on(TEXTS.text("layer.labels")).weight(0.18);
    public static final Pen DIMENSIONS = on(TEXTS.text("layer.dimensions")).weight(0.18);
    public static final Pen AXES = on(TEXTS.text("layer.axes")).weight(0.18).type(LineType.DASH_DOT);
    public static final Pen HATCHING = on(TEXTS.text("layer.hatching")).weight(0.18);
    public static final Pen GRID =
            on(TEXTS.text("layer.grid")).weight(0.13).colour(GREY).inBackground();
    public static final Pen TABLES = on(TEXTS.text("layer.tables"));
    public static final Pen FRAME = on(TEXTS.text("layer.frame"));

    /** Thin, solid and black. */
    public static Pen on(Text layer) {
        return new Pen(layer, 0.25, LineType.SOLID, BLACK, false);
    }

    /** One of a row of pens that differ in both colour and type, so that they can be told apart in a black print too. */
    public Pen series(int index) {
        List<Integer> colours = List.of(BLUE, RED, GREEN, VIOLET, ORANGE, BROWN, BLACK);
        LineType[] types = LineType.values();
        return colour(colours.get(index % colours.size())).type(types[index % types.length]);
    }

    public Pen layer(Text name) {
        return new Pen(name, weightMm, type, rgb, background);
    }

    public Pen weight(double mm) {
        return new Pen(layer, mm, type, rgb, background);
    }

    public Pen type(LineType lineType) {
        return new Pen(layer, weightMm, lineType, rgb, background);
    }

    public Pen colour(int colour) {
        return new Pen(layer, weightMm, type, colour, background);
    }

    public Pen inBackground() {
        return new Pen(layer, weightMm, type, rgb, true);
    }
}
