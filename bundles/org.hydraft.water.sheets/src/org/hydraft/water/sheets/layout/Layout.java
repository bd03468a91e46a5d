package org.hydraft.water.sheets.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;

/** The places of the nodes and the courses of the pipes, in metres. */
public record Layout(Map<WaterNode, PlanPoint> places, Map<WaterPipe, List<PlanPoint>> courses) {
    /** Of its length, how far a pipe bows to clear another between the same nodes. */
    private static final double BOW = 0.22;

    /** As the coordinates say. */
    public static Layout surveyed(List<WaterNode> nodes, List<WaterPipe> pipes) {
        Map<WaterNode, PlanPoint> places = new LinkedHashMap<>();
        nodes.forEach(node -> places.put(node, PlanPoint.of(node)));
        Map<WaterPipe, List<PlanPoint>> courses = new LinkedHashMap<>();
        pipes.forEach(pipe -> courses.put(pipe, Polyline.of(pipe).points()));
        return new Layout(places, courses);
    }

    public PlanPoint place(WaterNode node) {
        return Objects.requireNonNull(places.get(node));
    }

    public List<PlanPoint> course(WaterPipe pipe) {
        return Objects.requireNonNull(courses.get(pipe));
    }

    /** False where most nodes share their place with another, as when the coordinates were left at zero. */
    public boolean isSpread() {
        return 2 * new HashSet<>(places.values()).size() > places.size();
    }

    /** The length on plan that this share of the pipes do not exceed. Pipes of no length do not count. */
    public double pipeLengthM(double share) {
        double[] lengthsM = courses.values().stream()
                .mapToDouble(course -> new Polyline(course).lengthM())
                .filter(lengthM -> lengthM > 0)
                .sorted()
                .toArray();
        return lengthsM.length == 0 ? 1 : lengthsM[(int) (share * (lengthsM.length - 1))];
    }

    /** With the nodes elsewhere. Bends follow their pipe, and straight pipes between the same nodes bow apart. */
    Layout movedTo(Map<WaterNode, PlanPoint> moved) {
        Layout result = new Layout(moved, new LinkedHashMap<>());
        Map<Set<WaterNode>, Integer> straights = new HashMap<>();
        courses.forEach((pipe, course) -> {
            List<PlanPoint> shape = course;
            if (course.size() == 2 || course.get(0).equals(course.get(course.size() - 1))) {
                int earlier = straights.merge(Set.copyOf(List.of(pipe.getFrom(), pipe.getTo())), 1, Integer::sum) - 1;
                shape = bow(
                        earlier, pipe.getFrom().getId().compareTo(pipe.getTo().getId()));
            }
            result.courses.put(pipe, fitted(shape, result.place(pipe.getFrom()), result.place(pipe.getTo())));
        });
        return result;
    }

    private static List<PlanPoint> bow(int earlier, int direction) {
        double offset = BOW * ((earlier + 1) / 2) * (earlier % 2 == 0 ? 1 : -1) * Math.signum(direction);
        return earlier == 0
                ? List.of(new PlanPoint(0, 0), new PlanPoint(1, 0))
                : List.of(
                        new PlanPoint(0, 0),
                        new PlanPoint(0.2, offset),
                        new PlanPoint(0.8, offset),
                        new PlanPoint(1, 0));
    }

    /** The shape, turned and scaled to run between the two points. */
    private static List<PlanPoint> fitted(List<PlanPoint> shape, PlanPoint from, PlanPoint to) {
        PlanPoint start = shape.get(0);
        double x = shape.get(shape.size() - 1).xM() - start.xM();
        double y = shape.get(shape.size() - 1).yM() - start.yM();
        double dxM = to.xM() - from.xM();
        double dyM = to.yM() - from.yM();
        List<PlanPoint> points = new ArrayList<>(List.of(from));
        for (PlanPoint bend : shape.subList(1, shape.size() - 1)) {
            double along = ((bend.xM() - start.xM()) * x + (bend.yM() - start.yM()) * y) / (x * x + y * y);
            double across = ((bend.yM() - start.yM()) * x - (bend.xM() - start.xM()) * y) / (x * x + y * y);
            points.add(new PlanPoint(from.xM() + along * dxM - across * dyM, from.yM() + along * dyM + across * dxM));
        }
        points.add(to);
        return points;
    }
}
