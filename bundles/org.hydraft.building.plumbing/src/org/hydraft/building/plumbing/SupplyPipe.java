package org.hydraft.building.plumbing;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.hydraft.building.model.norms.SupplySize;
import org.hydraft.building.model.systems.Equipment;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Unit;

/**
 * A pipe under pressure, once it has a size.
 *
 * @param fixedLossM in its equipment
 */
record SupplyPipe(SupplySize size, double lengthM, double localLoss, double fixedLossM) {
    static final double GREATEST_VELOCITY_MPS = 3;
    private static final double QUADRATIC_MPS = 1.2;
    private static final Map<PipeSystem, Double> LOCAL_LOSSES =
            Map.of(PipeSystem.COLD, 0.3, PipeSystem.HOT, 0.2, PipeSystem.CIRCULATION, 0.2, PipeSystem.FIRE, 0.1);
    /** The bore of a hose reel's valve. */
    private static final double REEL_BORE_MM = 50;

    /**
     * Its given size, else the smallest that is slow enough for its flow.
     *
     * @param fireLps what hose reels add to that flow in a fire
     */
    static SupplyPipe of(House house, PlumbingPipe pipe, double flowLps, double fireLps) {
        List<SupplySize> series = house.context.catalogue(SupplySize.CATALOGUE).stream()
                .filter(size -> size.series().equals(pipe.getSeries()))
                .sorted(Comparator.comparingDouble(SupplySize::boreMm))
                .toList();
        Double givenMm = pipe.getDiameterMm();
        double limitMps = house.values.getMaxVelocityMps();
        SupplySize size = givenMm != null
                ? series.stream()
                        .filter(each -> each.diameterMm() == givenMm)
                        .findFirst()
                        .orElseThrow(() -> Refusal.badInput(Fault.of(
                                pipe,
                                "diameter_mm",
                                Symbols.TEXTS.text(
                                        "noSuchSize",
                                        pipe.getSeries(),
                                        series.stream()
                                                .map(SupplySize::diameterMm)
                                                .toList()))))
                : series.stream()
                        .filter(each -> !Limits.exceeds(velocityMps(flowLps, each), limitMps))
                        .filter(each -> fireLps == 0
                                || each.boreMm() >= REEL_BORE_MM
                                        && !Limits.exceeds(velocityMps(flowLps + fireLps, each), GREATEST_VELOCITY_MPS))
                        .findFirst()
                        .orElseThrow(() -> Refusal.noSolution(Fault.of(
                                pipe,
                                "diameter_mm",
                                Symbols.TEXTS.text("noSupplySize", flowLps + fireLps, pipe.getSeries()))));
        if (Limits.exceeds(velocityMps(flowLps + fireLps, size), GREATEST_VELOCITY_MPS)) {
            house.warn("high_velocity", pipe, velocityMps(flowLps + fireLps, size), GREATEST_VELOCITY_MPS, Unit.MPS);
        }
        double localLoss =
                pipe.getLocalLoss() == null ? LOCAL_LOSSES.getOrDefault(pipe.getSystem(), 0.0) : pipe.getLocalLoss();
        double fixedLossM = house.context.rows(Equipment.class).stream()
                .filter(item -> item.getNode() == pipe.getTo() && item.getSystem() == pipe.getSystem())
                .mapToDouble(Equipment::getLossM)
                .sum();
        return new SupplyPipe(size, house.lengthM(pipe), localLoss, fixedLossM);
    }

    private static double velocityMps(double flowLps, SupplySize size) {
        return flowLps / (250 * Math.PI * Math.pow(size.boreMm() / 1000, 2));
    }

    double velocityMps(double flowLps) {
        return velocityMps(flowLps, size);
    }

    /** Shevelev's gradient: for plastic in a series whose name starts so, and for used steel in any other. */
    double gradient(double flowLps) {
        double v = velocityMps(flowLps);
        double d = size.boreMm() / 1000;
        if (v == 0 || size.series().startsWith("plastic")) {
            return 0.000685 * Math.pow(v, 1.774) / Math.pow(d, 1.226);
        }
        return (v >= QUADRATIC_MPS ? 0.00107 : 0.000912 * Math.pow(1 + 0.867 / v, 0.3)) * v * v / Math.pow(d, 1.3);
    }

    double lossM(double flowLps) {
        return gradient(flowLps) * lengthM * (1 + localLoss) + fixedLossM;
    }
}
