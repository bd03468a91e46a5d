package org.hydraft.drawing.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hydraft.core.text.Language;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Xy;

/** Sets blocks in columns on pages of one size, clear of the title block. */
final class Flow {
    private static final double GAP_MM = 8;
    private static final double SLACK_MM = 0.01;

    private final Language language;
    private final Paper paper;
    private final Form first;
    private final Form later;
    private final Box room;
    private final List<Drawing> pages = new ArrayList<>();
    private double left;
    private double right;
    private double top;

    Flow(Language language, Paper paper, Form first, Form later, double paddingMm) {
        this.language = language;
        this.paper = paper;
        this.first = first;
        this.later = later;
        Box padded = paper.frame().grown(-paddingMm);
        // An upright A4 is only as wide as one column.
        this.room = padded.width() < Block.COLUMN_MM
                ? new Box(paper.frame().left(), padded.bottom(), paper.frame().right(), padded.top())
                : padded;
        newPage();
    }

    /** Empty if one of them is too large for this paper. */
    Optional<List<Drawing>> set(List<Block> blocks) {
        for (Block block : blocks) {
            Optional<Block> rest = Optional.of(block);
            while (rest.isPresent()) {
                Optional<Block.Piece> piece = fitting(rest.get());
                if (piece.isPresent()) {
                    put(piece.get().drawing());
                    rest = piece.get().rest();
                } else if (page().items().isEmpty()) {
                    return Optional.empty();
                }
                if (rest.isPresent()) {
                    advance();
                }
            }
        }
        return Optional.of(
                pages.stream().filter(page -> !page.items().isEmpty()).toList());
    }

    private Optional<Block.Piece> fitting(Block block) {
        Box stamp = (pages.size() == 1 ? first : later).on(paper);
        double floor = room.bottom();
        Block.Piece piece = block.draw(language, top - floor);
        if (left + piece.drawing().bounds().width() > stamp.left() + SLACK_MM) {
            floor = stamp.top() + 3;
            piece = block.draw(language, top - floor);
        }
        Box box = piece.drawing().bounds();
        return box.height() <= top - floor + SLACK_MM && left + box.width() <= room.right() + SLACK_MM
                ? Optional.of(piece)
                : Optional.empty();
    }

    private void put(Drawing piece) {
        Box box = piece.bounds();
        if (!piece.items().isEmpty()) {
            page().add(piece, new Xy(left - box.left(), top - box.top()));
            right = Math.max(right, left + box.width());
            top -= box.height() + GAP_MM;
        }
    }

    private void advance() {
        if (right > left) {
            left = right + GAP_MM;
            top = room.top();
        } else {
            newPage();
        }
    }

    private void newPage() {
        pages.add(new Drawing(language));
        left = room.left();
        right = left;
        top = room.top();
    }

    private Drawing page() {
        return pages.get(pages.size() - 1);
    }
}
