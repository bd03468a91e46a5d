package org.hydraft.wells.placing;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Landmark;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.network.WaterSettings;
import org.hydraft.water.model.results.PipeDesign;
import org.hydraft.wells.model.catalogue.UtilityClearance;
import org.hydraft.wells.model.input.Utility;
import org.hydraft.wells.model.input.WellSettings;
import org.hydraft.wells.model.results.CrossingResult;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.operation.distance.DistanceOp;

/** Checks the distances from the water pipes to other utilities (Tkachuk and Shadura, tables 5.3 and 5.4). */
public final class UtilitySolver implements Solver {
    private static final String SEWER = "sewer";
    private static final double OVER_SEWER_M = 0.4;
    private static final double SAME_TRENCH_M = 0.4;
    private static final double SEARCH_M = 60;
    /** Round a crossing, lines are near by necessity: so many clearances are left out of the check in plan. */
    private static final double CROSSING_CLEARANCES = 4;

    private static final Text CLAUSE = Clauses.book("5.6");

    private record Other(
            ElementRef ref,
            String kind,
            LineString course,
            double widthM,
            @Nullable Double depthM) {}

    @Override
    public void solve(SolverContext context) {
        List<Other> others = others(context);
        if (others.isEmpty()) {
            return;
        }
        Map<String, UtilityClearance> rules = context.catalogue(UtilityClearance.CATALOGUE).stream()
                .collect(Collectors.toMap(UtilityClearance::id, rule -> rule, (one, other) -> one));
        Map<String, PipeDesign> designs = context.resultsById(PipeDesign.TABLE, "");
        Landmark.All depths = Landmark.All.in(context);
        for (WaterPipe pipe : context.rows(WaterPipe.class)) {
            PipeDesign design = designs.get(pipe.getId());
            if (design != null) {
                Conduit conduit = new Conduit(pipe, design, context.survey());
                Envelope near = conduit.course.getEnvelopeInternal();
                near.expandBy(SEARCH_M);
                others.stream()
                        .filter(other ->
                                near.intersects(other.course.getEnvelopeInternal()) && rules.containsKey(other.kind))
                        .forEach(other -> new Pair(context, conduit, other, depths)
                                .check(Objects.requireNonNull(rules.get(other.kind))));
            }
        }
    }

    /** The project's own sewers are known by their table alone, and only in plan. They count once it has wells. */
    private static List<Other> others(SolverContext context) {
        List<Other> others = new ArrayList<>();
        context.rows(Utility.class).stream()
                .filter(row -> !row.getCourse().points().isEmpty())
                .forEach(row -> others.add(new Other(
                        ElementRef.of(row),
                        row.getKind(),
                        Conduit.lineOf(row.getCourse().points()),
                        row.getDiameterMm() / 1000,
                        row.getDepthM())));
        if (context.result(Landmark.ALL).isPresent()) {
            for (Element row : context.rows(Link.class)) {
                if (row instanceof Link<?> link && ElementRef.of(row).table().equals("sewer_pipes")) {
                    others.add(new Other(
                            ElementRef.of(row),
                            SEWER,
                            Conduit.lineOf(Polyline.of(link).points()),
                            0,
                            null));
                }
            }
        }
        return others;
    }

    /** One water pipe and one utility. */
    private record Pair(SolverContext context, Conduit conduit, Other other, Landmark.All depths) {
        void check(UtilityClearance rule) {
            Double leastM = rule.waterM();
            Double fromCasingM = rule.crossingM();
            if (leastM != null) {
                List<Coordinate> crossings = other.course.getLength() == 0 ? List.of() : crossings();
                crossings.forEach(this::checkLevels);
                Geometry beside = conduit.course;
                for (Coordinate crossing : crossings) {
                    beside = beside.difference(beside.getFactory()
                            .createPoint(crossing)
                            .buffer(CROSSING_CLEARANCES * (leastM + bothRadiiM())));
                }
                checkPlan(beside, leastM);
            }
            if (fromCasingM != null) {
                context.results(CrossingResult.TABLE).stream()
                        .filter(row -> row.pipe().equals(conduit.design.id()) && row.line() == 1)
                        .forEach(row -> checkCasing(row, fromCasingM));
            }
        }

