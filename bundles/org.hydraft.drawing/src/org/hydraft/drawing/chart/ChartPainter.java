package org.hydraft.drawing.chart;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hydraft.core.text.Language;
import org.hydraft.drawing.block.Legend;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.label.Labeller;
import org.hydraft.drawing.mark.Hatch;

/** Lays out one chart at one size. */
final class ChartPainter {
    private static final Lettering TEXT = Lettering.NORMAL;

    private final Chart chart;
    private final Drawing drawing;
    private final Axis x;
    private final Axis y;
    private final Box plot;

    ChartPainter(Chart chart, Language language, double widthMm, double heightMm) {
        this.chart = chart;
        this.drawing = new Drawing(language);
        Box data = Box.around(Stream.concat(
                        chart.series.stream().flatMap(series -> series.points().stream()),
                        chart.marks.stream().map(Chart.Mark::point))
                .toList());
        Box range = chart.fromZero ? data.union(new Box(data.left(), 0, data.right(), 0)) : data;
        double bottom = legend(widthMm) + 12;
        x = chart.xAxis.orElseGet(() -> Axis.covering(range.left(), range.right(), widthMm / 16));
        y = chart.yAxis.orElseGet(
                () -> Axis.covering(range.bottom(), range.top() + range.height() / 50, (heightMm - bottom) / 9));
        plot = new Box(8 + widest(y), bottom, widthMm - 1 - widest(x) / 2, Math.max(bottom + 10, heightMm - 2));
    }

    private double widest(Axis axis) {
        return axis.ticks().stream()
                .mapToDouble(tick -> TEXT.widthMm(Decimals.brief(tick).in(drawing.language())))
                .max()
                .orElse(0);
    }

    /** Draws it at the foot, and returns its height. */
    private double legend(double widthMm) {
        Legend named = new Legend();
        chart.series.stream()
                .filter(series -> !series.name().in(drawing.language()).isBlank())
                .forEach(series -> named.line(series.pen(), series.name()));
        Drawing legend = named.inRows(drawing.language(), widthMm);
        Box box = legend.bounds();
        drawing.add(legend, new Xy((widthMm - box.width()) / 2, -box.bottom()));
        return box.height() + 1;
    }

    Drawing paint(Map<String, Xy> moved) {
        axes();
        for (Chart.Series series : chart.series) {
            List<Xy> points = series.points().stream().map(this::onPaper).toList();
            if (series.hatched()) {
                Hatch.LINES.fill(
                        drawing,
                        List.of(Courses.clippedArea(points, plot)),
                        Pen.GRID.colour(series.pen().rgb()));
            }
            Courses.clipped(points, plot.grown(0.01)).forEach(run -> drawing.polyline(run, series.pen()));
        }
        for (Chart.Mark mark : chart.marks) {
            Xy at = onPaper(mark.point());
            if (plot.grown(0.01).contains(at)) {
                if (mark.dotted()) {
                    drawing.disc(at, 0.9, Pen.THIN);
                }
                drawing.label(Label.at(mark.key(), at, mark.dotted() ? 1 : 0.3, mark.lines()));
            }
        }
        return Labeller.place(drawing, plot, moved).withFootnotes();
    }

    private void axes() {
        int every = (int) Math.ceil((widest(x) + 1.5) / (plot.width() * x.tick() / (x.to() - x.from())));
        List<Double> ticks = x.ticks();
        for (int i = 0; i < ticks.size(); i++) {
            Xy foot = onPaper(new Xy(ticks.get(i), y.from()));
            drawing.line(foot, new Xy(foot.x(), plot.top()), Pen.GRID).line(foot, foot.plus(0, -1), Pen.THIN);
            if (i % every == 0) {
                drawing.text(Decimals.brief(ticks.get(i)), foot.plus(0, -4.8), TEXT.centred());
            }
        }
        every = (int) Math.ceil(TEXT.pitchMm() / (plot.height() * y.tick() / (y.to() - y.from())));
        ticks = y.ticks();
        for (int i = 0; i < ticks.size(); i++) {
            Xy foot = onPaper(new Xy(x.from(), ticks.get(i)));
            drawing.line(foot, new Xy(plot.right(), foot.y()), Pen.GRID).line(foot, foot.plus(-1, 0), Pen.THIN);
            if (i % every == 0) {
                drawing.text(Decimals.brief(ticks.get(i)), foot.plus(-2, -1.2), TEXT.aligned(Align.RIGHT));
            }
        }
        drawing.rectangle(plot, Pen.THIN);
        drawing.textIn(
                chart.xTitle,
                new Box(plot.left(), plot.bottom() - 11, plot.right(), plot.bottom() - 6),
                TEXT.centred());
        drawing.textIn(
                chart.yTitle,
                new Box(0, plot.bottom(), 5, plot.top()),
                TEXT.centred().turned(90));
    }

    private Xy onPaper(Xy point) {
        return new Xy(
                plot.left() + plot.width() * x.share(point.x()), plot.bottom() + plot.height() * y.share(point.y()));
    }
}
