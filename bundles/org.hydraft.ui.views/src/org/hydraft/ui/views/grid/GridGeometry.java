package org.hydraft.ui.views.grid;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.ScrollBar;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.views.content.Heading;
import org.hydraft.ui.views.content.TableModel;

/** Where the cells of a grid lie, in pixels. It scrolls down by rows and across by pixels. */
final class GridGeometry {
    static final int PAD_PX = 6;
    static final int BUTTON_PX = 16;

    private static final int NARROWEST_PX = 48;
    private static final int WIDEST_PX = 260;
    private static final int NARROWEST_STRETCHED_PX = 320;
    private static final int SAMPLE_ROWS = 40;
    private static final double LABEL_SHARE = 0.6;

    private final Canvas canvas;
    private final GridStyle style;
    private final Map<String, Integer> measuredPx = new HashMap<>();
    private final Map<String, Integer> draggedPx = new HashMap<>();
    private final Map<String, List<String>> titles = new HashMap<>();
    private final int linePx;
    private List<Heading> headings = List.of();
    private int[] edgesPx = {0};
    private Rectangle laidOutIn = new Rectangle(0, 0, 0, 0);
    private int gutterPx;
    private int rows;
    private int topRow;
    private int leftPx;

    GridGeometry(Canvas canvas, GridStyle style) {
        this.canvas = canvas;
        this.style = style;
        GC gc = new GC(canvas);
        this.linePx = gc.getFontMetrics().getHeight();
        gc.dispose();
    }

    /** Columns grow to fit their first rows, and never shrink under the hand. */
    void measure(TableModel table, int shownRows) {
        headings = table.headings();
        rows = shownRows;
        GC gc = new GC(canvas);
        gutterPx = style == GridStyle.TABLE
                ? gc.stringExtent("0".repeat(Math.max(2, String.valueOf(rows).length()))).x + 2 * PAD_PX
                : 0;
        for (int column = 0; column < headings.size() && style != GridStyle.FORM; column++) {
            Heading heading = headings.get(column);
            List<String> title = titles.computeIfAbsent(heading.key(), key -> titleLines(gc, heading));
            int titlePx = measuredPx.containsKey(heading.key()) ? 0 : titlePx(gc, title);
            int textPx = gc.stringExtent(longest(table, column)).x
                    + 2 * PAD_PX
                    + 4
                    + (table.hasOptions(0, column) ? BUTTON_PX : 0);
            measuredPx.merge(
                    heading.key(), Math.max(Math.max(NARROWEST_PX, titlePx), Math.min(WIDEST_PX, textPx)), Math::max);
        }
        gc.dispose();
        layout();
    }

    /** The button stands beside the last line. */
    private static int titlePx(GC gc, List<String> lines) {
        return PAD_PX
                + Math.max(
                        gc.stringExtent(lines.get(0)).x + PAD_PX,
                        gc.stringExtent(lines.get(lines.size() - 1)).x + BUTTON_PX);
    }

    private String longest(TableModel table, int column) {
        int count = table.rowCount();
        return IntStream.concat(
                        IntStream.range(topRow, Math.min(count, topRow + SAMPLE_ROWS)),
                        IntStream.range(Math.max(0, count - 2), count))
                .mapToObj(row -> table.cell(row, column).text())
                .max(Comparator.comparingInt(String::length))
                .orElse("");
    }

    /** The label over its case, else in the two lines that make it narrowest. */
    private List<String> titleLines(GC gc, Heading heading) {
        String label = Words.of(heading.label());
        if (!heading.caseId().isEmpty()) {
            return List.of(label, Words.of(heading.caseName()));
        }
        List<String> lines = List.of(label);
        int bestPx = gc.stringExtent(label).x;
        for (int cut = label.indexOf(' '); cut > 0 && style == GridStyle.TABLE; cut = label.indexOf(' ', cut + 1)) {
            String first = label.substring(0, cut);
            String second = label.substring(cut + 1);
            int widthPx = Math.max(gc.stringExtent(first).x, gc.stringExtent(second).x);
            if (widthPx < bestPx) {
                bestPx = widthPx;
                lines = List.of(first, second);
            }
        }
        return lines;
    }

    /** A scroll bar that comes or goes changes the room without an event. */
    void layoutIfResized() {
        if (!laidOutIn.equals(canvas.getClientArea())) {
            layout();
        }
    }

