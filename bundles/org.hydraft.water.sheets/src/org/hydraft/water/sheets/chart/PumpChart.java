package org.hydraft.water.sheets.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.chart.Chart;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.structures.PumpCurve;
import org.hydraft.water.model.structures.StationResult;
import org.hydraft.water.model.structures.SystemCurve;
import org.hydraft.water.sheets.design.Design;
import org.hydraft.water.sheets.design.SolvedCase;

/** The curves of the pumps, alone and in parallel, and that of the system in each case. */
public final class PumpChart {
    private static final Messages TEXTS = Messages.of(PumpChart.class);
    private static final int CHORDS = 60;
    private static final int MOST_PUMP_CURVES = 8;
    private static final Pen CURVES = Pen.on(TEXTS.text("layer")).weight(0.5);

    private final Design design;
    private final List<SystemCurve> systems;
    private final Optional<PumpCurve> pump;

    private PumpChart(Design design) {
        this.design = design;
        this.systems = design.calculation().results(SystemCurve.TABLE);
        this.pump = design.calculation().single(Station.class).flatMap(PumpCurve::of);
    }

    /** Empty where the station's duty is not calculated. */
    public static Optional<PumpChart> of(Design design) {
        return Optional.of(new PumpChart(design))
                .filter(chart -> chart.systems.stream().anyMatch(system -> system.flowLps() > 0));
    }

    public Chart chart() {
        double lastLps =
                1.15 * systems.stream().mapToDouble(PumpChart::reachLps).max().orElseThrow();
        Chart chart = new Chart(Unit.LPS.heading(TEXTS.text("pumps.flow")), Unit.M.heading(TEXTS.text("pumps.head")));
        pump.ifPresent(curve -> pumpCurves(chart, curve, lastLps));
        for (int i = 0; i < systems.size(); i++) {
            SystemCurve system = systems.get(i);
            double endLps = Math.min(lastLps, 1.2 * reachLps(system));
            chart.line(TEXTS.text("pumps.system", name(system)), curve(system::headAtM, endLps), CURVES.series(i))
                    .mark(
                            "pumps/duty/" + system.id(),
                            new Xy(system.flowLps(), system.headM()),
                            List.of(TEXTS.text("pumps.duty", i + 1)));
            Double flowLps = system.operatingFlowLps();
            Double headM = system.operatingHeadM();
            if (flowLps != null && headM != null) {
                chart.mark(
                        "pumps/operating/" + system.id(),
                        new Xy(flowLps, headM),
                        List.of(TEXTS.text("pumps.operating", i + 1)));
            }
        }
        return chart;
    }

    private static double reachLps(SystemCurve system) {
        Double operatingLps = system.operatingFlowLps();
        return Math.max(system.flowLps(), operatingLps == null ? 0 : operatingLps);
    }

    private void pumpCurves(Chart chart, PumpCurve curve, double lastLps) {
        SortedSet<Integer> counts = new TreeSet<>(List.of(1));
        systems.forEach(system -> counts.add(Objects.requireNonNullElse(system.pumps(), 1)));
        if (counts.last() <= MOST_PUMP_CURVES) {
            IntStream.range(1, counts.last()).forEach(counts::add);
        }
        double lowestM = Math.min(
                        curve.shutoffHeadM(),
                        systems.stream().mapToDouble(SystemCurve::headM).min().orElseThrow())
                / 2;
        for (int count : counts) {
            double endLps = Math.min(
                    lastLps,
                    1000 * count * Math.sqrt((curve.shutoffHeadM() - Math.max(0, lowestM)) / curve.resistanceS2m5()));
            List<Xy> points = curve(flowLps -> curve.headM(flowLps, count), endLps);
            chart.line(count == 1 ? TEXTS.text("pumps.curves") : Text.EMPTY, points, CURVES.weight(0.35))
                    .label("pumps/count/" + count, points.get(CHORDS), List.of(Text.of("n=" + count)));
        }
    }

    private static List<Xy> curve(DoubleUnaryOperator headM, double endLps) {
        return IntStream.rangeClosed(0, CHORDS)
                .mapToDouble(i -> endLps * i / CHORDS)
                .mapToObj(lps -> new Xy(lps, headM.applyAsDouble(lps)))
                .toList();
    }

    private Text name(SystemCurve system) {
        return design.solved(system.id()).map(SolvedCase::name).orElse(Text.of(system.id()));
    }

    SheetTable table() {
        Text flow = Unit.LPS.heading(Text.of("Q"));
        Text head = Unit.M.heading(Text.of("H"));
        SheetTable table = new SheetTable(TEXTS.text("pumps.table"))
                .column(TEXTS.text("pumps.number"), 13, Align.CENTRE)
                .column(TEXTS.text("pumps.case"), 52, Align.LEFT)
                .column(TEXTS.text("pumps.static"), 20, Align.RIGHT)
                .column(flow, 20, Align.RIGHT)
                .column(head, 20, Align.RIGHT)
                .group(TEXTS.text("pumps.dutyPoint"), 2)
                .column(TEXTS.text("pumps.count"), 20, Align.CENTRE)
                .column(flow, 20, Align.RIGHT)
                .column(head, 20, Align.RIGHT)
                .group(TEXTS.text("pumps.operatingPoint"), 2);
        for (SystemCurve system : systems) {
            table.row(
                    Decimals.brief(systems.indexOf(system) + 1),
                    name(system),
                    figure(system.staticHeadM(), 2),
                    figure(system.flowLps(), 1),
                    figure(system.headM(), 2),
                    figure(system.pumps(), 0),
                    figure(system.operatingFlowLps(), 1),
                    figure(system.operatingHeadM(), 2));
        }
        return table;
    }

    private static Text figure(@Nullable Number value, int decimals) {
        return Decimals.fixed(value == null ? Double.NaN : value.doubleValue(), decimals);
    }

    Notes notes() {
        List<Text> notes = new ArrayList<>(List.of(TEXTS.text("pumps.note.system")));
        notes.add(pump.map(curve -> TEXTS.text("pumps.note.curve", curve.shutoffHeadM(), curve.resistanceS2m5()))
                .orElse(TEXTS.text("pumps.note.noCurve")));
        design.result(StationResult.TABLE).ifPresent(station -> Optional.ofNullable(station.headM())
                .ifPresent(headM -> notes.add(TEXTS.text("pumps.note.duty", station.flowLps(), headM))));
        design.result(StationResult.TABLE)
                .map(StationResult::standbyPumps)
                .ifPresent(count -> notes.add(TEXTS.text("pumps.note.standby", count)));
        return Notes.of(notes);
    }
}
