package org.hydraft.ui.views.grid;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.views.content.Cell;
import org.hydraft.ui.views.content.Heading;
import org.hydraft.ui.views.content.NoTable;
import org.hydraft.ui.views.content.TableModel;
import org.hydraft.ui.views.range.ArrangedTable;
import org.hydraft.ui.views.range.Arrangement;
import org.hydraft.ui.views.range.CellCursor;
import org.hydraft.ui.views.range.CellRange;

/** Shows a table, sorted and filtered, with a cursor. It sends {@link SWT#Selection} when the user moves that. */
public final class CellGrid extends Canvas {
    private static final int HANDLE_PX = 7;

    private final GridStyle style;
    private final GridGeometry geometry;
    private final CellCursor cursor;
    private final Arrangement arrangement = new Arrangement();
    private ArrangedTable table = arrangement.apply(new NoTable());
    private Predicate<ElementRef> marked = element -> false;
    private Text emptyHint = Text.EMPTY;

    CellGrid(Composite parent, GridStyle style) {
        super(
                parent,
                SWT.DOUBLE_BUFFERED | SWT.NO_BACKGROUND | SWT.V_SCROLL | (style == GridStyle.FORM ? 0 : SWT.H_SCROLL));
        this.style = style;
        // Scroll bars that hide would not show that there are more columns.
        setScrollbarsMode(SWT.NONE);
        setFont(Inks.fontOf(Cell.Look.GIVEN));
        this.geometry = new GridGeometry(this, style);
        this.cursor = new CellCursor(style == GridStyle.FORM ? 1 : 0);
        addListener(SWT.Paint, event -> {
            geometry.layoutIfResized();
            new GridPainter(this, event.gc).paint();
        });
        addListener(SWT.Resize, event -> geometry.layout());
        addListener(SWT.FocusIn, event -> redraw());
        addListener(SWT.FocusOut, event -> redraw());
        onScroll(this::followScrollBars);
    }

    void onScroll(Runnable action) {
        Stream.of(getVerticalBar(), getHorizontalBar())
                .filter(Objects::nonNull)
                .forEach(bar -> bar.addListener(SWT.Selection, event -> action.run()));
    }

    private void followScrollBars() {
        ScrollBar across = getHorizontalBar();
        geometry.scrollTo(getVerticalBar().getSelection(), across == null ? 0 : across.getSelection());
        geometry.measure(table, shownRows());
    }

    /** The cursor stays on its row and column, wherever they now stand. */
    void show(TableModel whole) {
        Optional<Object> rowKey =
                cursor.row() < table.rowCount() ? Optional.of(table.keyOf(cursor.row())) : Optional.empty();
        String columnKey = cursor.column() < table.headings().size()
                ? table.headings().get(cursor.column()).key()
                : "";
        table = arrangement.apply(whole);
        int row = rowKey.map(this::rowOf).orElse(cursor.row());
        int column = table.headings().stream().map(Heading::key).toList().indexOf(columnKey);
        cursor.resize(shownRows(), table.headings().size());
        if (row != cursor.row() || column >= 0 && column != cursor.column()) {
            cursor.moveTo(row, column < 0 ? cursor.column() : column);
        }
        geometry.measure(table, shownRows());
    }

    private int rowOf(Object key) {
        return IntStream.concat(IntStream.of(cursor.row()), IntStream.range(0, table.rowCount()))
                .filter(row -> row < table.rowCount() && table.keyOf(row).equals(key))
                .findFirst()
                .orElse(cursor.row());
    }

    /** Sorts or filters, and goes to the first row. */
    public void arrange(Consumer<Arrangement> change) {
        change.accept(arrangement);
        show(table.whole());
        cursor.moveTo(0, cursor.column());
        geometry.scrollTo(0, geometry.leftPx());
        notifyListeners(SWT.Modify, new Event());
    }

    public ArrangedTable table() {
        return table;
    }

    public CellCursor cursor() {
        return cursor;
    }

    /** Moves the cursor as the user does: it comes into sight, and the listeners hear. */
    public void move(Consumer<CellCursor> move) {
        move.accept(cursor);
        revealCursor();
        moved();
    }

    void moved() {
        redraw();
        notifyListeners(SWT.Selection, new Event());
    }

    void revealCursor() {
        reveal(cursor.cornerRow(), cursor.cornerColumn());
    }

    public void reveal(int row, int column) {
        geometry.reveal(row, column);
        geometry.measure(table, shownRows());
    }

    /** Brings the first calculated column next to the ids, if there is one. */
    public void scrollToResults() {
        IntStream.range(1, table.headings().size())
                .filter(column -> !table.isEditable(0, column))
                .findFirst()
                .ifPresent(column -> geometry.scrollTo(
                        geometry.topRow(), geometry.leftPx() + geometry.bounds(-1, column).x - geometry.frozenPx()));
    }

    void selectAll() {
        cursor.moveTo(0, 0);
        cursor.extendTo(table.rowCount() - 1, table.headings().size() - 1);
        moved();
    }

    /** Row -1 is the header. */
    public Rectangle boundsOf(int row, int column) {
        return geometry.bounds(row, column);
    }

    /** What stands in place of the rows while there are none. */
    public void setEmptyHint(Text hint) {
        emptyHint = hint;
    }

    Text emptyHint() {
        return table.whole().rowCount() > 0 ? Messages.of(CellGrid.class).text("allFiltered") : emptyHint;
    }

    void mark(Predicate<ElementRef> selected) {
        marked = selected;
    }

    boolean isMarked(int row) {
        return table.elementOf(row).filter(marked).isPresent();
    }

    /** The square at the corner of the selection, which fills down when it is dragged. Empty where nothing can be filled. */
    Optional<Rectangle> fillHandle() {
        CellRange range = cursor.range();
        if (style != GridStyle.TABLE
                || range.height() > 1
                || range.top() >= table.rowCount()
                || range.left() == 0
                || !table.isEditable(range.top(), range.right())) {
            return Optional.empty();
        }
        Rectangle cell = geometry.bounds(range.bottom(), range.right());
        return Optional.of(new Rectangle(
                cell.x + cell.width - HANDLE_PX / 2 - 1,
                cell.y + cell.height - HANDLE_PX / 2 - 1,
                HANDLE_PX,
                HANDLE_PX));
    }

    boolean showsArrow(int row, int column) {
        return (style == GridStyle.FORM || row == cursor.row() && column == cursor.column())
                && table.hasOptions(row, column);
    }

    /** With the blank one at the end, where a new row is typed. */
    int shownRows() {
        return table.rowCount() + (table.spareRows() > 0 ? 1 : 0);
    }

    GridStyle style() {
        return style;
    }

    GridGeometry geometry() {
        return geometry;
    }

    Arrangement arrangement() {
        return arrangement;
    }
}
