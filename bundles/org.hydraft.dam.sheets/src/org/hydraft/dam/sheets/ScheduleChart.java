package org.hydraft.dam.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.input.DamWork;
import org.hydraft.dam.model.results.WorkResult;
import org.hydraft.drawing.contour.Isolines;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.mark.Hatch;

/** The schedule as a bar chart, with the labour curve under it on the same axis of shifts. */
public final class ScheduleChart {
    private record Work(DamWork given, WorkResult result) {
        int workers() {
            return result.durationShifts() > 0 ? given.getMachines() * given.getCrew() : 0;
        }
    }

    private static final Messages TEXTS = Messages.of(ScheduleChart.class);
    private static final int MOST_ROWS = 24;
    private static final double ROW_MM = 7;
    private static final double CURVE_MM = 42;
    private static final double NAMES_MM = 40;
    private static final Lettering CENTRED = Lettering.NORMAL.centred();

    private final List<Work> works;
    private final double totalShifts;

    public ScheduleChart(Calculation calculation) {
        Map<String, WorkResult> results = calculation.resultsById(WorkResult.TABLE, "");
        works = calculation.rows(DamWork.class).stream()
                .flatMap(work ->
                        Optional.ofNullable(results.get(work.getId())).map(result -> new Work(work, result)).stream())
                .sorted(Comparator.comparingDouble(work -> work.given.getStage()))
                .toList();
        totalShifts = works.stream()
                .mapToDouble(work -> work.result.finishShift())
                .max()
                .orElse(0);
    }

    /** As many charts as the works need, each with the whole labour curve; none without works. */
    public List<Drawing> figures(Language language, double widthMm) {
        List<Drawing> figures = new ArrayList<>();
        for (int first = 0; first < works.size() && totalShifts > 0; first += MOST_ROWS) {
            Drawing drawing = new Drawing(language);
            DoubleUnaryOperator x = shift -> NAMES_MM + shift / totalShifts * (widthMm - NAMES_MM - 4);
            List<Work> part = works.subList(first, Math.min(works.size(), first + MOST_ROWS));
            grid(drawing, x, part.size() * ROW_MM);
            for (int row = 0; row < part.size(); row++) {
                bar(drawing.of(part.get(row).given), x, part.get(row), -(row + 1) * ROW_MM);
            }
            curve(drawing, x, -part.size() * ROW_MM - CURVE_MM);
            figures.add(drawing);
        }
        return figures;
    }

    private void grid(Drawing drawing, DoubleUnaryOperator x, double barsMm) {
        double rightMm = x.applyAsDouble(totalShifts);
        double bottomMm = -barsMm - CURVE_MM;
        double tick = Math.max(1, Isolines.interval(totalShifts, (int) ((rightMm - NAMES_MM) / 10)));
        for (double shift = tick; shift <= totalShifts; shift += tick) {
            drawing.line(x.applyAsDouble(shift), 0, x.applyAsDouble(shift), bottomMm, Pen.GRID);
            drawing.text(Decimals.fixed(shift, 0), new Xy(x.applyAsDouble(shift), 1.5), CENTRED);
        }
        drawing.text(TEXTS.text("shifts", totalShifts), new Xy((NAMES_MM + rightMm) / 2, 7), CENTRED);
        drawing.text(TEXTS.text("work"), new Xy(NAMES_MM / 2, 1.5), CENTRED);
        drawing.rectangle(new Box(0, bottomMm, rightMm, 0), Pen.THICK).line(NAMES_MM, 0, NAMES_MM, bottomMm, Pen.THICK);
        drawing.line(0, -barsMm, rightMm, -barsMm, Pen.THICK);
    }

    /** Solid for the shifts that the work needs by itself, and open to the end of its stage. */
    private static void bar(Drawing drawing, DoubleUnaryOperator x, Work work, double bottomMm) {
        WorkResult result = work.result;
        drawing.textIn(Text.of(result.id()), Box.sized(0, bottomMm, NAMES_MM, ROW_MM), Lettering.NORMAL);
        drawing.line(0, bottomMm, NAMES_MM, bottomMm, Pen.TABLES);
        double startMm = x.applyAsDouble(result.startShift());
        if (result.durationShifts() > 0) {
            drawing.rectangle(
                    new Box(startMm, bottomMm + 2, x.applyAsDouble(result.finishShift()), bottomMm + 5), Pen.THIN);
            double ownMm = x.applyAsDouble(result.startShift() + result.durationShifts());
            drawing.fill(new Box(startMm, bottomMm + 2, ownMm, bottomMm + 5).corners(), Pen.THIN.colour(Pen.BLUE));
        }
    }

    private void curve(Drawing drawing, DoubleUnaryOperator x, double bottomMm) {
        NavigableMap<Double, Integer> workers = new TreeMap<>();
        works.forEach(work -> workers.merge(work.result.startShift(), work.workers(), Integer::sum));
        workers.put(totalShifts, 0);
        double mmEach = (CURVE_MM - 10) / Collections.max(workers.values());
        List<Xy> outline = new ArrayList<>(List.of(new Xy(NAMES_MM, bottomMm)));
        workers.headMap(totalShifts, false).forEach((start, count) -> {
            Xy from = new Xy(x.applyAsDouble(start), bottomMm + count * mmEach);
            Xy to = new Xy(x.applyAsDouble(workers.higherKey(start)), from.y());
            outline.addAll(List.of(from, to));
            if (to.x() - from.x() > CENTRED.widthMm(count.toString()) + 1) {
                drawing.text(count.toString(), from.towards(to, 0.5).plus(0, 1.2), CENTRED);
            }
        });
        outline.add(new Xy(x.applyAsDouble(totalShifts), bottomMm));
        Hatch.LINES.fill(drawing, outline);
        drawing.polyline(outline, Pen.THICK);
        drawing.textIn(TEXTS.text("workers"), Box.sized(0, bottomMm, NAMES_MM, CURVE_MM), CENTRED);
    }
}
