package org.hydraft.drawing.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.mark.Hatch;

/** The key of a drawing that is split: its parts in small, with the one in view hatched. */
public final class SplitKey {
    private static final Messages TEXTS = Messages.of(SplitKey.class);
    private static final Box FRAME = new Box(0, 0, 70, 44);
    private static final Box ROOM = new Box(2, 2, 68, 37);

    private SplitKey() {}

    /** The blocks and then the key, which has one size whatever the parts are. */
    public static List<Block> after(List<Block> blocks, List<Box> parts, int shown) {
        List<Block> all = new ArrayList<>(blocks);
        all.add(0, (language, roomMm) -> new Block.Piece(draw(language, parts, shown), Optional.empty()));
        return all;
    }

    public static Text titleOf(Text title, int index, int count) {
        return count == 1 ? title : TEXTS.text("part", title, index + 1, count);
    }

    public static String idOf(String id, int index, int count) {
        return count == 1 ? id : id + "-" + (index + 1);
    }

    private static Drawing draw(Language language, List<Box> parts, int shown) {
        Drawing key = new Drawing(language).rectangle(FRAME, Pen.TABLES);
        key.textIn(TEXTS.text("key"), new Box(0, ROOM.top(), FRAME.right(), FRAME.top()), Lettering.NORMAL.centred());
        Box whole = parts.stream().reduce(Box::union).orElse(ROOM);
        double factor = Math.min(ROOM.width() / whole.width(), ROOM.height() / whole.height());
        for (int i = 0; i < parts.size(); i++) {
            Box cell = Box.around(parts.get(i).corners().stream()
                    .map(corner -> corner.minus(whole.centre()).times(factor).plus(ROOM.centre()))
                    .toList());
            key.rectangle(cell, Pen.TABLES.weight(i == shown ? 0.7 : 0.25));
            if (i == shown) {
                Hatch.LINES.fill(key, List.of(cell.corners()), Pen.GRID);
            }
            if (cell.width() >= 5 && cell.height() >= 3.5) {
                key.textIn(Text.of(String.valueOf(i + 1)), cell, Lettering.NORMAL.centred());
            }
        }
        return key;
    }
}
