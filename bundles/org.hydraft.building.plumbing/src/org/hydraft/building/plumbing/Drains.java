package org.hydraft.building.plumbing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.hydraft.building.model.Pipework;
import org.hydraft.building.model.Topics;
import org.hydraft.building.model.Worksheet;
import org.hydraft.building.model.norms.Fixture;
import org.hydraft.building.model.norms.StackCapacity;
import org.hydraft.building.model.plumbing.PlumbingFlow;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Unit;

/** The flows and sizes of the stacks, branches and outlets of a building. */
final class Drains {
    /** Above this flow, the discharge of one fixture is not added. */
    private static final double SMALL_FLOW_LPS = 8;

    private static final double NARROW_MM = 50;
    private static final double WIDE_MM = 100;
    private static final double NARROW_SLOPE = 0.03;
    private static final double WIDE_SLOPE = 0.02;
    private static final double GREATEST_SLOPE = 0.15;
    /** A fixture's own branch may be steeper. */
    private static final double SHORT_BRANCH_M = 1.5;

    private static final double GREATEST_FILLING = 0.6;
    private static final double[] STACKS_MM = {50, 100, 150};
    private static final double[] SIZES_MM = {50, 100, 150, 200};

    private final House house;
    private final Users users;
    private final Forest forest;
    private final Function<PlumbingPipe, Load> served;

    Drains(House house, Users users) {
        this.house = house;
        this.users = users;
        forest = house.forest(PipeSystem.DRAIN);
        served = house.served(PipeSystem.DRAIN);
    }

    static double flowLps(Worksheet sheet, double totalLps, double dischargeLps) {
        return Limits.exceeds(totalLps, SMALL_FLOW_LPS)
                ? sheet.state("q_s", totalLps)
                : sheet.calculate("q_s = q_tot + q_0.s", totalLps, dischargeLps);
    }

    double flowLps(Worksheet sheet, Load load) {
        return flowLps(sheet, users.flow(Water.TOTAL, load).lps(), load.greatest(Water.TOTAL, Fixture::drainLps));
    }

    private double flowLps(PlumbingPipe pipe) {
        Worksheet sheet = house.sheet(Topics.DRAINS).on(Topics.DRAINS, ElementRef.of(pipe));
        return flowLps(
                forest.rootward(pipe.getTo()).isEmpty() && !Pipework.isUpright(pipe) ? sheet : sheet.unrecorded(),
                served.apply(pipe));
    }

    private double branchMm(PlumbingPipe pipe) {
        return served.apply(pipe).greatest(Water.TOTAL, Fixture::outletMm) > NARROW_MM ? WIDE_MM : NARROW_MM;
    }

    void size() {
        Map<PlumbingPipe, PlumbingPipe> lowestParts = new HashMap<>();
        for (PlumbingPipe pipe : forest.pipes()) {
            if (Pipework.isUpright(pipe)) {
                lowestParts.put(
                        pipe,
                        forest.rootward(pipe.getTo())
                                .map(below -> lowestParts.getOrDefault(below, pipe))
                                .orElse(pipe));
            }
        }
        for (PlumbingPipe pipe : forest.fromTips()) {
            double enteringMm = forest.outward(pipe.getFrom()).stream()
                    .mapToDouble(above -> house.result(above).diameterMm())
                    .max()
                    .orElse(0);
            PlumbingPipe lowest = lowestParts.get(pipe);
            house.settle(pipe, lowest != null ? stack(pipe, lowest) : branch(pipe, enteringMm));
            double sizeMm = house.result(pipe).diameterMm();
            if (enteringMm > sizeMm) {
                house.warn("narrowing", pipe, sizeMm, enteringMm, Unit.MM);
            }
            if (pipe.getTo().getElevationM() > pipe.getFrom().getElevationM() && lowest != null) {
                house.remark(Severity.WARNING, "rising_drain", ElementRef.of(pipe), pipe.getId());
            }
        }
    }

    private double capacityLps(double branchMm, double stackMm) {
        return house.context.catalogue(StackCapacity.CATALOGUE).stream()
                .filter(row -> row.branchMm() == branchMm
                        && row.stackMm() == stackMm
                        && row.angleDeg() == house.values.getBranchAngleDeg())
                .mapToDouble(StackCapacity::capacityLps)
                .findFirst()
                .orElse(-1);
    }

    private PlumbingFlow stack(PlumbingPipe pipe, PlumbingPipe lowest) {
        List<Double> angles = house.context.catalogue(StackCapacity.CATALOGUE).stream()
                .map(StackCapacity::angleDeg)
                .distinct()
                .toList();
        if (!angles.contains(house.values.getBranchAngleDeg())) {
            throw Refusal.badInput(house.scope.fault("branch_angle_deg", Symbols.TEXTS.text("noSuchAngle", angles)));
        }
        double branchMm = branchMm(lowest);
        double footLps = flowLps(lowest);
        double sizeMm = pipe.getDiameterMm() != null
                ? pipe.getDiameterMm()
                : DoubleStream.of(STACKS_MM)
                        .filter(size -> !Limits.exceeds(footLps, capacityLps(branchMm, size)))
                        .findFirst()
                        .orElseThrow(() -> Refusal.noSolution(
                                Fault.of(lowest, "diameter_mm", Symbols.TEXTS.text("noStackSize", footLps))));
        double flowLps = flowLps(pipe);
        double capacityLps = Math.max(0, capacityLps(branchMm, sizeMm));
        if (Limits.exceeds(flowLps, capacityLps)) {
            house.warn("stack_overloaded", pipe, flowLps, capacityLps, Unit.LPS);
        }
        return new PlumbingFlow(
                pipe.getId(),
                served.apply(pipe).count(Water.TOTAL),
                flowLps,
                sizeMm,
                null,
                null,
                null,
                capacityLps,
                null,
                null,
                null);
    }

    private PlumbingFlow branch(PlumbingPipe pipe, double enteringMm) {
        double flowLps = flowLps(pipe);
        double leastMm = Math.max(enteringMm, branchMm(pipe));
        GravityRun run = GravityRun.choose(
                house,
                pipe,
                flowLps,
                DoubleStream.of(SIZES_MM).filter(size -> size >= leastMm),
                size -> size <= NARROW_MM ? NARROW_SLOPE : WIDE_SLOPE,
                GREATEST_FILLING);
        if (run.slope() > GREATEST_SLOPE && house.lengthM(pipe) > SHORT_BRANCH_M) {
            house.warn("steep_drain", pipe, run.slope(), GREATEST_SLOPE, Unit.NONE);
        }
        if (run.diameterMm() < branchMm(pipe) && enteringMm <= run.diameterMm()) {
            house.warn("narrowing", pipe, run.diameterMm(), branchMm(pipe), Unit.MM);
        }
        return new PlumbingFlow(
                pipe.getId(),
                served.apply(pipe).count(Water.TOTAL),
                flowLps,
                run.diameterMm(),
                run.velocityMps(),
                null,
                null,
                null,
                run.slope(),
                run.filling(),
                run.cleansItself(house.values.getDrainK()));
    }
}
