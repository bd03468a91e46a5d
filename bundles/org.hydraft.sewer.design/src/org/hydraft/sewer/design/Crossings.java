package org.hydraft.sewer.design;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.survey.BuriedPipe;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.sewer.design.rules.Utility;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.network.Passage;
import org.hydraft.sewer.model.network.SewerSettings;
import org.hydraft.sewer.model.network.UtilityCrossing;
import org.hydraft.sewer.model.network.UtilityKind;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.LineSegment;
import org.locationtech.jts.index.strtree.STRtree;

/** Finds what crosses each reach: the rows of the table, and the buried pipes of the project's other networks. */
final class Crossings {
    private static final Messages TEXTS = Messages.of(Crossings.class);

    /** Between a sewer and a water main that run side by side (Tkachuk and Shadura, table 5.3). */
    private static final double BESIDE_WATER_M = 1.5;

    private static final double SAME_M = 0.01;

    private record Leg(BuriedPipe pipe, LineSegment line) {}

    private final SolverContext context;
    private final SewerSettings settings;
    private final Map<String, List<UtilityCrossing>> given;
    private final STRtree legs = new STRtree();

    Crossings(SolverContext context) {
        this.context = context;
        settings = context.settings(SewerSettings.class);
        given = context.rows(UtilityCrossing.class).stream()
                .collect(Collectors.groupingBy(row -> row.getPipe().getId()));
        for (BuriedPipe pipe :
                context.result(BuriedPipe.ALL).map(BuriedPipe.All::pipes).orElse(List.of())) {
            List<Coordinate> points = pipe.underside().stream()
                    .map(at -> new Coordinate(at.xM(), at.yM(), at.levelM()))
                    .toList();
            for (int i = 1; i < points.size(); i++) {
                legs.insert(
                        new Envelope(points.get(i - 1), points.get(i)),
                        new Leg(pipe, new LineSegment(points.get(i - 1), points.get(i))));
            }
        }
    }

    /** From its upper end on. */
    List<Utility> of(Reach reach, List<Fault> faults) {
        List<Utility> found = buried(reach);
        for (UtilityCrossing row : given.getOrDefault(reach.id(), List.of())) {
            if (row.getDistanceM() > reach.lengthM() + SAME_M) {
                faults.add(Fault.of(row, "distance_m", TEXTS.text("beyondReach", reach.id(), reach.lengthM())));
            }
            found.add(new Utility(
                    ElementRef.of(row),
                    row.getKind(),
                    Math.min(row.getDistanceM(), reach.lengthM()),
                    row.getBottomM(),
                    row.getDiameterMm() / 1000,
                    Objects.requireNonNullElse(row.getClearanceM(), clearanceM(row.getKind())),
                    row.getPassage() == Passage.EITHER ? passage(row.getKind()) : row.getPassage()));
        }
        found.sort(Comparator.comparingDouble(Utility::distanceM)
                .thenComparing(each -> each.element().id()));
        return List.copyOf(found);
    }

    private double clearanceM(UtilityKind kind) {
        return kind == UtilityKind.WATER ? settings.getWaterClearanceM() : settings.getClearanceM();
    }

    private Passage passage(UtilityKind kind) {
        return kind == UtilityKind.WATER && !settings.isCasedWaterMains() ? Passage.UNDER : Passage.EITHER;
    }

    private List<Utility> buried(Reach reach) {
        List<Utility> found = new ArrayList<>();
        Map<ElementRef, Double> besideM = new LinkedHashMap<>();
        List<Coordinate> course = reach.course().points().stream()
                .map(at -> new Coordinate(at.xM(), at.yM()))
                .toList();
        double beforeM = 0;
        for (int i = 1; i < course.size(); i++) {
            LineSegment own = new LineSegment(course.get(i - 1), course.get(i));
            for (Leg leg : near(own)) {
                Coordinate at = isAlong(own, leg.line) ? null : own.intersection(leg.line);
                if (at != null) {
                    add(
                            found,
                            leg,
                            at,
                            (beforeM + own.p0.distance(at))
                                    * reach.lengthM()
                                    / reach.course().lengthM());
                } else if (isAlong(own, leg.line) && own.project(leg.line) != null) {
                    besideM.merge(leg.pipe.element(), own.distance(leg.line), Math::min);
                }
            }
            beforeM += own.getLength();
        }
        besideM.forEach((pipe, gapM) -> warnIfTooClose(reach, pipe, gapM));
        return found;
    }

    private List<Leg> near(LineSegment own) {
        Envelope area = new Envelope(own.p0, own.p1);
        area.expandBy(BESIDE_WATER_M);
        List<?> found = own.getLength() > 0 ? legs.query(area) : List.of();
        return found.stream().map(Leg.class::cast).toList();
    }

    /** Whether two lines run side by side without crossing, or one on the other. */
    private static boolean isAlong(LineSegment own, LineSegment other) {
        boolean onOneLine =
                own.distancePerpendicular(other.p0) < SAME_M && own.distancePerpendicular(other.p1) < SAME_M;
        return onOneLine || own.intersection(other) == null && Math.abs(Math.sin(own.angle() - other.angle())) < 0.5;
    }

    private void add(List<Utility> found, Leg leg, Coordinate at, double distanceM) {
        ElementRef element = leg.pipe.element();
        if (found.stream()
                .noneMatch(each -> each.element().equals(element) && Math.abs(each.distanceM() - distanceM) < SAME_M)) {
            UtilityKind kind = kindOf(element);
            double bottomM = leg.line.p0.z + leg.line.segmentFraction(at) * (leg.line.p1.z - leg.line.p0.z);
            found.add(new Utility(
                    element, kind, distanceM, bottomM, leg.pipe.outerDiameterM(), clearanceM(kind), passage(kind)));
        }
    }

    /** A table's name starts with its field. */
    private static UtilityKind kindOf(ElementRef element) {
        return Objects.requireNonNullElse(UtilityKind.get(element.table().split("_")[0]), UtilityKind.OTHER);
    }

    private void warnIfTooClose(Reach reach, ElementRef pipe, double gapM) {
        if (gapM < BESIDE_WATER_M && kindOf(pipe) == UtilityKind.WATER) {
            context.report(Finding.of(
                            Severity.WARNING,
                            "sewer.beside_water",
                            reach.element(),
                            TEXTS.text("besideWater", pipe.id(), gapM, BESIDE_WATER_M))
                    .measuring(gapM, BESIDE_WATER_M, Unit.M)
                    .under(TEXTS.text("clause.beside")));
        }
    }
}
