package org.hydraft.wells.placing;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.wells.model.input.DeviceKind;
import org.hydraft.wells.model.layout.Attachment;
import org.hydraft.wells.model.results.DrainResult;

/** Sizes the outlets that the engineer left to Hydraft, and checks that each section can be emptied. */
final class OutletSizes {
    private static final List<Integer> SIZES_MM = List.of(50, 80, 100, 150, 200, 250, 300, 350, 400);
    private static final int SMALLEST_DRAIN_MM = 100;
    private static final double DRAIN_SHARE = 0.35;
    private static final double RELIEF_SHARE = 0.25;
    private static final double DISCHARGE = 0.6;
    private static final double GRAVITY = 9.81;
    private static final double LONGEST_H = 2;
    private static final double FLUSHING = 1.1;
    private static final Text CLAUSE = Clauses.norm("8.14");

    private final SolverContext context;

    OutletSizes(SolverContext context) {
        this.context = context;
    }

    void size(RepairSection section, String id, boolean whole) {
        List<End> ends = section.ends();
        Optional<End> drained = ends.stream()
                .filter(end -> end.has(DeviceKind.DRAIN))
                .min(Comparator.comparingDouble(end -> end.post.place.groundM()));
        int drainMm = drained.map(end -> sizeDrain(section, id, end)).orElse(0);
        if (whole && drained.isEmpty() && Outlets.needsDrain(section) && !drainsIntoStructure(section)) {
            context.report(Words.warning("no_drain", section.ref(), id).under(CLAUSE));
        }
        for (End end : ends) {
            end.devices.replaceAll(device -> device.dnMm() > 0
                    ? device
                    : new Attachment(device.kind(), Math.min(end.dnMm(), usualMm(device.kind(), end.dnMm(), drainMm))));
        }
    }

    private static boolean drainsIntoStructure(RepairSection section) {
        double lowestM = Outlets.levelsM(section).getMin();
        return section.ends().stream().anyMatch(end -> end.post.structure && end.post.place.groundM() <= lowestM + 0.1);
    }

    /** An air valve lets in what the drain lets out, so it grows with it. */
    private static int usualMm(DeviceKind kind, int pipeMm, int drainMm) {
        return switch (kind) {
            case DRAIN -> drainMm;
            case SERVICE -> 100;
            case STANDPIPE -> 50;
            case AIR_VALVE -> Math.min(100, nearestMm(drainMm / 3.0));
            case RELIEF_VALVE -> Math.min(200, nearestMm(RELIEF_SHARE * pipeMm));
            case DAMPER -> pipeMm < 1000 ? 200 : 350;
            default -> 0;
        };
    }

    /** Of two that are equally near, the larger. */
    private static int nearestMm(double wantedMm) {
        return Collections.min(
                SIZES_MM, Comparator.comparingDouble((Integer size) -> Math.abs(size - wantedMm - 0.01)));
    }

    private int sizeDrain(RepairSection section, String id, End end) {
        double volumeM3 = section.spans().stream()
                .mapToDouble(span -> areaM2(span.line.conduit.design.innerDiameterMm()) * span.lengthM())
                .sum();
        // A level pipe still empties under the depth of the water in it.
        double fallM = Math.max(Outlets.levelsM(section).getMax() - end.post.place.groundM(), end.dnMm() / 1000.0);
        int largestMm = section.spans().stream()
                .mapToInt(span -> span.line.spec.dnMm())
                .max()
                .orElseThrow();
        int givenMm = end.devices.stream()
                .filter(device -> device.kind() == DeviceKind.DRAIN)
                .mapToInt(Attachment::dnMm)
                .max()
                .orElse(0);
        int drainMm = givenMm > 0
                ? givenMm
                : SIZES_MM.stream()
                        .filter(size -> size >= Math.max(SMALLEST_DRAIN_MM, nearestMm(DRAIN_SHARE * largestMm))
                                && size <= end.dnMm())
                        .filter(size -> 2 * volumeM3 / (3600 * flowM3ps(size, fallM)) <= LONGEST_H)
                        .findFirst()
                        .orElse(end.dnMm());
        double hours = context.record(Step.of(
                                "wells.drains",
                                new ElementRef(DrainResult.TABLE.name(), id),
                                Words.say("step.emptying"))
                        .given("V", volumeM3, Unit.M3.withDecimals(1), Words.say("term.volume"))
                        .given("μ", DISCHARGE, Unit.NONE, Words.say("term.discharge"))
                        .given("a", areaM2(drainMm), Unit.M2.withDecimals(4), Words.say("term.area"))
                        .given("H", fallM, Unit.M, Words.say("term.fall"))
                        .under(CLAUSE)
                        .calculate("T = 2 * V / (3600 * μ * a * sqrt(2 * 9.81 * H))", Unit.H.withDecimals(2)))
                .value();
        if (hours > LONGEST_H) {
            context.report(Words.warning("slow_drain", end.post.ref(), id, hours, end.post.name)
                    .measuring(hours, LONGEST_H, Unit.H)
                    .under(CLAUSE));
        }
        context.add(
                DrainResult.TABLE,
                List.of(new DrainResult(id, end.post.name, drainMm, volumeM3, fallM, hours, flushing(end, drainMm))));
        return drainMm;
    }

    /** Under the free head at the drain. */
    private @Nullable Double flushing(End end, int drainMm) {
        Duty duty = end.line().duty;
        if (duty.flowLps() < 0.01 || duty.freeHeadM() <= 0) {
            return null;
        }
        double ratio = 1000 * flowM3ps(drainMm, duty.freeHeadM()) / duty.flowLps();
        if (ratio < FLUSHING) {
            context.report(Words.note("weak_flushing", end.post.ref(), end.post.name, ratio)
                    .measuring(ratio, FLUSHING, Unit.NONE));
        }
        return ratio;
    }

    private static double flowM3ps(int drainMm, double headM) {
        return DISCHARGE * areaM2(drainMm) * Math.sqrt(2 * GRAVITY * headM);
    }

    private static double areaM2(double diameterMm) {
        return Math.PI * diameterMm * diameterMm / 4e6;
    }
}
