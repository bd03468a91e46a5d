package org.hydraft.ui.sheets.preview;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.TextLayout;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.PlacedLabel;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Sheet;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.SessionListener;
import org.hydraft.ui.session.Words;

/**
 * Shows a drawing. The wheel zooms at the pointer, dragging pans, a double click of the middle button fits it, and a
 * click selects the element that is shown there.
 */
public final class SheetCanvas extends Canvas {
    private static final int SELECTED_RGB = 0x1673C4;
    private static final int MARGIN_PX = 10;
    private static final int REST_MS = 120;

    private final Session session = Session.current();
    private final SheetPointer pointer = new SheetPointer(this, session);
    private final Runnable sharpen = this::sharpen;
    private Drawing drawing = new Drawing(Words.language());
    private Box paperMm = new Box(0, 0, 1, 1);
    /** Empty while the whole paper is fitted to the control. */
    private Optional<PaperView> zoomed = Optional.empty();

    private Optional<SheetPicture> picture = Optional.empty();
    private List<Handle> handles = List.of();
    private String message = "";
    private String notice = "";

    public SheetCanvas(Composite parent) {
        super(parent, SWT.DOUBLE_BUFFERED);
        setBackground(new Color(222, 226, 231));
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Dispose, event -> picture.ifPresent(SheetPicture::dispose));
        pointer.listen();
        session.listen(this, new SessionListener() {
            @Override
            public void selectionChanged() {
                redraw();
            }
        });
    }

    public void showSheet(Sheet sheet) {
        show(
                sheet.drawing(),
                new Box(0, 0, sheet.paper().widthMm(), sheet.paper().heightMm()));
    }

    /** A figure without a frame. */
    public void show(Drawing figure) {
        show(figure, figure.bounds().grown(3));
    }

    /** A figure with points to drag. The zoom stays, since each edit draws it anew. */
    public void showEditable(Drawing figure, List<Handle> draggable) {
        Optional<PaperView> kept = zoomed;
        show(figure);
        zoomed = kept;
        handles = List.copyOf(draggable);
    }

    public List<Handle> handles() {
        return handles;
    }

    /** The zoom stays while the paper keeps its size. */
    private void show(Drawing shown, Box paper) {
        if (!paper.equals(paperMm)) {
            zoomed = Optional.empty();
        }
        drawing = shown;
        handles = List.of();
        paperMm = paper;
        message = "";
        pointer.forgetLabel();
        sharpen();
    }

    /** Words in place of a drawing. */
    public void showMessage(Text text) {
        show(new Drawing(Words.language()), paperMm);
        message = Words.of(text);
    }

    /** A warning across the top, such as that the drawing is out of date; {@link Text#EMPTY} for none. */
    public void setNotice(Text text) {
        if (!notice.equals(Words.of(text))) {
            notice = Words.of(text);
            redraw();
        }
    }

    /** Lets labels be dragged. The listener gets the label and the way from its anchor to its new centre. */
    public void onLabelMoved(BiConsumer<PlacedLabel, Xy> listener) {
        pointer.onLabelMoved(listener);
    }

    public Drawing drawing() {
        return drawing;
    }

    public Optional<PlacedLabel> labelAt(Xy mm) {
        return drawing.labels().stream()
                .filter(label -> Courses.encloses(label.outline(), mm))
                .min(Comparator.comparingDouble(label -> label.centre().distance(mm)));
    }

    public Xy toMm(int xPx, int yPx) {
        return view().toMm(new Xy(xPx, yPx));
    }

    public Point toPx(Xy mm) {
        Xy px = view().toPx(mm);
        return new Point((int) Math.round(px.x()), (int) Math.round(px.y()));
    }

    public void zoomToFit() {
        zoomed = Optional.empty();
        redraw();
    }

    /** About the middle of the control. */
    public void zoom(double factor) {
        setView(view().zoomed(factor, new Xy(getSize().x / 2.0, getSize().y / 2.0)));
    }

    PaperView view() {
        return zoomed.orElseGet(() -> PaperView.fitting(paperMm, getSize().x, getSize().y, MARGIN_PX));
    }

    void setView(PaperView view) {
        zoomed = Optional.of(view);
        redraw();
    }

    private void sharpen() {
        if (!isDisposed()) {
            picture.ifPresent(SheetPicture::dispose);
            picture = Optional.empty();
            redraw();
        }
    }

    private void paint(GC gc) {
        if (!message.isEmpty()) {
            paintWords(gc, message, getSize().y / 3, getBackground());
            return;
        }
        PaperView view = view();
        pictureFor(view).paint(gc, view);
        var surface = new SwtSurface(gc, view, SheetFont.onScreen(getDisplay()));
        drawing.items().stream()
                .filter(item -> session.isSelected(item.element()))
                .forEach(item -> surface.mark(item, SELECTED_RGB));
        pointer.paintFeedback(surface, Pen.THIN.colour(SELECTED_RGB).weight(1.5 / view.pxPerMm()));
        if (!notice.isEmpty()) {
            paintWords(gc, notice, 0, new Color(255, 243, 205));
        }
    }

    private SheetPicture pictureFor(PaperView view) {
        if (picture.isPresent() && !picture.get().shows(view, getSize())) {
            if (picture.get().isQuick()) {
                picture.get().dispose();
                picture = Optional.empty();
            } else {
                getDisplay().timerExec(REST_MS, sharpen);
            }
        }
        picture = picture.or(() -> Optional.of(new SheetPicture(this, drawing, paperMm, view)));
        return picture.get();
    }

    private void paintWords(GC gc, String words, int topPx, Color background) {
        TextLayout layout = new TextLayout(getDisplay());
        layout.setFont(getFont());
        layout.setText(words);
        layout.setAlignment(SWT.CENTER);
        layout.setWidth(Math.max(1, getSize().x - 4 * MARGIN_PX));
        gc.setBackground(background);
        gc.fillRectangle(0, topPx, getSize().x, layout.getBounds().height + MARGIN_PX);
        gc.setForeground(new Color(60, 66, 74));
        layout.draw(gc, 2 * MARGIN_PX, topPx + MARGIN_PX / 2);
        layout.dispose();
    }
}
