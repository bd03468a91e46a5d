package org.hydraft.ui.views.grid;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.views.content.Cell;
import org.hydraft.ui.views.content.Heading;
import org.hydraft.ui.views.content.TableModel;
import org.hydraft.ui.views.range.CellCursor;
import org.hydraft.ui.views.range.CellRange;
import org.hydraft.ui.views.range.ColumnFilter;

/** Paints the cells of a grid that are in sight, for one paint event. */
final class GridPainter {
    private static final int PAD_PX = GridGeometry.PAD_PX;
    private static final int BUTTON_PX = GridGeometry.BUTTON_PX;

    private static final Pattern UNIT = Pattern.compile(", \\S{1,8}$");

    private final CellGrid grid;
    private final GridGeometry geometry;
    private final TableModel table;
    private final CellCursor cursor;
    private final GC gc;
    private final Rectangle area;
    private final int endRow;

    GridPainter(CellGrid grid, GC gc) {
        this.grid = grid;
        this.geometry = grid.geometry();
        this.table = grid.table();
        this.cursor = grid.cursor();
        this.gc = gc;
        this.area = grid.getClientArea();
        this.endRow = Math.min(grid.shownRows(), geometry.topRow() + geometry.pageRows() + 1);
    }

    void paint() {
        gc.setBackground(Inks.PAPER);
        gc.fillRectangle(area);
        // From the right, so that the frozen column covers what has scrolled under it, and a title runs across its row.
        for (int column = table.headings().size() - 1; column >= 0; column--) {
            Rectangle head = geometry.bounds(-1, column);
            if (head.x < area.width && head.x + head.width > 0) {
                paintColumn(column);
            }
        }
        paintGutter();
        paintCursor();
        if (table.rowCount() == 0) {
            gc.setFont(Inks.fontOf(Cell.Look.GIVEN));
            gc.setForeground(Inks.GREY);
            gc.drawText(
                    Words.of(grid.emptyHint()), geometry.gutterPx() + PAD_PX, geometry.yOf(endRow) + 2 * PAD_PX, true);
        }
    }

    private void paintColumn(int column) {
        for (int row = geometry.topRow(); row < endRow; row++) {
            paintCell(row, column);
        }
        if (grid.style() != GridStyle.FORM) {
            paintHeading(column);
        }
    }

    private void paintCell(int row, int column) {
        Cell cell = table.cell(row, column);
        Rectangle box = geometry.bounds(row, column);
        if (cell.look() == Cell.Look.SECTION) {
            box.width = area.width - box.x;
        }
        boolean active = row == cursor.row() && column == cursor.column();
        box(
                box,
                isTinted(row, column, active) && cell.look() != Cell.Look.FAULTY
                        ? Inks.SELECTED
                        : Inks.paperOf(cell.look()));
        if (cell.look() == Cell.Look.FAULTY) {
            gc.setBackground(Inks.ERROR);
            gc.fillPolygon(new int[] {box.x, box.y, box.x + PAD_PX + 1, box.y, box.x, box.y + PAD_PX + 1});
        }
        if (grid.showsArrow(row, column)) {
            box.width -= BUTTON_PX;
            arrow(box.x + box.width + BUTTON_PX / 2 - 1, box.y + box.height / 2, 1, Inks.QUIET);
        }
        gc.setFont(Inks.fontOf(cell.look()));
        gc.setForeground(Inks.textOf(cell.look()));
        text(cell, box, table.headings().get(column).numeric());
    }

    private boolean isTinted(int row, int column, boolean active) {
        if (grid.style() == GridStyle.LIST) {
            return grid.isFocusControl() && cursor.contains(row, cursor.column()) || grid.isMarked(row);
        }
        return !active && cursor.contains(row, column);
    }

    private void text(Cell cell, Rectangle box, boolean toTheRight) {
        if (cell.text().isEmpty()) {
            return;
        }
        String text = cell.text().replace('\n', ' ');
        int roomPx = box.width - 2 * PAD_PX + 2;
        int widthPx = gc.stringExtent(text).x;
        if (widthPx > roomPx) {
            // A number that is cut short would read as another number.
            boolean figures =
                    cell.number() != null && (toTheRight || grid.style() == GridStyle.FORM) || text.contains(Cell.SPAN);
            text = figures ? "###" : shortened(text, widthPx, roomPx);
            widthPx = gc.stringExtent(text).x;
        }
        gc.drawString(
                text, toTheRight ? box.x + box.width - PAD_PX - widthPx : box.x + PAD_PX, box.y + PAD_PX / 2, true);
    }

