package org.hydraft.wells.detailing;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.hydraft.chambers.ChamberPlan;
import org.hydraft.wells.model.detail.Chamber;
import org.hydraft.wells.model.detail.Clearance;
import org.hydraft.wells.model.detail.Spot;
import org.locationtech.jts.algorithm.MinimumBoundingCircle;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;

/** Sets a chamber round the clearances of an assembly (SNiP 2.04.02-84, 8.63). */
final class ChamberFit {
    private static final int LEAST_HYDRANT_WELL_MM = 1500;
    private static final int OWN_STEP_MM = 500;
    private static final Pattern PLAN = Pattern.compile("[Øø]?(\\d{1,5}(?:\\.\\d+)?)(?:[xXх×](\\d{1,5}(?:\\.\\d+)?))?");

    private final MinimumBoundingCircle circle;
    private final Envelope box;

    ChamberFit(List<Clearance> clearances) {
        Geometry points = new GeometryFactory()
                .createMultiPointFromCoords(clearances.stream()
                        .map(clearance -> new Coordinate(
                                clearance.to().x(), clearance.to().y()))
                        .toArray(Coordinate[]::new));
        circle = new MinimumBoundingCircle(points);
        box = points.getEnvelopeInternal();
    }

    /** A diameter or a rectangle, in metres or millimetres. */
    static Optional<ChamberPlan> parse(String text) {
        Matcher sizes = PLAN.matcher(text.replace(',', '.').replace(" ", ""));
        if (!sizes.matches()) {
            return Optional.empty();
        }
        int first = mm(sizes.group(1));
        if (sizes.group(2) == null) {
            return Optional.of(ChamberPlan.round(first));
        }
        int second = mm(sizes.group(2));
        return Optional.of(new ChamberPlan(false, Math.max(first, second), Math.min(first, second)))
                .filter(plan -> plan.widthMm() >= 1000 && plan.lengthMm() <= 20_000);
    }

    private static int mm(String size) {
        double value = Double.parseDouble(size);
        return (int) Math.round(value < 100 ? 1000 * value : value);
    }

    /** The first of the plans that holds everything; else a rectangle of its own. */
    ChamberPlan smallest(List<ChamberPlan> plans, boolean hydrant) {
        double longerMm = Math.max(box.getWidth(), box.getHeight());
        double shorterMm = Math.min(box.getWidth(), box.getHeight());
        double roundMm = Math.max(2 * circle.getRadius(), hydrant ? LEAST_HYDRANT_WELL_MM : 0);
        return plans.stream()
                .filter(plan -> plan.round()
                        ? plan.lengthMm() >= roundMm
                        : plan.lengthMm() >= longerMm && plan.widthMm() >= shorterMm)
                .findFirst()
                .orElse(new ChamberPlan(
                        false,
                        Stock.roundUp(longerMm, OWN_STEP_MM),
                        Math.max(LEAST_HYDRANT_WELL_MM, Stock.roundUp(shorterMm, OWN_STEP_MM))));
    }

    Chamber set(ChamberPlan plan) {
        Coordinate middle = plan.round() ? circle.getCentre() : box.centre();
        Spot centre = new Spot((int) Math.round(middle.x), (int) Math.round(middle.y), 0);
        boolean turned = box.getHeight() > box.getWidth();
        return new Chamber(
                plan,
                centre,
                turned ? plan.widthMm() : plan.lengthMm(),
                turned ? plan.lengthMm() : plan.widthMm(),
                centre,
                (int) Math.round(2 * circle.getRadius()),
                (int) box.getWidth(),
                (int) box.getHeight());
    }
}
