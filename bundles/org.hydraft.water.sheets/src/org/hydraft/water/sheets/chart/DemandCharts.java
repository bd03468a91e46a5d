package org.hydraft.water.sheets.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.chart.Chart;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.water.model.demand.HourResult;
import org.hydraft.water.model.structures.StorageHour;

/** Demand and pumping through the maximum day. */
public final class DemandCharts {
    private static final Messages TEXTS = Messages.of(DemandCharts.class);
    private static final int HOURS = 24;
    private static final Pen CURVES = Pen.on(TEXTS.text("layer")).weight(0.5);
    private static final Pen DEMAND = CURVES.colour(Pen.BLUE);
    private static final Pen SUPPLY = CURVES.colour(Pen.RED).type(LineType.DASHED);
    private static final Pen INFLOW = CURVES.weight(0.35).colour(Pen.GREEN).type(LineType.DASH_DOT);

    private final List<HourResult> hours;
    private final List<StorageHour> sums;
    private final double dayM3;

    /** Without a tower the pumps follow the demand, and the two have one curve. */
    private final boolean followsDemand;

    private DemandCharts(Calculation calculation) {
        this.hours = calculation.results(HourResult.TABLE);
        this.sums = calculation.results(StorageHour.TABLE);
        this.dayM3 = hours.stream().mapToDouble(HourResult::demandM3ph).sum();
        this.followsDemand = hours.stream().allMatch(hour -> Math.abs(hour.supplyM3ph() - hour.demandM3ph()) < 1e-6);
    }

    /** Empty where no demand is calculated. */
    public static Optional<DemandCharts> of(Calculation calculation) {
        return Optional.of(new DemandCharts(calculation)).filter(charts -> charts.dayM3 > 0);
    }

    public Chart stepped() {
        List<Double> demands = hours.stream().map(HourResult::demandM3ph).toList();
        Chart chart = new Chart(TEXTS.text("hour"), Unit.M3PH.heading(TEXTS.text("flow")))
                .xAxis(0, HOURS, 2)
                .bars(demandName(), 0, 1, demands, DEMAND);
        if (!followsDemand) {
            chart.steps(
                    TEXTS.text("supply"),
                    0,
                    1,
                    hours.stream().map(HourResult::supplyM3ph).toList(),
                    SUPPLY);
        }
        int peak = demands.indexOf(Collections.max(demands));
        return chart.line(TEXTS.text("inflow"), List.of(new Xy(0, dayM3 / HOURS), new Xy(HOURS, dayM3 / HOURS)), INFLOW)
                .mark(
                        "demand/peak",
                        new Xy(peak + 0.5, demands.get(peak)),
                        List.of(Unit.M3PH.quantity(demands.get(peak))));
    }

    public Chart cumulative() {
        Chart chart = new Chart(TEXTS.text("hour"), TEXTS.text("share"))
                .xAxis(0, HOURS, 2)
                .yAxis(0, 100, 10)
                .line(demandName(), running(hour -> 100 * hour.demandM3ph() / dayM3), DEMAND);
        if (!followsDemand) {
            chart.line(TEXTS.text("supply"), running(hour -> 100 * hour.supplyM3ph() / dayM3), SUPPLY);
        }
        return chart.line(TEXTS.text("inflow"), List.of(Xy.ORIGIN, new Xy(HOURS, 100)), INFLOW);
    }

    /** The gaps between the cumulative curves, whose ranges are the regulating volumes. */
    Chart storage() {
        Chart chart = new Chart(TEXTS.text("hour"), Unit.M3.heading(TEXTS.text("balance"))).xAxis(0, HOURS, 2);
        if (!followsDemand) {
            balance(chart, "tower", StorageHour::towerM3, DEMAND);
        }
        balance(chart, "reservoir", StorageHour::reservoirM3, INFLOW.weight(0.5));
        return chart;
    }

    private void balance(Chart chart, String key, ToDoubleFunction<StorageHour> volumeM3, Pen pen) {
        List<Xy> points = new ArrayList<>(List.of(Xy.ORIGIN));
        sums.forEach(sum -> points.add(new Xy(points.size(), volumeM3.applyAsDouble(sum))));
        Xy highest = Collections.max(points, Comparator.comparingDouble(Xy::y));
        Xy lowest = Collections.min(points, Comparator.comparingDouble(Xy::y));
        chart.line(TEXTS.text("balance." + key, highest.y() - lowest.y()), points, pen)
                .mark("demand/" + key + "/highest", highest, List.of(Decimals.fixed(highest.y(), 0)))
                .mark("demand/" + key + "/lowest", lowest, List.of(Decimals.fixed(lowest.y(), 0)));
    }

    private Text demandName() {
        return TEXTS.text(followsDemand ? "demandAndSupply" : "demand");
    }

    private List<Xy> running(ToDoubleFunction<HourResult> value) {
        List<Xy> points = new ArrayList<>(List.of(Xy.ORIGIN));
        hours.forEach(hour -> points.add(points.get(points.size() - 1).plus(1, value.applyAsDouble(hour))));
        return points;
    }

    SheetTable table() {
        List<ToDoubleFunction<HourResult>> flows = List.of(
                HourResult::residentsM3ph,
                HourResult::enterprisesM3ph,
                HourResult::irrigationM3ph,
                HourResult::demandM3ph,
                HourResult::supplyM3ph);
        SheetTable table =
                new SheetTable(TEXTS.text("table")).heights(12, 5).column(TEXTS.text("table.hours"), 25, Align.CENTRE);
        Stream.of("residents", "enterprises", "irrigation", "demand", "supply")
                .forEach(key -> table.column(TEXTS.text("table." + key), 32, Align.RIGHT));
        for (int i = 0; i < hours.size(); i++) {
            table.row(ElementRef.NONE, row(Text.of(i + "–" + (i + 1)), hours.subList(i, i + 1), flows));
        }
        return table.row(ElementRef.NONE, row(TEXTS.text("table.day"), hours, flows));
    }

    private static List<Text> row(Text name, List<HourResult> summed, List<ToDoubleFunction<HourResult>> flows) {
        return Stream.concat(
                        Stream.of(name),
                        flows.stream()
                                .map(flow -> Decimals.fixed(
                                        summed.stream().mapToDouble(flow).sum(), 1)))
                .toList();
    }
}
