package org.hydraft.ui.network.paint;

import org.eclipse.swt.graphics.Color;
import org.hydraft.core.results.Severity;
import org.hydraft.ui.network.results.Theme;

/** The colours of the plan, as 0xRRGGBB. */
public final class Inks {
    public static final int PAPER = 0xffffff;
    public static final int TEXT = 0x1f2933;
    public static final int RESULT_TEXT = 0x0b4f94;
    public static final int STALE = 0xa9b0b8;
    public static final int PLAIN = 0x44546a;
    public static final int FRAME = 0xc3cad3;
    public static final int SELECTION = 0x1673c4;
    public static final int SELECTION_HALO = 0x9fd8ff;
    public static final int ROUTE = 0xe2d3f7;
    public static final int SNAP = 0x0a9a3c;
    public static final int ERROR = 0xd92d20;
    public static final int WARNING = 0xf5a300;
    public static final int DECISIVE = 0xe0187f;

    private Inks() {}

    static int of(Severity severity) {
        return severity == Severity.ERROR ? ERROR : WARNING;
    }

    /** A colour with a share of another in it. */
    static int mix(int rgb, int other, double share) {
        int mixed = 0;
        for (int shift = 0; shift <= 16; shift += 8) {
            mixed |= (int) Math.round((rgb >> shift & 0xff) * (1 - share) + (other >> shift & 0xff) * share) << shift;
        }
        return mixed;
    }

    /** Stale colours are nearly grey. */
    static int aged(int rgb, Theme theme) {
        return theme.isStale() ? mix(rgb, STALE, 0.8) : rgb;
    }

    static Color colour(int rgb) {
        return new Color(rgb >> 16 & 0xff, rgb >> 8 & 0xff, rgb & 0xff);
    }
}
