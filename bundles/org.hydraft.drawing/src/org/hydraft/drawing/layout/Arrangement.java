package org.hydraft.drawing.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.label.Labelling;
import org.hydraft.drawing.sheet.Form;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Pages;
import org.hydraft.drawing.sheet.Paper;
import org.hydraft.drawing.sheet.SheetContext;

/**
 * One way to share a sheet between a view and the blocks beside it.
 *
 * @param window the room for the view, under its heading
 * @param spare what is left of the column above the title block
 * @param rest the blocks that found no room
 */
public record Arrangement(Paper paper, Drawing blocks, Box window, Box spare, List<Block> rest) {
    private static final double GAP_MM = 5;
    private static final double HEADING_MM = 13;
    private static final double LEAST_WINDOW_MM = 90;
    private static final Box NO_ROOM = new Box(0, 0, 0, 0);
    private static final Messages TEXTS = Messages.of(Arrangement.class);

    /** The blocks over the title block, with the view to their left or above; or at the foot of the sheet. Never empty. */
    public static List<Arrangement> options(Language language, Paper paper, List<Block> blocks) {
        Box room = roomOn(paper);
        Box stamp = Form.DRAWING.on(paper);
        List<Block.Piece> pieces = blocks.stream()
                .map(block -> block.draw(language, room.height()))
                .toList();
        List<Arrangement> options = new ArrayList<>(inColumn(language, paper, blocks, pieces));
        Drawing strip = new Drawing(language);
        double x = room.left() + GAP_MM;
        boolean complete = true;
        for (Block.Piece piece : pieces) {
            complete &= piece.rest().isEmpty();
            Box box = piece.drawing().bounds();
            strip.add(piece.drawing(), new Xy(x - box.left(), room.bottom() + 2 - box.bottom()));
            x += box.width() + 2 * GAP_MM;
        }
        Box above =
                new Box(room.left(), Math.max(stamp.top(), strip.bounds().top()) + GAP_MM, room.right(), room.top());
        if (complete && x <= stamp.left() + GAP_MM) {
            options.add(new Arrangement(paper, strip, above, NO_ROOM, List.of()));
        }
        options.removeIf(option -> Math.min(option.window.width(), option.window.height()) < LEAST_WINDOW_MM);
        if (options.stream().anyMatch(option -> option.rest.isEmpty())) {
            options.removeIf(option -> !option.rest.isEmpty());
        }
        return options.isEmpty() ? withoutLast(language, paper, blocks) : options;
    }

    /** Every paper has room for a view alone, so this ends. */
    private static List<Arrangement> withoutLast(Language language, Paper paper, List<Block> blocks) {
        int last = blocks.size() - 1;
        return options(language, paper, blocks.subList(0, last)).stream()
                .map(option -> new Arrangement(
                        paper,
                        option.blocks,
                        option.window,
                        option.spare,
                        Stream.concat(option.rest.stream(), Stream.of(blocks.get(last)))
                                .toList()))
                .toList();
    }

    private static Box roomOn(Paper paper) {
        Box inner = paper.frame().grown(-3);
        return new Box(inner.left(), inner.bottom(), inner.right(), inner.top() - HEADING_MM);
    }

    private static List<Arrangement> inColumn(
            Language language, Paper paper, List<Block> blocks, List<Block.Piece> pieces) {
        Box room = roomOn(paper);
        Box stamp = Form.DRAWING.on(paper);
        Drawing stack = new Drawing(language);
        List<Block> rest = new ArrayList<>();
        double height = 0;
        double left = stamp.left();
        for (int i = 0; i < blocks.size(); i++) {
            Drawing whole = pieces.get(i).drawing();
            Box box = whole.bounds();
            if (pieces.get(i).rest().isPresent()
                    || stamp.top() + height + box.height() + GAP_MM > room.top()
                    || box.width() > room.width()) {
                rest.add(blocks.get(i));
            } else if (!whole.items().isEmpty()) {
                double x = Math.min(stamp.left(), stamp.right() - box.width());
                stack.add(whole, new Xy(x - box.left(), -height - box.top()));
                height += box.height() + GAP_MM;
                left = Math.min(left, x);
            }
        }
        double top = stamp.top() + height;
        Drawing column = new Drawing(language).add(stack, new Xy(0, top));
        return List.of(
                new Arrangement(
                        paper,
                        column,
                        new Box(room.left(), room.bottom(), left - GAP_MM, room.top()),
                        new Box(stamp.left(), top + GAP_MM, stamp.right(), room.top()),
                        rest),
                new Arrangement(
                        paper, column, new Box(room.left(), top + GAP_MM, room.right(), room.top()), NO_ROOM, rest));
    }

    /** The page of the view, and after it those of the labels that did not fit on it. */
    public List<Page> pages(SheetContext context, String id, Text title, Text scale, Labelling view) {
        Drawing content = context.newDrawing().add(view.drawing(), Xy.ORIGIN).add(blocks, Xy.ORIGIN);
        double top = paper.frame().top() - 2;
        Text heading = scale.in(context.language()).isEmpty() ? title : TEXTS.text("withScale", title, scale);
        content.textIn(heading, new Box(window.left(), top - 9.5, window.right(), top), Lettering.TITLE.centred());
        List<Page> pages = new ArrayList<>(List.of(new Page(id, title, scale, paper, Form.DRAWING, content)));
        if (!view.overflow().isEmpty()) {
            SheetTable table = tableOf(view.overflow(), context.language());
            Block.Piece piece = table.draw(context.language(), spare.height());
            Box box = piece.drawing().bounds();
            if (piece.rest().isEmpty() && box.height() <= spare.height()) {
                content.add(piece.drawing(), new Xy(spare.left() - box.left(), spare.top() - box.top()));
            } else {
                content.textIn(
                        TEXTS.text("seeNextSheet"),
                        new Box(window.left(), top - 14, window.right(), top - 9.5),
                        Lettering.NORMAL.centred());
                pages.addAll(Pages.of(context, id + "-labels", TEXTS.text("labelsOf", title), List.of(table)));
            }
        }
        return pages;
    }

    /** Those of the blocks that found no room beside the view. */
    public List<Page> pagesOfRest(SheetContext context, String id, Text title) {
        return Pages.of(context, id + "-tables", TEXTS.text("tablesOf", title), rest);
    }

    private static SheetTable tableOf(List<Labelling.Overflow> overflow, Language language) {
        double widest = overflow.stream()
                .mapToDouble(each -> Lettering.NORMAL.widthMm(each.text().in(language)))
                .max()
                .orElse(0);
        SheetTable table = new SheetTable(TEXTS.text("overflow"))
                .heights(8, 5)
                .column(TEXTS.text("overflow.mark"), 15, Align.CENTRE)
                .column(TEXTS.text("overflow.element"), 35, Align.LEFT)
                .column(TEXTS.text("overflow.label"), widest < 38 ? 40 : 135, Align.LEFT);
        for (Labelling.Overflow each : overflow) {
            ElementRef element = each.label().element();
            table.row(
                    element,
                    List.of(Text.of(each.mark().isEmpty() ? "–" : each.mark()), Text.of(element.id()), each.text()));
        }
        return table;
    }
}
