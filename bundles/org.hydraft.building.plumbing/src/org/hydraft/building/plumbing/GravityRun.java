package org.hydraft.building.plumbing;

import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Unit;
import org.hydraft.hydraulics.gravity.PartFullPipe;

/** A pipe that runs part full, at its size and slope. */
record GravityRun(double diameterMm, double slope, double filling, double velocityMps) {
    private static final double LEAST_VELOCITY_MPS = 0.7;
    private static final double LEAST_FILLING = 0.3;

    static GravityRun of(double flowLps, double diameterMm, double slope, double roughness) {
        if (flowLps == 0) {
            return new GravityRun(diameterMm, slope, 0, 0);
        }
        PartFullPipe.State state = new PartFullPipe(diameterMm / 1000, roughness).carrying(flowLps / 1000, slope);
        return new GravityRun(diameterMm, slope, state.filling(), state.velocityMps());
    }

    /**
     * At its given size, else at the smallest of the sizes that fills no more than it may.
     *
     * @param usualSlope by the size, where the pipe has no slope of its own
     */
    static GravityRun choose(
            House house,
            PlumbingPipe pipe,
            double flowLps,
            DoubleStream sizesMm,
            DoubleUnaryOperator usualSlope,
            double greatestFilling) {
        DoubleFunction<GravityRun> at = sizeMm -> of(
                flowLps,
                sizeMm,
                pipe.getSlope() == null ? usualSlope.applyAsDouble(sizeMm) : pipe.getSlope(),
                house.values.getDrainRoughness());
        if (pipe.getDiameterMm() == null) {
            return sizesMm.mapToObj(at)
                    .filter(run -> !Limits.exceeds(run.filling(), greatestFilling))
                    .findFirst()
                    .orElseThrow(() -> Refusal.noSolution(Fault.of(
                            pipe, "diameter_mm", Symbols.TEXTS.text("noDrainSize", flowLps, greatestFilling))));
        }
        GravityRun given = at.apply(pipe.getDiameterMm());
        if (Limits.exceeds(given.filling(), greatestFilling)) {
            house.warn("overfilled", pipe, given.filling(), greatestFilling, Unit.NONE);
        }
        return given;
    }

    /** From v·√f ≥ K, and never below 0.7 m/s. */
    static double cleaningVelocityMps(double filling, double k) {
        return Math.max(LEAST_VELOCITY_MPS, k / Math.sqrt(filling));
    }

    boolean cleansItself(double k) {
        return !Limits.exceeds(LEAST_FILLING, filling) && !Limits.exceeds(cleaningVelocityMps(filling, k), velocityMps);
    }
}
