package org.hydraft.drawing.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.SheetContext;

/** A chart with round ticks, a grid and a legend. Its points are in the units of its axes. */
public final class Chart {
    record Series(Text name, List<Xy> points, Pen pen, boolean hatched) {}

    record Mark(String key, Xy point, List<Text> lines, boolean dotted) {}

    final Text xTitle;
    final Text yTitle;
    final List<Series> series = new ArrayList<>();
    final List<Mark> marks = new ArrayList<>();
    Optional<Axis> xAxis = Optional.empty();
    Optional<Axis> yAxis = Optional.empty();
    boolean fromZero = true;

    /** The titles carry the units. */
    public Chart(Text xTitle, Text yTitle) {
        this.xTitle = xTitle;
        this.yTitle = yTitle;
    }

    /** @param name for the legend; empty to stay out of it */
    public Chart line(Text name, List<Xy> points, Pen pen) {
        series.add(new Series(
                name,
                points.stream()
                        .filter(point -> Double.isFinite(point.x() + point.y()))
                        .toList(),
                pen,
                false));
        return this;
    }

    /** Each value holds for one step, such as an hour. */
    public Chart steps(Text name, double fromX, double stepX, List<Double> values, Pen pen) {
        return line(name, stairs(fromX, stepX, values), pen);
    }

    /** Steps that are hatched down to zero. */
    public Chart bars(Text name, double fromX, double stepX, List<Double> values, Pen pen) {
        List<Xy> outline = new ArrayList<>(List.of(new Xy(fromX, 0)));
        outline.addAll(stairs(fromX, stepX, values));
        outline.add(new Xy(fromX + stepX * values.size(), 0));
        series.add(new Series(name, outline, pen, true));
        return this;
    }

    private static List<Xy> stairs(double fromX, double stepX, List<Double> values) {
        List<Xy> points = new ArrayList<>();
        for (int i = 0; i < values.size(); i++) {
            points.add(new Xy(fromX + i * stepX, values.get(i)));
            points.add(new Xy(fromX + (i + 1) * stepX, values.get(i)));
        }
        return points;
    }

    /** A dot with a label, such as a duty point. */
    public Chart mark(String key, Xy point, List<Text> lines) {
        marks.add(new Mark(key, point, lines, true));
        return this;
    }

    /** A label without a dot, such as the name of a curve. */
    public Chart label(String key, Xy point, List<Text> lines) {
        marks.add(new Mark(key, point, lines, false));
        return this;
    }

    /** Fixes the axis. Curves are cut off at its ends. */
    public Chart xAxis(double from, double to, double tick) {
        xAxis = Optional.of(new Axis(from, to, tick));
        return this;
    }

    public Chart yAxis(double from, double to, double tick) {
        yAxis = Optional.of(new Axis(from, to, tick));
        return this;
    }

    /** Lets the y axis start near the lowest value, as suits levels. */
    public Chart withoutZero() {
        fromZero = false;
        return this;
    }

    /** With axes and legend, within that size. Its labels are placed. */
    public Drawing figure(Language language, double widthMm, double heightMm) {
        return new ChartPainter(this, language, widthMm, heightMm).paint(Map.of());
    }

    /** The same under a heading, for {@link Pages#of}; labels that the engineer moved stay. */
    public Block block(SheetContext context, Text heading, double widthMm, double heightMm) {
        Drawing figure = new ChartPainter(this, context.language(), widthMm, heightMm - 8).paint(context.movedLabels());
        return Block.of(
                figure.textIn(heading, new Box(0, heightMm - 8, widthMm, heightMm), Lettering.HEADING.centred()));
    }
}
