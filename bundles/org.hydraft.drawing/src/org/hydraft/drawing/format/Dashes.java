package org.hydraft.drawing.format;

import java.util.List;
import org.hydraft.drawing.display.Pen;

/** The dash pattern of a pen, as graphics libraries take it. */
final class Dashes {
    private Dashes() {}

    static float[] of(Pen pen) {
        List<Double> dashesMm = pen.type().dashesMm();
        float[] dashes = new float[dashesMm.size()];
        for (int i = 0; i < dashes.length; i++) {
            dashes[i] = dashesMm.get(i).floatValue();
        }
        return dashes;
    }
}
