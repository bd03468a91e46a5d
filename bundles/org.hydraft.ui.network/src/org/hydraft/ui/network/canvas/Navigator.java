package org.hydraft.ui.network.canvas;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/** Zooms and pans whatever the tool: the wheel zooms at the pointer, the middle button pans, and its double click fits. */
final class Navigator {
    private static final int MIDDLE_BUTTON = 2;
    /** A notch of the wheel counts 3. */
    private static final double ZOOM_PER_COUNT = 1.08;

    private static final int MOST_COUNT = 9;

    private final PlanPart part;
    private boolean panning;
    private int lastX;
    private int lastY;

    private Navigator(PlanPart part) {
        this.part = part;
    }

    static void install(Canvas canvas, PlanPart part) {
        Navigator navigator = new Navigator(part);
        canvas.addListener(
                SWT.Resize, event -> part.resize(canvas.getClientArea().width, canvas.getClientArea().height));
        canvas.addListener(SWT.MouseVerticalWheel, event -> {
            part.setView(part.view()
                    .zoomedAt(
                            event.x,
                            event.y,
                            Math.pow(ZOOM_PER_COUNT, Math.max(-MOST_COUNT, Math.min(MOST_COUNT, event.count)))));
            event.doit = false;
        });
        canvas.addListener(SWT.MouseDown, event -> {
            canvas.setFocus();
            navigator.panning = event.button == MIDDLE_BUTTON;
            navigator.lastX = event.x;
            navigator.lastY = event.y;
        });
        canvas.addListener(SWT.MouseMove, navigator::move);
        canvas.addListener(SWT.MouseUp, event -> navigator.panning = false);
        canvas.addListener(SWT.MouseDoubleClick, event -> {
            if (event.button == MIDDLE_BUTTON) {
                part.fit();
            }
        });
    }

    private void move(Event event) {
        if (panning) {
            part.setView(part.view().panned(event.x - lastX, event.y - lastY));
        }
        lastX = event.x;
        lastY = event.y;
        part.setPointer(event.x, event.y);
    }
}
