package org.hydraft.water.structures.storage;

import java.util.Collections;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.Topics;
import org.hydraft.water.model.demand.HourResult;
import org.hydraft.water.model.demand.TownResult;
import org.hydraft.water.model.network.Reservoir;
import org.hydraft.water.model.structures.ReservoirResult;
import org.hydraft.water.model.structures.StorageHour;
import org.hydraft.water.model.structures.StructureNorms;
import org.hydraft.water.model.structures.StructureNorms.ReservoirSize;
import org.hydraft.water.model.value.Hours;

/** The volume, size and levels of the clean-water reservoirs, which are filled evenly round the clock. */
final class ReservoirSizing {
    private static final Messages TEXTS = Messages.of(ReservoirSizing.class);
    private static final int FIRE_H = 3;
    private static final int LEAST_COUNT = 2;

    private final SolverContext context;
    private final Reservoir reservoir;
    private final TownResult town;

    ReservoirSizing(SolverContext context, Reservoir reservoir, TownResult town) {
        this.context = context;
        this.reservoir = reservoir;
        this.town = town;
    }

    /** What the reduction takes from the tower's volume, the reservoirs must hold instead. */
    ReservoirResult size(List<StorageHour> hours, double reduction, double scheduleM3) {
        Step regulating = context.record(regulating(hours, reduction, scheduleM3));
        Step fire = context.record(fireReserve());
        Step own = context.record(step("reservoir.ownNeeds", "own_needs_m3")
                .given("k_own", reservoir.getOwnNeeds(), Unit.NONE, TEXTS.text("reservoir.ownShare"))
                .given("Q_day.max", town.maxM3pd(), Unit.M3PD, TEXTS.text("maxDay"))
                .calculate("W_own = k_own * Q_day.max", Unit.M3));
        Step total = context.record(step("total", "total_m3")
                .given(regulating)
                .given(fire)
                .given(own)
                .calculate("W = W_reg + W_fire + W_own", Unit.M3));
        ReservoirSize size = standardSize(total.value());
        context.record(step("reservoir.tank", "tank_m3")
                .under(Clauses.bookAppendix("13"))
                .state("W_tank", size.nominalM3(), Unit.M3));
        Step fireDepth = fireDepth(fire, size, regulating.value() + own.value());
        Step max = context.record(step("maxLevel", "max_level_m")
                .given("Z", reservoir.getGroundM(), Unit.M, TEXTS.text("ground"))
                .given("h_top", reservoir.getTopAboveGroundM(), Unit.M, TEXTS.text("reservoir.top"))
                .calculate("Z_max = Z + h_top", Unit.M));
        Step bottom = context.record(step("reservoir.bottom", "bottom_m")
                .given(max)
                .given("h", size.depthM(), Unit.M, TEXTS.text("reservoir.depth"))
                .calculate("Z_bot = Z_max - h", Unit.M));
        Step min = context.record(step("minLevel", "min_level_m")
                .given(bottom)
                .given(fireDepth)
                .calculate("Z_min = Z_bot + h_fire", Unit.M));
        context.summarise(TEXTS.text(
                "summary.reservoir", reservoir.getCount(), size.nominalM3(), total.value(), min.value(), max.value()));
        return new ReservoirResult(
                reservoir.getId(),
                regulating.value(),
                fire.value(),
                own.value(),
                total.value(),
                size.nominalM3(),
                fireDepth.value(),
                max.value(),
                min.value(),
                bottom.value(),
                reservoir.getCount(),
                size.lengthM(),
                size.widthM(),
                size.depthM());
    }

    private Step regulating(List<StorageHour> hours, double reduction, double scheduleM3) {
        DoubleSummaryStatistics sums = DoubleStream.concat(
                        DoubleStream.of(0), hours.stream().mapToDouble(StorageHour::reservoirM3))
                .summaryStatistics();
        Step.Builder step = step("regulating", "regulating_m3")
                .given("ΔW_max", sums.getMax(), Unit.M3, TEXTS.text("reservoir.highest"))
                .given("ΔW_min", sums.getMin(), Unit.M3, TEXTS.text("reservoir.lowest"));
        if (reduction == 0) {
            return step.calculate("W_reg = ΔW_max - ΔW_min", Unit.M3);
        }
        return step.given("γ", reduction, Unit.NONE, TEXTS.text("reduction"))
                .given("W_sch", scheduleM3, Unit.M3, TEXTS.text("scheduleVolume"))
                .calculate("W_reg = ΔW_max - ΔW_min + γ * W_sch", Unit.M3);
    }

