package org.hydraft.water.sheets.profile;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Landmark;
import org.hydraft.core.survey.Survey;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Xy;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.sheets.design.SolvedCase;
import org.hydraft.water.sheets.design.Turn;
import org.hydraft.water.sheets.route.Leg;
import org.hydraft.water.sheets.route.PipeGraph;

/**
 * A place on a route at which levels are written: a node, a turn, a landmark or a break of the ground.
 *
 * @param share of the leg that lies before it
 * @param name empty at a break of the ground
 */
record Ordinate(Leg leg, double share, double distanceM, double groundM, Text name, Optional<Landmark> landmark) {
    /** The pipe runs straight while the ground stays this near to a straight line. */
    private static final double GROUND_TOLERANCE_M = 0.3;

    private static final int GROUND_SAMPLES = 40;

    /** Each but the last belongs to the leg that runs on from it. */
    static List<Ordinate> along(
            List<Leg> legs, Survey survey, Map<WaterPipe, List<Turn>> turns, Landmark.All landmarks) {
        List<Ordinate> ordinates = new ArrayList<>();
        double startM = 0;
        for (Leg leg : legs) {
            DoubleUnaryOperator groundM = ground(leg, survey);
            double lengthM = survey.lengthM(leg.pipe());
            SortedMap<Double, Text> names =
                    new TreeMap<>(Map.of(0.0, Text.of(leg.start().getId())));
            turns.getOrDefault(leg.pipe(), List.of())
                    .forEach(turn -> names.put(leg.forward() ? turn.share() : 1 - turn.share(), turn.name()));
            Map<Double, Landmark> marks = new HashMap<>();
            landmarks.on(leg.pipe()).stream()
                    .filter(mark -> mark.distanceM() > 0 && mark.distanceM() < lengthM)
                    .forEach(mark -> marks.put(
                            leg.forward() ? mark.distanceM() / lengthM : 1 - mark.distanceM() / lengthM, mark));
            marks.forEach((share, mark) -> names.put(share, mark.name()));
            landmarks.on(leg.start()).forEach(mark -> marks.put(0.0, mark));
            List<Double> ends =
                    Stream.concat(names.keySet().stream(), Stream.of(1.0)).toList();
            for (int i = 1; i < ends.size(); i++) {
                breaks(groundM, ends.get(i - 1), ends.get(i)).forEach(share -> names.put(share, Text.EMPTY));
            }
            for (Map.Entry<Double, Text> entry : names.entrySet()) {
                double share = entry.getKey();
                ordinates.add(new Ordinate(
                        leg,
                        share,
                        startM + share * lengthM,
                        groundM.applyAsDouble(share),
                        entry.getValue(),
                        Optional.ofNullable(marks.get(share))));
            }
            startM += lengthM;
        }
        Leg last = legs.get(legs.size() - 1);
        ordinates.add(new Ordinate(
                last,
                1,
                startM,
                survey.findGroundM(last.end()).orElse(Double.NaN),
                Text.of(last.end().getId()),
                landmarks.on(last.end()).stream().findFirst()));
        return ordinates;
    }

    /** By the share of the leg: the terrain, tilted to meet the levels of the nodes; without one, a straight line. */
    private static DoubleUnaryOperator ground(Leg leg, Survey survey) {
        List<Xy> course = leg.course().stream()
                .map(point -> new Xy(point.xM(), point.yM()))
                .toList();
        DoubleUnaryOperator terrainM = share -> {
            Xy at = Courses.pointAt(course, share * Courses.length(course));
            return survey.terrain().levelM(new PlanPoint(at.x(), at.y())).orElse(Double.NaN);
        };
        double firstM = terrainM.applyAsDouble(0);
        double lastM = terrainM.applyAsDouble(1);
        return share -> {
            double bulgeM = terrainM.applyAsDouble(share) - between(firstM, lastM, share);
            return between(
                            survey.findGroundM(leg.start()).orElse(Double.NaN),
                            survey.findGroundM(leg.end()).orElse(Double.NaN),
                            share)
                    + (Double.isNaN(bulgeM) ? 0 : bulgeM);
        };
    }

    /** Douglas and Peucker's simplification, with the error measured in level. */
    private static List<Double> breaks(DoubleUnaryOperator groundM, double from, double to) {
        double worstM = GROUND_TOLERANCE_M;
        double worst = from;
        for (int i = (int) (from * GROUND_SAMPLES + 1.5); i + 0.5 <= to * GROUND_SAMPLES; i++) {
            double share = (double) i / GROUND_SAMPLES;
            double chordM =
                    between(groundM.applyAsDouble(from), groundM.applyAsDouble(to), (share - from) / (to - from));
            double errorM = Math.abs(groundM.applyAsDouble(share) - chordM);
            if (errorM > worstM) {
                worstM = errorM;
                worst = share;
            }
        }
        return worst == from
                ? List.of()
                : Stream.of(breaks(groundM, from, worst), List.of(worst), breaks(groundM, worst, to))
                        .flatMap(List::stream)
                        .toList();
    }

    private static double between(double first, double last, double share) {
        return first + share * (last - first);
    }

    /** All the pipes of a node count, so that it has one level in every profile. */
    double undersideM(PipeGraph graph, ToDoubleFunction<WaterPipe> outerM, double depthM) {
        if (landmark.isPresent()) {
            return groundM - landmark.get().pipeDepthM();
        }
        List<Leg> meeting = node().map(graph::leaving).orElse(List.of(leg));
        double largestM =
                meeting.stream().map(Leg::pipe).mapToDouble(outerM).max().orElse(0);
        return groundM - Math.max(depthM, largestM + RouteProfile.LEAST_COVER_M);
    }

    Optional<WaterNode> node() {
        return share > 0 && share < 1 ? Optional.empty() : Optional.of(share == 0 ? leg.start() : leg.end());
    }

    ElementRef element() {
        return node().map(ElementRef::of).orElse(ElementRef.of(leg.pipe()));
    }

    /** The loss along a pipe is even. Not a number where no source reaches. */
    double headM(SolvedCase solved) {
        return node().map(solved::headM).orElse(between(solved.headM(leg.start()), solved.headM(leg.end()), share));
    }
}
