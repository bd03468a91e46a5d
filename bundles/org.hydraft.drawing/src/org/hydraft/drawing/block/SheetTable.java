package org.hydraft.drawing.block;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;

/** A ruled table. Cells wrap, and where it runs on to another column or sheet its head is repeated. */
public final class SheetTable implements Block {
    private static final Messages TEXTS = Messages.of(SheetTable.class);
    private static final Lettering CELLS = Lettering.NORMAL.pen(Pen.TABLES);
    private static final Lettering TITLE = Lettering.HEADING.pen(Pen.TABLES).centred();
    private static final Pen THICK = Pen.TABLES.weight(0.5);
    private static final double PADDING_MM = 1;
    private static final double GROUP_MM = 8;

    private record Heading(Text text, double widthMm, Align align) {}

    private record Group(Text text, int first, int count) {}

    private record Row(ElementRef element, List<Text> cells, boolean heading) {}

    private final Text title;
    private final List<Heading> columns = new ArrayList<>();
    private final List<Group> groups = new ArrayList<>();
    private final List<Row> rows = new ArrayList<>();
    private double headMm = 15;
    private double rowMm = 8;
    private int headingColumn;

    /** @param title may be empty */
    public SheetTable(Text title) {
        this.title = title;
    }

    public SheetTable column(Text heading, double widthMm, Align align) {
        columns.add(new Heading(heading, widthMm, align));
        return this;
    }

    /** A heading over that many of the columns last added. */
    public SheetTable group(Text heading, int count) {
        groups.add(new Group(heading, columns.size() - count, count));
        return this;
    }

    /** The height of the head, and the least height of a row: 15 and 8 unless set. */
    public SheetTable heights(double ofHeadMm, double ofRowMm) {
        headMm = ofHeadMm;
        rowMm = ofRowMm;
        return this;
    }

    /** Cells that are missing at the end stay empty. */
    public SheetTable row(ElementRef element, List<Text> cells) {
        if (cells.size() > columns.size()) {
            throw new IllegalArgumentException(cells.size() + " cells for " + columns.size() + " columns");
        }
        rows.add(new Row(element, List.copyOf(cells), false));
        return this;
    }

    public SheetTable row(Text... cells) {
        return row(ElementRef.NONE, List.of(cells));
    }

    /** An underlined heading of the rows that follow, in the widest column. It is never left last in a column. */
    public SheetTable heading(Text text) {
        for (int i = 0; i < columns.size(); i++) {
            headingColumn = columns.get(i).widthMm > columns.get(headingColumn).widthMm ? i : headingColumn;
        }
        List<Text> cells = new ArrayList<>(Collections.nCopies(headingColumn, Text.EMPTY));
        cells.add(text);
        rows.add(new Row(ElementRef.NONE, cells, true));
        return this;
    }

    public boolean isEmpty() {
        return rows.isEmpty();
    }

    @Override
    public Piece draw(Language language, double roomMm) {
        return drawFrom(0, language, roomMm);
    }

    private Piece drawFrom(int first, Language language, double roomMm) {
        Drawing drawing = new Drawing(language);
        double width = leftOf(columns.size());
        double top = -drawTitle(drawing, first > 0, width);
        double y = top - headMm;
        int next = first;
        while (next < rows.size() && (next == first || needs(next, language) - y <= roomMm)) {
            y -= drawRow(drawing, rows.get(next++), y);
            drawing.line(0, y, width, y, Pen.TABLES);
        }
        drawHead(drawing, top, y);
        drawing.rectangle(new Box(0, y, width, top), THICK);
        int rest = next;
        return new Piece(
                drawing,
                rest == rows.size() ? Optional.empty() : Optional.of((other, room) -> drawFrom(rest, other, room)));
    }

    private double drawTitle(Drawing drawing, boolean continued, double width) {
        if (title.in(drawing.language()).isBlank()) {
            return 0;
        }
        double y = -TITLE.heightMm();
        for (String line :
                TITLE.wrap((continued ? TEXTS.text("continued", title) : title).in(drawing.language()), width)) {
            drawing.text(line, new Xy(width / 2, y), TITLE);
            y -= TITLE.pitchMm();
        }
        return -y - 2.5;
    }

    private void drawHead(Drawing drawing, double top, double bottom) {
        drawing.line(0, top - headMm, leftOf(columns.size()), top - headMm, THICK);
        for (Group group : groups) {
            Box cell = new Box(leftOf(group.first), top - GROUP_MM, leftOf(group.first + group.count), top);
            drawing.textIn(group.text, cell, CELLS.centred())
                    .line(cell.left(), cell.bottom(), cell.right(), cell.bottom(), THICK);
        }
        for (int i = 0; i < columns.size(); i++) {
            int column = i;
            Optional<Group> group = groups.stream()
                    .filter(each -> column >= each.first && column < each.first + each.count)
                    .findFirst();
            Box cell = new Box(leftOf(i), top - headMm, leftOf(i + 1), group.isPresent() ? top - GROUP_MM : top);
            boolean tall = cell.width() <= 12 && cell.height() > 1.5 * cell.width();
            drawing.textIn(columns.get(i).text, cell, CELLS.centred().turned(tall ? 90 : 0));
            if (i > 0) {
                boolean inner = group.isPresent() && group.get().first < i;
                drawing.line(cell.left(), bottom, cell.left(), inner ? cell.top() : top, THICK);
            }
        }
    }

    private double leftOf(int column) {
        return columns.stream().limit(column).mapToDouble(Heading::widthMm).sum();
    }

    private double needs(int row, Language language) {
        boolean keptWithNext = rows.get(row).heading && row + 1 < rows.size();
        return heightOf(rows.get(row), language) + (keptWithNext ? needs(row + 1, language) : 0);
    }

    private double heightOf(Row row, Language language) {
        int lines = 1;
        for (int i = 0; i < row.cells.size(); i++) {
            String text = row.cells.get(i).in(language);
            lines = Math.max(lines, letteringOf(text, i).wrap(text, roomIn(i)).size());
        }
        return Math.max(rowMm, lines * CELLS.pitchMm() + 1);
    }

    private double roomIn(int column) {
        return columns.get(column).widthMm - 2 * PADDING_MM;
    }

    /** Narrowed, where that spares a word or a number from being broken. */
    private Lettering letteringOf(String text, int column) {
        double widest = Arrays.stream(text.split("\\s"))
                .mapToDouble(CELLS::widthMm)
                .max()
                .orElse(0);
        return widest <= roomIn(column) ? CELLS : CELLS.narrowed(Math.max(0.55, 0.999 * roomIn(column) / widest));
    }

    private double drawRow(Drawing drawing, Row row, double top) {
        double height = heightOf(row, drawing.language());
        for (int i = 0; i < row.cells.size(); i++) {
            String text = row.cells.get(i).in(drawing.language());
            Lettering lettering = letteringOf(text, i).aligned(row.heading ? Align.CENTRE : columns.get(i).align);
            List<String> lines = lettering.wrap(text, roomIn(i));
            double x = leftOf(i) + PADDING_MM + roomIn(i) * lettering.align().share();
            double y = top - (height - (lines.size() - 1) * CELLS.pitchMm() + CELLS.heightMm()) / 2;
            for (String line : lines) {
                drawing.of(row.element).text(line, new Xy(x, y), lettering);
                if (row.heading && !line.isEmpty()) {
                    double half = lettering.widthMm(line) / 2;
                    drawing.line(x - half, y - 0.9, x + half, y - 0.9, Pen.TABLES);
                }
                y -= CELLS.pitchMm();
            }
        }
        return height;
    }
}
