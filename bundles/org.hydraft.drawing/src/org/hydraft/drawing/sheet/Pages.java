package org.hydraft.drawing.sheet;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.label.Labeller;

/** Puts figures and blocks on pages. */
public final class Pages {
    private static final Messages TEXTS = Messages.of(Pages.class);
    private static final double PADDING_MM = 6;

    private Pages() {}

    /**
     * Blocks in columns, on the smallest paper that holds them, or else on several pages. A figure that the wanted
     * paper cannot hold gets a larger one.
     */
    public static List<Page> of(SheetContext context, String id, Text title, List<Block> blocks) {
        List<Page> pages = fromTheCorner(context, id, title, blocks);
        return pages.size() == 1 ? List.of(centred(pages.get(0))) : pages;
    }

    static List<Page> fromTheCorner(SheetContext context, String id, Text title, List<Block> blocks) {
        List<Block> labelled = blocks.stream()
                .map(block -> labelled(block, context.movedLabels()))
                .toList();
        Function<Paper, Optional<List<Page>>> set =
                paper -> new Flow(context.language(), paper, Form.DRAWING, Form.DRAWING, PADDING_MM)
                        .set(labelled)
                        .map(drawings -> pages(id, title, paper, Form.DRAWING, Form.DRAWING, drawings));
        Optional<List<Page>> best = Optional.empty();
        for (Paper paper :
                PageFormat.of(context.calculation(), id, PageFormat.Kind.OTHER).papers(false)) {
            best = set.apply(paper);
            if (best.filter(pages -> pages.size() <= 1).isPresent()) {
                break;
            }
        }
        return best.or(() -> Paper.BASIC.stream()
                        .flatMap(paper -> set.apply(paper).stream())
                        .findFirst())
                .orElseThrow(() -> tooLarge(title, Paper.A0));
    }

    /** A figure may come with labels that have no place yet. */
    private static Block labelled(Block block, Map<String, Xy> moved) {
        return (language, roomMm) -> {
            Block.Piece piece = block.draw(language, roomMm);
            return piece.drawing().wishes().isEmpty()
                    ? piece
                    : new Block.Piece(Labeller.place(piece.drawing(), moved), piece.rest());
        };
    }

    private static Page centred(Page page) {
        Box box = page.content().bounds();
        Box frame = page.paper().frame();
        Box stamp = page.form().on(page.paper());
        Xy shift = new Box(frame.left(), stamp.top(), frame.right(), frame.top())
                .centre()
                .minus(box.centre());
        if (shift.y() > 0) {
            return page;
        }
        Drawing content =
                new Drawing(page.content().language()).add(page.content(), new Xy(shift.x(), Math.max(shift.y(), -25)));
        return new Page(page.id(), page.title(), page.scale(), page.paper(), page.form(), content);
    }

    /** A text document such as a specification: blocks from the frame's upper left corner, later pages in form 6. */
    public static List<Page> text(
            SheetContext context, String id, Text title, Paper paper, Form first, List<Block> blocks) {
        List<Drawing> drawings = new Flow(context.language(), paper, first, Form.FOLLOWING, 0)
                .set(blocks)
                .orElseThrow(() -> tooLarge(title, paper));
        return pages(id, title, paper, first, Form.FOLLOWING, drawings);
    }

    private static Refusal tooLarge(Text title, Paper paper) {
        return Refusal.badInput(Fault.of(ElementRef.NONE, "", TEXTS.text("tooLarge", title, paper.name())));
    }

    private static List<Page> pages(
            String id, Text title, Paper paper, Form first, Form later, List<Drawing> drawings) {
        List<Page> pages = new ArrayList<>();
        for (Drawing drawing : drawings) {
            pages.add(
                    pages.isEmpty()
                            ? new Page(id, title, Text.EMPTY, paper, first, drawing)
                            : new Page(
                                    id + "-" + (pages.size() + 1),
                                    TEXTS.text("continued", title),
                                    Text.EMPTY,
                                    paper,
                                    later,
                                    drawing));
        }
        return pages;
    }
}
