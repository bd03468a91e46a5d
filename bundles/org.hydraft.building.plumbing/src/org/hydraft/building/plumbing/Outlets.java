package org.hydraft.building.plumbing;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import org.hydraft.building.model.Pipework;
import org.hydraft.building.model.plumbing.Discharge;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Unit;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.GroundNode;
import org.hydraft.model.project.Link;

/** Where the drains leave a building, and the manhole of the town that takes their flow. */
final class Outlets {
    private static final double LEAST_SLOPE = 0.02;
    /** By the size of an outlet, up to these. */
    private static final NavigableMap<Double, Double> GREATEST_LENGTHS_M =
            new TreeMap<>(Map.of(50.0, 8.0, 100.0, 12.0, Double.MAX_VALUE, 15.0));

    private static final double LEAST_ANGLE_DEG = 90;
    /** An outlet that ends this near to the manhole is taken to be drawn in the town's coordinates. */
    private static final double AT_MANHOLE_M = 2;

    private Outlets() {}

    static void check(House house, double flowLps, double meanLps) {
        Forest drains = house.forest(PipeSystem.DRAIN);
        List<PlumbingPipe> outlets = drains.roots().stream()
                .flatMap(root -> drains.outward(root).stream())
                .filter(pipe -> !Pipework.isUpright(pipe))
                .toList();
        for (PlumbingPipe outlet : outlets) {
            double slope = Objects.requireNonNull(house.result(outlet).slope());
            double greatestM = Objects.requireNonNull(
                            GREATEST_LENGTHS_M.ceilingEntry(house.result(outlet).diameterMm()))
                    .getValue();
            if (Limits.exceeds(LEAST_SLOPE, slope)) {
                house.warn("flat_outlet", outlet, slope, LEAST_SLOPE, Unit.NONE);
            }
            if (Limits.exceeds(house.lengthM(outlet), greatestM)) {
                house.warn("long_outlet", outlet, house.lengthM(outlet), greatestM, Unit.M);
            }
        }
        String id = house.values.getManhole();
        if (id != null) {
            GroundNode manhole = house.context.rows(GroundNode.class).stream()
                    .filter(node -> ElementRef.of(node).equals(new ElementRef("sewer_manholes", id)))
                    .findFirst()
                    .orElseThrow(() ->
                            Refusal.badInput(house.scope.fault("manhole", Symbols.TEXTS.text("noSuchManhole", id))));
            house.context.add(Discharge.TABLE, List.of(new Discharge(house.scope.id(), id, flowLps, meanLps)));
            outlets.stream()
                    .filter(outlet -> PlanPoint.of(outlet.getTo()).distanceM(PlanPoint.of(manhole)) <= AT_MANHOLE_M)
                    .forEach(outlet -> checkAngle(house, outlet, manhole));
        }
    }

    private static void checkAngle(House house, PlumbingPipe outlet, GroundNode manhole) {
        List<PlanPoint> course = Polyline.of(outlet).points();
        for (Link<?> sewer : house.context.rows(Link.class)) {
            if (sewer.getFrom() == manhole) {
                double turnRad = angleRad(course.get(course.size() - 1), course.get(course.size() - 2))
                        - angleRad(
                                PlanPoint.of(manhole),
                                Polyline.of(sewer).points().get(1));
                double angleDeg = Math.abs(Math.toDegrees(Math.IEEEremainder(turnRad, 2 * Math.PI)));
                if (Limits.exceeds(LEAST_ANGLE_DEG, angleDeg)) {
                    house.warn("outlet_angle", outlet, angleDeg, LEAST_ANGLE_DEG, Unit.DEG);
                }
            }
        }
    }

    private static double angleRad(PlanPoint from, PlanPoint to) {
        return Math.atan2(to.yM() - from.yM(), to.xM() - from.xM());
    }
}