    private Step fireReserve() {
        List<HourResult> hours = context.results(HourResult.TABLE);
        double busiestM3 = IntStream.range(0, Hours.PER_DAY)
                .mapToDouble(start -> IntStream.range(start, start + FIRE_H)
                        .mapToDouble(hour -> hours.get(hour % Hours.PER_DAY).demandM3ph())
                        .sum())
                .max()
                .orElseThrow();
        return step("reservoir.fire", "fire_m3")
                .under(Clauses.norm("9.4"))
                .given("t", FIRE_H, Unit.H, TEXTS.text("reservoir.fireTime"))
                .given("q_fire", town.fireLps(), Unit.LPS, TEXTS.text("reservoir.fireFlow"))
                .given("Q_day.max", town.maxM3pd(), Unit.M3PD, TEXTS.text("maxDay"))
                .given("W_3h", busiestM3, Unit.M3, TEXTS.text("reservoir.busiest"))
                // Never below zero: the three busiest hours draw at least the even inflow.
                .calculate("W_fire = t * (3.6 * q_fire - Q_day.max / 24) + W_3h", Unit.M3);
    }

    private ReservoirSize standardSize(double totalM3) {
        int count = reservoir.getCount();
        if (count < LEAST_COUNT) {
            context.report(finding(Severity.WARNING, "water.single_reservoir", TEXTS.text("reservoir.single"))
                    .measuring(count, LEAST_COUNT, Unit.PCS)
                    .under(Clauses.norm("9.21")));
        }
        List<ReservoirSize> sizes = context.catalogue(StructureNorms.RESERVOIRS);
        Comparator<ReservoirSize> byVolume = Comparator.comparingDouble(ReservoirSize::usefulM3);
        ReservoirSize size = sizes.stream()
                .filter(each -> count * each.usefulM3() >= totalM3)
                .min(byVolume)
                .orElseGet(() -> Collections.max(sizes, byVolume));
        double heldM3 = count * size.usefulM3();
        if (heldM3 < totalM3) {
            Text message = TEXTS.text("reservoir.tooFew", heldM3, totalM3, Math.ceil(totalM3 / size.usefulM3()));
            context.report(finding(Severity.ERROR, Depths.TOO_SMALL, message)
                    .measuring(heldM3, totalM3, Unit.M3)
                    .under(Clauses.norm("9.1")));
        }
        return size;
    }

    private Step fireDepth(Step fire, ReservoirSize size, double restM3) {
        Step needed = step("fireDepth", "")
                .given(fire)
                .given("n", reservoir.getCount(), Unit.NONE, TEXTS.text("reservoir.count"))
                .given("L", size.lengthM(), Unit.M, TEXTS.text("reservoir.length"))
                .given("B", size.widthM(), Unit.M, TEXTS.text("reservoir.width"))
                .calculate("h_fire = W_fire / (n * L * B)", Unit.M);
        Step adopted = Depths.adopt(context, needed, "fire_depth_m", reservoir.getFireDepthM());
        if (reservoir.getFireDepthM() != null && adopted.value() > size.depthM()) {
            throw Refusal.badInput(Fault.of(reservoir, "fire_depth_m", TEXTS.text("reservoir.tooDeep", size.depthM())));
        }
        double leftM3 = (size.depthM() - adopted.value()) * reservoir.getCount() * size.lengthM() * size.widthM();
        if (adopted.value() > needed.value() && leftM3 < restM3) {
            context.report(finding(Severity.ERROR, Depths.TOO_SMALL, TEXTS.text("reservoir.noRoom", leftM3, restM3))
                    .measuring(leftM3, restM3, Unit.M3)
                    .under(Clauses.norm("9.1")));
        }
        return adopted;
    }

    private Finding finding(Severity severity, String rule, Text message) {
        return Finding.of(severity, rule, ElementRef.of(reservoir), message);
    }

    private Step.Builder step(String title, String column) {
        return Step.of(Topics.RESERVOIR, ElementRef.of(reservoir), TEXTS.text(title))
                .forColumn(column)
                .under(Clauses.book("4.2.2"));
    }
}
