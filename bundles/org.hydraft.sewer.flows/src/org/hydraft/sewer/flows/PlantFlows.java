package org.hydraft.sewer.flows;

import java.util.List;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.sewer.model.network.Plant;
import org.hydraft.sewer.model.results.TownFlow;

/** The process, domestic and shower flows of a plant. */
final class PlantFlows {
    private static final Messages TEXTS = Messages.of(PlantFlows.class);
    private static final Unit COUNT = Unit.NONE.withDecimals(0);
    private static final Unit LPS = Unit.LPS.withDecimals(2);
    private static final Unit M3PD = Unit.M3PD.withDecimals(1);
    private static final Unit M3 = Unit.M3.withDecimals(-1);

    private final SolverContext context;
    private final Plant plant;

    PlantFlows(SolverContext context, Plant plant) {
        this.context = context;
        this.plant = plant;
    }

    /** In that order. */
    List<TownFlow> flows() {
        return List.of(process(), domestic(), showers());
    }

    private TownFlow process() {
        Step day = context.record(step("process.day")
                .given("m", plant.getUnitFlowM3(), M3, TEXTS.text("unitFlow"))
                .given("M", plant.getDayUnits(), Unit.NONE, TEXTS.text("dayUnits"))
                .calculate("Q_p = m * M", M3PD));
        Step peak = context.record(step("process.peak")
                .forColumn("process_lps")
                .given("m", plant.getUnitFlowM3(), M3, TEXTS.text("unitFlow"))
                .given("M_s", plant.getShiftUnits(), Unit.NONE, TEXTS.text("shiftUnits"))
                .given("T", plant.getShiftH(), Unit.H, TEXTS.text("shiftHours"))
                .calculate("q_p = m * M_s / (3.6 * T)", LPS));
        return row("process", day.value(), 3.6 * peak.value(), peak.value());
    }

    private TownFlow domestic() {
        Step day = context.record(step("domestic.day")
                .given("N_c", plant.getDayColdWorkers(), COUNT, TEXTS.text("dayCold"))
                .given("N_h", plant.getDayHotWorkers(), COUNT, TEXTS.text("dayHot"))
                .calculate("Q_d = (25 * N_c + 45 * N_h) / 1000", M3PD));
        Step peak = context.record(step("domestic.peak")
                .forColumn("domestic_lps")
                .given("n_c", plant.getShiftColdWorkers(), COUNT, TEXTS.text("shiftCold"))
                .given("n_h", plant.getShiftHotWorkers(), COUNT, TEXTS.text("shiftHot"))
                .given("T", plant.getShiftH(), Unit.H, TEXTS.text("shiftHours"))
                .calculate("q_d = (3 * 25 * n_c + 2.5 * 45 * n_h) / (3600 * T)", LPS));
        return row("domestic", day.value(), 3.6 * peak.value(), peak.value());
    }

    /** A head gives 500 l in the 45 minutes after a shift. */
    private TownFlow showers() {
        Step heads = context.record(step("heads")
                .given("n_u", plant.getShowerUsers(), COUNT, TEXTS.text("showerUsers"))
                .given("a", plant.getUsersPerShower(), Unit.NONE, TEXTS.text("usersPerShower"))
                .calculate("n = ceil(n_u / a)", COUNT));
        Step day = context.record(step("showers.day")
                .given(heads)
                .given("k", plant.getShifts(), COUNT, TEXTS.text("shifts"))
                .calculate("Q_s = 0.5 * n * k", M3PD));
        Step peak = context.record(
                step("showers.peak").forColumn("shower_lps").given(heads).calculate("q_s = 0.5 * n / 2.7", LPS));
        return row("showers", day.value(), day.value() / plant.getShifts(), peak.value());
    }

    private Step.Builder step(String title) {
        return Step.of("sewer.town", ElementRef.of(plant), TEXTS.text(title));
    }

    /** The mean is over the hours worked. */
    private TownFlow row(String kind, double dayM3, double peakHourM3, double peakLps) {
        return new TownFlow(
                plant.getId() + "/" + kind,
                kind,
                plant.getId(),
                dayM3,
                dayM3 / (3.6 * plant.getShifts() * plant.getShiftH()),
                peakHourM3,
                peakLps);
    }
}
