package org.hydraft.drawing.block;

import java.util.Optional;
import org.hydraft.core.text.Language;
import org.hydraft.drawing.display.Drawing;

/** Something that is set in a column, and may run on to the next. */
@FunctionalInterface
public interface Block {
    /** The width of the title block, and so of the column above it. */
    double COLUMN_MM = 185;

    /** What was drawn, anywhere in its own coordinates, and what is left for the next column. */
    record Piece(Drawing drawing, Optional<Block> rest) {}

    /** As much as fits that height, but at least something: what cannot be divided may come out higher. */
    Piece draw(Language language, double roomMm);

    default Drawing drawWhole(Language language) {
        return draw(language, Double.POSITIVE_INFINITY).drawing();
    }

    /** A figure that is never divided. */
    static Block of(Drawing figure) {
        return (language, roomMm) -> new Piece(figure, Optional.empty());
    }
}