        private List<Coordinate> crossings() {
            Geometry common = conduit.course.intersection(other.course);
            return common.getDimension() == 0 ? List.of(common.getCoordinates()) : List.of();
        }

        private double bothRadiiM() {
            return (conduit.outerMm() / 1000 + other.widthM) / 2;
        }

        private void checkPlan(Geometry beside, double tabulatedM) {
            if (beside.isEmpty()) {
                return;
            }
            DistanceOp nearest = new DistanceOp(beside, other.course);
            Double depthM = other.depthM;
            double stepM = depthM == null ? 0 : Math.abs(depthM - pipeDepthM(nearest.nearestPoints()[0]));
            double leastM = tabulatedM
                    + (stepM > SAME_TRENCH_M
                            ? stepM * context.settings(WellSettings.class).getTrenchSlope()
                            : 0);
            double clearM = Math.max(0, nearest.distance() - bothRadiiM());
            if (clearM < leastM) {
                context.report(Words.warning(
                                "utility_distance",
                                ElementRef.of(conduit.pipe),
                                conduit.design.id(),
                                clearM,
                                name(),
                                leastM)
                        .measuring(clearM, leastM, Unit.M)
                        .under(CLAUSE));
            }
        }

        private void checkLevels(Coordinate at) {
            Double depthM = other.depthM;
            ElementRef pipe = ElementRef.of(conduit.pipe);
            if (depthM == null) {
                return;
            }
            double overM = depthM - other.widthM - pipeDepthM(at);
            double underM = pipeDepthM(at) - conduit.outerMm() / 1000 - depthM;
            if (overM < 0 && underM < 0) {
                context.report(Finding.of(
                        Severity.ERROR,
                        "wells.utility_clash",
                        pipe,
                        Words.say("utility_clash", pipe.id(), name(), conduit.distanceM(at))));
            } else if (other.kind.equals(SEWER) && overM < OVER_SEWER_M) {
                context.report(Words.warning(
                                overM < 0 ? "under_sewer" : "near_sewer",
                                pipe,
                                pipe.id(),
                                name(),
                                conduit.distanceM(at),
                                overM)
                        .measuring(overM, OVER_SEWER_M, Unit.M)
                        .under(CLAUSE));
            }
        }

        private void checkCasing(CrossingResult crossing, double leastM) {
            double clearM = Conduit.lineOf(conduit.part(crossing.startM(), crossing.endM()))
                    .distance(other.course);
            if (clearM < leastM) {
                context.report(Words.warning(
                                "crossing_distance",
                                new ElementRef("well_crossings", crossing.crossing()),
                                crossing.crossing(),
                                clearM,
                                name(),
                                leastM)
                        .measuring(clearM, leastM, Unit.M)
                        .under(Clauses.norm("8.55")));
            }
        }

        private Text name() {
            return Words.say("utility", other.ref.id(), other.kind);
        }

        /** It changes evenly between the wells. */
        private double pipeDepthM(Coordinate at) {
            double usualM = context.settings(WaterSettings.class).getPipeDepthM();
            TreeMap<Double, Double> known = new TreeMap<>(Map.of(0.0, usualM, conduit.lengthM(), usualM));
            depths.on(conduit.pipe.getFrom()).forEach(mark -> known.put(0.0, mark.pipeDepthM()));
            depths.on(conduit.pipe.getTo()).forEach(mark -> known.put(conduit.lengthM(), mark.pipeDepthM()));
            depths.on(conduit.pipe).forEach(mark -> known.put(mark.distanceM(), mark.pipeDepthM()));
            double atM = conduit.distanceM(at);
            Map.Entry<Double, Double> before = Objects.requireNonNull(known.floorEntry(atM));
            Map.Entry<Double, Double> after = known.higherEntry(atM);
            return after == null
                    ? before.getValue()
                    : before.getValue()
                            + (after.getValue() - before.getValue())
                                    * (atM - before.getKey())
                                    / (after.getKey() - before.getKey());
        }
    }
}
