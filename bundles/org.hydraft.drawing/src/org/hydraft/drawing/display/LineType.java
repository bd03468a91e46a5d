package org.hydraft.drawing.display;

import java.util.List;

/** The line types of GOST 2.303. */
public enum LineType {
    SOLID(),
    DASHED(4.0, 1.5),
    DASH_DOT(8.0, 1.5, 0.5, 1.5),
    DASH_DOT_DOT(8.0, 1.5, 0.5, 1.5, 0.5, 1.5),
    LONG_DASHED(10.0, 2.0),
    DOTTED(0.7, 1.2);

    private final List<Double> dashesMm;

    LineType(Double... dashesMm) {
        this.dashesMm = List.of(dashesMm);
    }

    /** Dash and gap by turns; empty for a solid line. */
    public List<Double> dashesMm() {
        return dashesMm;
    }
}
