package org.hydraft.ui.sheets.preview;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.PlacedLabel;
import org.hydraft.drawing.display.Stroke;
import org.hydraft.drawing.display.Surface;
import org.hydraft.drawing.display.Xy;
import org.hydraft.ui.session.Session;

/** What the pointer and the keys do on a {@link SheetCanvas}. */
final class SheetPointer {
    private static final double WHEEL_ZOOM = 1.25;
    private static final double DRAG_FROM_PX = 3;
    private static final double REACH_PX = 5;
    private static final int LEFT = 1;
    private static final int MIDDLE = 2;

    private final SheetCanvas canvas;
    private final Session session;
    private Optional<BiConsumer<PlacedLabel, Xy>> labelListener = Optional.empty();
    private Optional<Xy> pressedPx = Optional.empty();
    private Xy pressedMm = Xy.ORIGIN;
    private boolean dragging;
    private Optional<Handle> handle = Optional.empty();
    private Xy heldMm = Xy.ORIGIN;
    /** The label under the pointer or in its grip. Once dropped, it is outlined until the sheet is drawn anew. */
    private Optional<PlacedLabel> label = Optional.empty();

    private Xy labelShiftMm = Xy.ORIGIN;

    SheetPointer(SheetCanvas canvas, Session session) {
        this.canvas = canvas;
        this.session = session;
    }

    void listen() {
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, this::release);
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(
                SWT.MouseVerticalWheel,
                event -> canvas.setView(canvas.view()
                        .zoomed(Math.pow(WHEEL_ZOOM, Integer.signum(event.count)), new Xy(event.x, event.y))));
        canvas.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == MIDDLE) {
                canvas.zoomToFit();
            } else if (event.button == LEFT) {
                handleAt(canvas.toMm(event.x, event.y))
                        .ifPresent(each -> each.doubleClicked().run());
            }
        });
    }

    void onLabelMoved(BiConsumer<PlacedLabel, Xy> listener) {
        labelListener = Optional.of(listener);
    }

    void forgetLabel() {
        if (pressedPx.isEmpty()) {
            label = Optional.empty();
            labelShiftMm = Xy.ORIGIN;
        }
    }

    private void press(Event event) {
        canvas.setFocus();
        if (event.button == LEFT || event.button == MIDDLE) {
            pressedPx = Optional.of(new Xy(event.x, event.y));
            pressedMm = canvas.toMm(event.x, event.y);
            dragging = false;
            labelShiftMm = Xy.ORIGIN;
            handle = event.button == LEFT ? handleAt(pressedMm) : Optional.empty();
            label = event.button == LEFT ? movableAt(pressedMm) : Optional.empty();
        }
    }

    private Optional<Handle> handleAt(Xy mm) {
        return canvas.handles().stream()
                .filter(each ->
                        each.at().distance(mm) <= 2 * REACH_PX / canvas.view().pxPerMm())
                .min(Comparator.comparingDouble(each -> each.at().distance(mm)));
    }

    private Optional<PlacedLabel> movableAt(Xy mm) {
        return labelListener.flatMap(listener -> canvas.labelAt(mm));
    }

    private void move(Event event) {
        Xy px = new Xy(event.x, event.y);
        if (pressedPx.isEmpty()) {
            hover(canvas.toMm(event.x, event.y));
            return;
        }
        dragging |= px.distance(pressedPx.get()) > DRAG_FROM_PX;
        if (dragging && handle.isPresent()) {
            heldMm = handle.get().at().plus(canvas.toMm(event.x, event.y).minus(pressedMm));
            canvas.redraw();
        } else if (dragging && label.isPresent()) {
            labelShiftMm = canvas.toMm(event.x, event.y).minus(pressedMm);
            canvas.redraw();
        } else if (dragging) {
            canvas.setView(canvas.view().placing(pressedMm, px));
        }
    }

    private void hover(Xy mm) {
        Optional<PlacedLabel> under = movableAt(mm);
        canvas.setCursor(
                under.isPresent() || handleAt(mm).isPresent()
                        ? canvas.getDisplay().getSystemCursor(SWT.CURSOR_SIZEALL)
                        : null);
        if (labelShiftMm.equals(Xy.ORIGIN) && !under.equals(label)) {
            label = under;
            canvas.redraw();
        }
    }

    private void release(Event event) {
        if (pressedPx.isEmpty()) {
            return;
        }
        // The last moves of a quick drag may never have been told.
        move(event);
        pressedPx = Optional.empty();
        if (handle.isPresent()) {
            Handle held = handle.get();
            session.select(List.of(held.element()));
            if (dragging) {
                held.dropped().accept(heldMm);
            }
            canvas.redraw();
        } else if (dragging) {
            label.ifPresent(moved -> labelListener.ifPresent(listener ->
                    listener.accept(moved, moved.centre().plus(labelShiftMm).minus(moved.anchor()))));
        } else if (event.button == LEFT) {
            session.select(canvas
                    .drawing()
                    .elementAt(pressedMm, REACH_PX / canvas.view().pxPerMm())
                    .stream()
                    .toList());
        }
    }

    private void key(Event event) {
        switch (event.keyCode) {
            case SWT.ESC -> {
                pressedPx = Optional.empty();
                forgetLabel();
                canvas.redraw();
            }
            case SWT.HOME, '0' -> canvas.zoomToFit();
            case '=', '+', SWT.KEYPAD_ADD -> canvas.zoom(WHEEL_ZOOM);
            case '-', SWT.KEYPAD_SUBTRACT -> canvas.zoom(1 / WHEEL_ZOOM);
            default -> { // The other keys are the window's.
            }
        }
    }

    void paintFeedback(Surface surface, Pen pen) {
        handle.filter(held -> dragging && pressedPx.isPresent())
                .ifPresent(held -> held.feedback().apply(heldMm).paint(surface));
        label.ifPresent(held -> {
            List<Xy> outline = held.outline().stream().map(labelShiftMm::plus).toList();
            surface.stroke(new Stroke(outline, Stroke.Kind.CLOSED, pen, ElementRef.NONE));
            if (!labelShiftMm.equals(Xy.ORIGIN)) {
                List<Xy> leader = List.of(held.anchor(), held.centre().plus(labelShiftMm));
                surface.stroke(new Stroke(leader, Stroke.Kind.OPEN, pen.type(LineType.DOTTED), ElementRef.NONE));
            }
        });
    }
}
