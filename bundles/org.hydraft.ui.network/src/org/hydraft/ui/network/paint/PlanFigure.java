package org.hydraft.ui.network.paint;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.swt.widgets.Display;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.plan.Viewport;

/**
 * The whole plan as one figure: with a figure for each of 10,000 links, a frame takes several times too long. The plan
 * is kept in a buffer, so the feedback of a tool costs next to nothing.
 */
public final class PlanFigure extends Figure {
    /** Where a frame takes longer, as over a huge drawing, the last one is stretched while the view moves. */
    private static final long SLOW_FRAME_MS = 80;

    private static final int SETTLE_MS = 150;

    private final List<Layer> buffered;
    private final Overview overview = new Overview();
    private final List<Layer> insets;
    private final Buffer buffer = new Buffer();
    private final Supplier<Scene> scenes;
    private final Layer feedback;
    private final Runnable settle = this::refresh;
    private Optional<Viewport> painted = Optional.empty();
    private long frameMs;

    public PlanFigure(Supplier<Scene> scenes, Layer feedback, Overlays overlays) {
        buffered = List.of(
                new GridLayer(),
                new UnderlayLayer(),
                new ResultMapLayer(),
                new AreaLayer(),
                overlays::paintHighlights,
                new NetworkLayer(),
                overlays::paintSigns,
                new SymbolLayer(),
                overlays::paintLabels);
        insets = List.of(new ScaleBar(), new Legend(), overview, new Notices(), overlays::paintNotices);
        this.scenes = scenes;
        this.feedback = feedback;
        setOpaque(true);
    }

    /** How much of the right of the window the legend takes. */
    public static int legendPx(Scene scene) {
        return Legend.widthPx(scene);
    }

    /** Paints the plan afresh. For a new view or new feedback, {@link #repaint()} is enough. */
    public void refresh() {
        painted = Optional.empty();
        repaint();
    }

    /** Whether the last frame was painted in full, and not stretched from an earlier one. */
    public boolean isSharp() {
        return painted.equals(Optional.of(scenes.get().view()));
    }

    @Override
    protected void paintFigure(Graphics graphics) {
        Scene scene = scenes.get();
        Viewport view = scene.view();
        if (painted.isEmpty() || !isSharp() && frameMs <= SLOW_FRAME_MS) {
            long start = System.nanoTime();
            buffer.paint(view, own -> buffered.forEach(layer -> layer.paint(own, scene)));
            frameMs = TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
            painted = Optional.of(view);
        }
        Pen pen = new Pen(graphics, view);

        if (isSharp()) {
            buffer.show(pen, 0, 0, 1);
        } else {
            stretch(pen, painted.orElseThrow(), view);
            Display.getCurrent().timerExec(SETTLE_MS, settle);
        }
        insets.forEach(layer -> layer.paint(pen, scene));
        feedback.paint(pen, scene);
    }

    private void stretch(Pen pen, Viewport old, Viewport view) {
        pen.box(getBounds(), Inks.PAPER, 255);
        PlanPoint corner = old.pointAt(0, 0);
        if (old.bounds(0).intersects(view.bounds(0))) {
            buffer.show(pen, view.xPx(corner.xM()), view.yPx(corner.yM()), view.pixelsPerM() / old.pixelsPerM());
        }
    }

    public void dispose() {
        Display.getCurrent().timerExec(-1, settle);
        buffer.dispose();
        overview.dispose();
    }
}
