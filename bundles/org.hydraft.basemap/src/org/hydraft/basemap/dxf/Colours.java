package org.hydraft.basemap.dxf;

/** The colour index of AutoCAD, on a white ground. */
final class Colours {
    static final int BY_BLOCK = 0;
    static final int INK = 7;
    static final int BY_LAYER = 256;

    private static final int[] FIRST = {
        0, 0xff0000, 0xffff00, 0x00ff00, 0x00ffff, 0x0000ff, 0xff00ff, 0, 0x808080, 0xc0c0c0
    };
    private static final double[] BRIGHTNESS = {255, 204, 153, 127, 76};
    private static final int FIRST_GREY = 250;

    private Colours() {}

    /** From 10 on, each ten are a hue, 15° apart, in five brightnesses, each full and pale. */
    static int rgb(int index) {
        if (index < 0 || index >= 255) {
            return 0;
        }
        if (index < FIRST.length) {
            return FIRST[index];
        }
        if (index >= FIRST_GREY) {
            return 0x010101 * (51 + 41 * (index - FIRST_GREY));
        }
        double hueSixths = (index / 10 - 1) / 4.0;
        double saturation = index % 2 == 0 ? 1 : 0.5;
        int rgb = 0;
        for (int phase : new int[] {5, 3, 1}) {
            double turn = (phase + hueSixths) % 6;
            double dip = Math.max(0, Math.min(1, Math.min(turn, 4 - turn)));
            rgb = rgb << 8 | (int) (BRIGHTNESS[index % 10 / 2] * (1 - saturation * dip));
        }
        return rgb;
    }
}