    void layout() {
        laidOutIn = canvas.getClientArea();
        int areaPx = laidOutIn.width;
        int[] widths = headings.stream()
                .mapToInt(heading -> draggedPx.getOrDefault(heading.key(), measuredPx.getOrDefault(heading.key(), 0)))
                .toArray();
        if (style == GridStyle.FORM && widths.length == 2) {
            widths[0] = Math.min(
                    widths[0] > 0 ? widths[0] : (int) (areaPx * LABEL_SHARE), Math.max(0, areaPx - NARROWEST_PX));
            widths[1] = areaPx - widths[0];
        }
        int message = headings.stream().map(Heading::name).toList().indexOf("message");
        if (style == GridStyle.LIST
                && message >= 0
                && !draggedPx.containsKey(headings.get(message).key())) {
            widths[message] = Math.max(
                    NARROWEST_STRETCHED_PX,
                    widths[message] + areaPx - Arrays.stream(widths).sum());
        }
        edgesPx = new int[widths.length + 1];
        edgesPx[0] = gutterPx;
        for (int column = 0; column < widths.length; column++) {
            edgesPx[column + 1] = edgesPx[column] + widths[column];
        }
        scrollTo(topRow, leftPx);
    }

    boolean fits(String text, int column) {
        return widthOf(text) + 2 * PAD_PX <= bounds(-1, column).width;
    }

    int widthOf(String text) {
        GC gc = new GC(canvas);
        int widthPx = gc.stringExtent(text).x;
        gc.dispose();
        return widthPx;
    }

    void setWidth(int column, int widthPx) {
        draggedPx.put(headings.get(column).key(), Math.max(2 * BUTTON_PX, widthPx));
        layout();
    }

    void forgetWidth(int column) {
        draggedPx.remove(headings.get(column).key());
    }

    void scrollTo(int row, int xPx) {
        int areaPx = Math.max(1, canvas.getClientArea().width);
        int totalPx = edgesPx[edgesPx.length - 1];
        topRow = Math.max(0, Math.min(row, rows - pageRows()));
        leftPx = Math.max(0, Math.min(xPx, totalPx - areaPx));
        canvas.getVerticalBar().setValues(topRow, 0, Math.max(1, rows), pageRows(), 1, pageRows());
        ScrollBar across = canvas.getHorizontalBar();
        if (across != null) {
            across.setValues(leftPx, 0, Math.max(1, totalPx), areaPx, NARROWEST_PX, areaPx);
        }
        // A bar that comes or goes resizes the grid, so only one of the two may.
        if (style == GridStyle.FORM) {
            canvas.getVerticalBar().setVisible(rows > pageRows());
        } else if (across != null) {
            across.setVisible(totalPx > areaPx);
        }
        canvas.redraw();
    }

    void reveal(int row, int column) {
        int xPx = leftPx;
        if (column >= frozenColumns() && column < headings.size() && style == GridStyle.TABLE) {
            xPx = Math.min(
                    Math.max(xPx, edgesPx[column + 1] - canvas.getClientArea().width), edgesPx[column] - frozenPx());
        }
        scrollTo(Math.min(row, Math.max(topRow, row - pageRows() + 1)), xPx);
    }

    int topRow() {
        return topRow;
    }

    int leftPx() {
        return leftPx;
    }

    int linePx() {
        return linePx;
    }

    int rowPx() {
        return linePx + PAD_PX;
    }

    int gutterPx() {
        return gutterPx;
    }

    int headerPx() {
        return style == GridStyle.FORM
                ? 0
                : PAD_PX
                        + linePx
                                * headings.stream()
                                        .mapToInt(heading -> titleOf(heading).size())
                                        .max()
                                        .orElse(1);
    }

    List<String> titleOf(Heading heading) {
        return titles.getOrDefault(heading.key(), List.of());
    }

    /** How many rows are wholly in sight. */
    int pageRows() {
        return Math.max(1, (canvas.getClientArea().height - headerPx()) / rowPx());
    }

    int frozenColumns() {
        return style == GridStyle.TABLE && !headings.isEmpty() ? 1 : 0;
    }

    int frozenPx() {
        return edgesPx[frozenColumns()];
    }

    /** Row -1 is the header. */
    Rectangle bounds(int row, int column) {
        int x = edgesPx[column] - (column < frozenColumns() ? 0 : leftPx);
        int width = edgesPx[column + 1] - edgesPx[column];
        return row < 0 ? new Rectangle(x, 0, width, headerPx()) : new Rectangle(x, yOf(row), width, rowPx());
    }

    int yOf(int row) {
        return headerPx() + (row - topRow) * rowPx();
    }

    /** It may lie outside the table. */
    int rowAt(int yPx) {
        return topRow + Math.floorDiv(yPx - headerPx(), rowPx());
    }

    /** -1 in the gutter, and the count of columns past the last. */
    int columnAt(int xPx) {
        int x = xPx < frozenPx() ? xPx : xPx + leftPx;
        return (int) Arrays.stream(edgesPx).filter(edge -> edge <= x).count() - 1;
    }

    /** The column whose right edge is under the pointer, or -1. */
    int edgeAt(int xPx) {
        int column = columnAt(xPx - PAD_PX / 2);
        return column >= 0 && column < headings.size() && columnAt(xPx + PAD_PX / 2) != column ? column : -1;
    }
}
