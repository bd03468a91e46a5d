package org.hydraft.drawing.sheet;

import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.display.Box;

/** The title blocks of GOST 21.101. */
public enum Form {
    /** Form 3. */
    DRAWING(55),
    /** Form 5. */
    FIRST_TEXT(40),
    /** Form 6. */
    FOLLOWING(15);

    private final double heightMm;

    Form(double heightMm) {
        this.heightMm = heightMm;
    }

    /** Where the title block lies on that paper. */
    public Box on(Paper paper) {
        return Box.sized(paper.frame().right() - Block.COLUMN_MM, paper.frame().bottom(), Block.COLUMN_MM, heightMm);
    }
}
