package org.hydraft.drawing.sheet;

import java.util.List;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Block;

/** Puts figures and blocks on pages. */
public final class Pages {
    private Pages() {}

    /** Blocks in columns, on the smallest paper that holds them, or else on several pages. */
    public static List<Page> of(SheetContext context, String id, Text title, List<Block> blocks) {
        return text(context, id, title, Paper.A3, Form.DRAWING, blocks);
    }

    /** A text document such as a specification: blocks from the frame's upper left corner, later pages in form 6. */
    public static List<Page> text(
            SheetContext context, String id, Text title, Paper paper, Form first, List<Block> blocks) {
        return List.of();
    }
}
