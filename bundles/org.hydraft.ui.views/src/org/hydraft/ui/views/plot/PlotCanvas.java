package org.hydraft.ui.views.plot;

import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.hydraft.core.text.Numbers;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.views.grid.Inks;

/** Paints a plot, and lets the pointer edit it or choose a case on it. */
public final class PlotCanvas {
    private static final List<Color> INKS = List.of(
            Inks.ACCENT,
            new Color(20, 150, 110),
            new Color(162, 63, 168),
            new Color(200, 120, 20),
            new Color(71, 32, 126),
            Inks.QUIET);
    private static final Color GRID = new Color(228, 231, 236);
    private static final int LEFT_PX = 64;
    private static final int MARGIN_PX = 26;
    private static final int GRIP_PX = 4;
    private static final int REACH_PX = 10;

    /** Room to drag the points of a shape into. */
    private static final double HEADROOM = 1.15;

    private final Canvas canvas;
    private Optional<Plot> plot = Optional.empty();
    private List<Plot.Line> lines = List.of();
    private boolean stale;
    private int dragged = -1;
    private List<PlanPoint> preview = List.of();

    PlotCanvas(Composite parent) {
        canvas = new Canvas(parent, SWT.DOUBLE_BUFFERED);
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.MouseDown, this::press);
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.MouseUp, event -> release());
        canvas.addListener(SWT.MouseDoubleClick, event -> shape().filter(shape -> event.button == 1)
                .ifPresent(shape -> shape.add(valueAt(event))));
    }

    public Canvas control() {
        return canvas;
    }

    /** The points of each line that is shown. */
    public List<List<PlanPoint>> points() {
        return lines.stream().map(Plot.Line::points).toList();
    }

    public Point pixelOf(PlanPoint point) {
        return pixelOf(point, across(), up());
    }

    private Point pixelOf(PlanPoint point, Axis across, Axis up) {
        return new Point(across.px(point.xM() + (isStepped() ? 0.5 : 0)), up.px(point.yM()));
    }

    void show(Optional<Plot> shown, boolean isStale) {
        plot = shown;
        lines = shown.map(Plot::lines).orElse(List.of());
        stale = isStale && shape().isEmpty();
        dragged = -1;
        preview = List.of();
        canvas.redraw();
    }

    private Optional<Shape> shape() {
        return plot.flatMap(Plot::shape);
    }

    private boolean isStepped() {
        return plot.filter(Plot::isStepped).isPresent();
    }

    private DoubleSummaryStatistics range(ToDoubleFunction<PlanPoint> coordinate) {
        DoubleSummaryStatistics range =
                points().stream().flatMap(List::stream).mapToDouble(coordinate).summaryStatistics();
        if (shape().isPresent() || range.getCount() == 0) {
            range.accept(0);
            range.accept(range.getMax() > 0 ? range.getMax() : 1);
        }
        return range;
    }

    private Axis across() {
        DoubleSummaryStatistics range = range(PlanPoint::xM);
        boolean counted = plot.filter(Plot::isCounted).isPresent();
        double most = counted ? range.getMax() + (isStepped() ? 1 : 0) : HEADROOM * range.getMax();
        return Axis.over(
                range.getMin(), most, 80, LEFT_PX, Math.max(2 * LEFT_PX, canvas.getSize().x - MARGIN_PX), counted);
    }

    private Axis up() {
        DoubleSummaryStatistics range = range(PlanPoint::yM);
        double most = range.getMax() * (shape().isPresent() ? HEADROOM : 1);
        return Axis.over(
                range.getMin(), most, 28, Math.max(2 * MARGIN_PX, canvas.getSize().y - MARGIN_PX), MARGIN_PX, false);
    }

    private PlanPoint valueAt(Event event) {
        return new PlanPoint(
                Math.max(across().low(), across().valueAt(event.x)), Math.max(up().low(), up().valueAt(event.y)));
    }

    private void press(Event event) {
        if (shape().isEmpty()) {
            plot.ifPresent(shown -> shown.pick(valueAt(event).xM()));
            return;
        }
        List<PlanPoint> points = lines.get(0).points();
        Axis across = across();
        Axis up = up();
        IntToDoubleFunction awayPx = index -> {
            Point at = pixelOf(points.get(index), across, up);
            return Math.hypot(at.x - event.x, at.y - event.y);
        };
        IntStream.range(0, points.size())
                .filter(index -> awayPx.applyAsDouble(index) <= REACH_PX)
                .boxed()
                .min(Comparator.comparingDouble(awayPx::applyAsDouble))
                .ifPresent(index -> {
                    if (event.button == 1) {
                        dragged = index;
                    } else {
                        shape().orElseThrow().remove(index);
                    }
                });
    }

    private void move(Event event) {
        if (dragged >= 0) {
            preview = shape().orElseThrow().moved(dragged, valueAt(event));
            canvas.redraw();
        } else if ((event.stateMask & SWT.BUTTON1) != 0) {
            plot.ifPresent(shown -> shown.pick(valueAt(event).xM()));
        }
    }

    private void release() {
        List<PlanPoint> moved = preview;
        dragged = -1;
        preview = List.of();
        if (!moved.isEmpty()) {
            shape().orElseThrow().store(moved);
        }
    }

    private void paint(GC gc) {
        gc.setBackground(stale ? Inks.STALE_PAPER : Inks.PAPER);
        gc.fillRectangle(canvas.getClientArea());
        gc.setForeground(Inks.QUIET);
        if (plot.isEmpty()) {
            gc.drawString(Words.of(PlotCanvas.class, "nothing"), REACH_PX, REACH_PX, true);
            return;
        }
        Axis across = across();
        Axis up = up();
        paintGrid(gc, plot.get(), across, up);
        gc.setAntialias(SWT.ON);
        gc.setLineWidth(2);
        int legendPx = LEFT_PX;
        for (int line = 0; line < lines.size(); line++) {
            gc.setForeground(INKS.get(line % INKS.size()));
            paintLine(gc, preview.isEmpty() ? lines.get(line).points() : preview, across, up);
            String legend = legendOf(lines.get(line), plot.get().cursorX());
            gc.drawString(legend, legendPx, 2, true);
            legendPx += gc.stringExtent(legend).x + MARGIN_PX;
        }
    }

    private String legendOf(Plot.Line line, double cursorX) {
        if (!preview.isEmpty()) {
            return figure(preview.get(dragged).xM()) + "; "
                    + figure(preview.get(dragged).yM());
        }
        return line.name()
                + line.points().stream()
                        .filter(point -> point.xM() == cursorX)
                        .findFirst()
                        .map(point -> ": " + figure(point.yM()))
                        .orElse("");
    }

    private static String figure(double value) {
        return Numbers.significant(value, 6, Words.language());
    }

    private static void paintGrid(GC gc, Plot shown, Axis across, Axis up) {
        up.ticks().forEach(y -> {
            gc.setForeground(GRID);
            gc.drawLine(across.lowPx(), up.px(y), across.highPx(), up.px(y));
            Point size = gc.stringExtent(figure(y));
            gc.setForeground(Inks.QUIET);
            gc.drawString(figure(y), LEFT_PX - size.x - 2 * GRIP_PX, up.px(y) - size.y / 2, true);
        });
        across.ticks().forEach(x -> {
            gc.setForeground(GRID);
            gc.drawLine(across.px(x), up.lowPx(), across.px(x), up.highPx());
            gc.setForeground(Inks.QUIET);
            gc.drawString(
                    shown.labelOf(x),
                    across.px(x) - gc.stringExtent(shown.labelOf(x)).x / 2,
                    up.lowPx() + GRIP_PX,
                    true);
        });
        if (shown.cursorX() >= 0) {
            gc.drawLine(across.px(shown.cursorX()), up.lowPx(), across.px(shown.cursorX()), up.highPx());
        }
    }

    private void paintLine(GC gc, List<PlanPoint> points, Axis across, Axis up) {
        gc.drawPolyline(points.stream()
                .flatMapToInt(point -> IntStream.of(
                        across.px(point.xM()),
                        up.px(point.yM()),
                        across.px(point.xM() + (isStepped() ? 1 : 0)),
                        up.px(point.yM())))
                .toArray());
        if (points.size() * REACH_PX < across.highPx() && (shape().isPresent() || points.size() < REACH_PX)) {
            for (PlanPoint point : points) {
                Point at = pixelOf(point, across, up);
                gc.fillOval(at.x - GRIP_PX, at.y - GRIP_PX, 2 * GRIP_PX, 2 * GRIP_PX);
                gc.drawOval(at.x - GRIP_PX, at.y - GRIP_PX, 2 * GRIP_PX, 2 * GRIP_PX);
            }
        }
    }
}