    /** The unit at the end of a label stays. */
    private String shortened(String text, int widthPx, int roomPx) {
        Matcher unit = UNIT.matcher(text);
        String end = "…" + (unit.find() ? unit.group() : "");
        int length = Math.min(text.length() - end.length() + 1, Math.max(0, text.length() * roomPx / widthPx + 1));
        while (length > 0 && gc.stringExtent(text.substring(0, length) + end).x > roomPx) {
            length--;
        }
        return text.substring(0, length) + end;
    }

    private void paintHeading(int column) {
        Heading heading = table.headings().get(column);
        Rectangle box = geometry.bounds(-1, column);
        Color paper = Inks.HEAD;
        if (grid.style() == GridStyle.TABLE) {
            paper = table.isEditable(0, column) ? Inks.HEAD : Inks.RESULT_HEAD;
            paper = cursor.range().contains(cursor.row(), column) ? Inks.SELECTED_HEAD : paper;
        }
        box(box, paper);
        gc.setFont(Inks.fontOf(Cell.Look.GIVEN));
        List<String> lines = geometry.titleOf(heading);
        for (int i = 0; i < lines.size(); i++) {
            boolean isCase = i == lines.size() - 1 && !heading.caseId().isEmpty();
            gc.setForeground(isCase ? Inks.ACCENT : Inks.TEXT);
            int y = isCase ? box.height - geometry.rowPx() : i * geometry.linePx();
            int widthPx = i == lines.size() - 1 ? box.width - BUTTON_PX + PAD_PX : box.width;
            text(Cell.of(lines.get(i), Cell.Look.LABEL), new Rectangle(box.x, y, widthPx, box.height), false);
        }
        paintHeadingButton(heading, box.x + box.width - BUTTON_PX / 2 - 1, box.height - geometry.rowPx() / 2);
    }

    private void paintHeadingButton(Heading heading, int x, int y) {
        int direction = grid.arrangement().directionOf(heading);
        gc.setForeground(Inks.ACCENT);
        gc.setBackground(Inks.ACCENT);
        if (!grid.arrangement().filterOf(heading).equals(ColumnFilter.NONE)) {
            gc.fillPolygon(new int[] {x - 5, y - 5, x + 6, y - 5, x + 2, y, x + 2, y + 6, x - 1, y + 4, x - 1, y});
        } else if (direction != 0) {
            gc.fillRectangle(x - 1, y - 4, 2, 9);
            arrow(x, y - 4 * direction, -direction, Inks.ACCENT);
        } else {
            arrow(x, y, 1, Inks.GREY);
        }
    }

    /** @param way 1 points down, and -1 up */
    private void arrow(int x, int y, int way, Color ink) {
        gc.setBackground(ink);
        gc.fillPolygon(new int[] {x - 4, y - 2 * way, x + 4, y - 2 * way, x, y + 3 * way});
    }

    private void paintGutter() {
        int widthPx = geometry.gutterPx();
        if (widthPx == 0) {
            return;
        }
        gc.setFont(Inks.fontOf(Cell.Look.GIVEN));
        for (int row = geometry.topRow(); row < endRow; row++) {
            Rectangle box = new Rectangle(0, geometry.yOf(row), widthPx, geometry.rowPx());
            boolean marked = grid.isMarked(row);
            box(box, marked ? Inks.ACCENT : Inks.HEAD);
            gc.setForeground(marked ? Inks.PAPER : Inks.GREY);
            text(Cell.of(row < table.rowCount() ? String.valueOf(row + 1) : "+", Cell.Look.LABEL), box, true);
        }
        box(new Rectangle(0, 0, widthPx, geometry.headerPx()), Inks.HEAD);
    }

    private void paintCursor() {
        if (grid.style() == GridStyle.LIST || endRow == 0 || grid.style() == GridStyle.FORM && !grid.isFocusControl()) {
            return;
        }
        CellRange range = cursor.range();
        Rectangle box = geometry.bounds(Math.max(range.top(), geometry.topRow() - 1), range.left())
                .union(geometry.bounds(Math.min(range.bottom(), endRow), range.right()));
        int leftPx = range.left() < geometry.frozenColumns() ? 0 : geometry.frozenPx();
        gc.setClipping(leftPx, geometry.headerPx(), area.width, area.height);
        gc.setForeground(grid.isFocusControl() ? Inks.ACCENT : Inks.GREY);
        gc.drawRectangle(box.x - 1, box.y - 1, box.width, box.height);
        gc.drawRectangle(box.x, box.y, box.width - 2, box.height - 2);
        gc.setBackground(gc.getForeground());
        grid.fillHandle().ifPresent(gc::fillRectangle);
        gc.setClipping((Rectangle) null);
    }

    private void box(Rectangle box, Color paper) {
        gc.setBackground(Inks.LINE);
        gc.fillRectangle(box);
        gc.setBackground(paper);
        gc.fillRectangle(box.x, box.y, box.width - 1, box.height - 1);
    }
}
