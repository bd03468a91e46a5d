package org.hydraft.drawing.label;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Xy;

/** The places that are tried for a label, the best first. */
final class Spots {
    private static final double AIR_MM = 0.55;
    private static final double[] FRACTIONS = {0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.1, 0.9};
    private static final List<Xy> BESIDE =
            directions(45, 135, -45, -135, 90, 0, 180, -90, 20, 160, -20, -160, 70, 110, -70, -110);
    private static final List<Xy> AWAY =
            directions(45, 135, -45, -135, 65, 115, -65, -115, 25, 155, -25, -155, 80, 100, -80, -100);
    private static final double[] LEADERS_MM = {4, 7, 10, 14, 18, 23, 29, 36};
    /** A moved label needs no leader while its edge is this near. */
    private static final double NEAR_MM = 3;

    private Spots() {}

    private static List<Xy> directions(double... anglesDeg) {
        return Arrays.stream(anglesDeg).mapToObj(angle -> Xy.polar(1, angle)).toList();
    }

    /** Those that need no leader. */
    static List<Spot> near(Body body) {
        if (body.label.is(Label.Trait.ON_LEADER)) {
            return List.of();
        }
        if (body.isAlongLine()) {
            return alongLine(body);
        }
        return body.label.is(Label.Trait.ABOVE) ? abovePoint(body) : besidePoint(body);
    }

    private static List<Spot> abovePoint(Body body) {
        List<Spot> spots = new ArrayList<>();
        Xy lowest = body.label.anchor().plus(0, body.label.clearMm() + AIR_MM + body.height / 2);
        for (int rise = 0; rise <= 4; rise++) {
            for (double side : new double[] {0, 0.3, -0.3, 0.62, -0.62}) {
                spots.add(new Spot(lowest.plus(side * body.width, rise), 0, 0, List.of(), rise + 4 * Math.abs(side)));
            }
        }
        spots.sort(Comparator.comparingDouble(Spot::cost));
        return spots;
    }

    private static List<Spot> besidePoint(Body body) {
        List<Spot> spots = new ArrayList<>();
        Xy anchor = body.label.anchor();
        for (double air : new double[] {AIR_MM + Body.HALO_MM, 2.2}) {
            for (Xy way : BESIDE) {
                Xy edge = new Xy(body.width / 2 * clamp(2 * way.x()), body.height / 2 * clamp(2 * way.y()));
                spots.add(new Spot(
                        anchor.plus(way.times(1.1 * body.label.clearMm() + air)).plus(edge),
                        0,
                        0,
                        List.of(),
                        0.1 * spots.size()));
            }
        }
        return spots;
    }

    private static double clamp(double share) {
        return Math.max(-1, Math.min(1, share));
    }

    private static List<Spot> alongLine(Body body) {
        List<Spot> spots = new ArrayList<>();
        List<Xy> course = body.label.course();
        double length = Courses.length(course);
        boolean inGap = body.label.is(Label.Trait.IN_GAP);
        for (double fraction : FRACTIONS) {
            double distance = fraction * length;
            if (Math.min(distance, length - distance) >= body.width / 2 + (inGap ? 2 : -1)) {
                Xy on = Courses.pointAt(course, distance);
                double angle = Courses.readable(Courses.angleDegAt(course, distance));
                double cost = 8 * Math.abs(fraction - 0.5);
                if (inGap) {
                    spots.add(new Spot(on, angle, 0, List.of(), cost));
                } else {
                    offLine(body, on, angle, cost, spots);
                }
            }
        }
        spots.sort(Comparator.comparingDouble(Spot::cost));
        return spots;
    }

    private static void offLine(Body body, Xy on, double angle, double cost, List<Spot> spots) {
        Xy aside = Xy.polar(body.height / 2 + body.label.clearMm() + AIR_MM, angle + 90);
        if (body.canStraddle()) {
            spots.add(new Spot(on.minus(Xy.polar(body.shelfY(), angle + 90)), angle, gapOf(body), List.of(), cost));
        }
        spots.add(new Spot(on.plus(aside), angle, 0, List.of(), cost + 4));
        spots.add(new Spot(on.minus(aside), angle, 0, List.of(), cost + 5));
    }

    private static double gapOf(Body body) {
        return 2 * Math.max(0.6, body.label.clearMm() + 0.05);
    }

    /** Those at the end of a leader. They are made as they are asked for. */
    static List<Spot> led(Body body) {
        List<Xy> course = body.label.course();
        List<Xy> starts = body.isAlongLine()
                ? DoubleStream.of(0.38, 0.62)
                        .mapToObj(share -> Courses.pointAt(course, share * Courses.length(course)))
                        .toList()
                : course;
        double clear = body.isAlongLine() ? 0 : body.label.clearMm();
        return new AbstractList<>() {
            @Override
            public Spot get(int index) {
                Xy from = starts.get(index % starts.size());
                Xy way = AWAY.get(index / starts.size() % AWAY.size());
                double length = LEADERS_MM[index / starts.size() / AWAY.size()];
                Xy knee = from.plus(way.times(clear + length));
                Xy centre = knee.plus(Math.copySign(body.width / 2, way.x()), -body.shelfY());
                return new Spot(centre, 0, 0, List.of(from.plus(way.times(clear)), knee), length);
            }

            @Override
            public int size() {
                return starts.size() * AWAY.size() * LEADERS_MM.length;
            }
        };
    }

    /** The nearer half of those: a number far from its element would not be found. */
    static List<Spot> ledShort(Body body) {
        List<Spot> all = led(body);
        return all.subList(0, all.size() / 2);
    }

    /** Where the engineer put it, drawn back only as far as keeps it within the area. */
    static Spot moved(Body body, Xy offset, Box area) {
        Label label = body.label;
        Xy wanted = label.anchor().plus(offset);
        Xy foot = Courses.nearest(label.course(), wanted);
        if (body.isAlongLine()
                && !label.is(Label.Trait.ON_LEADER)
                && foot.distance(wanted) < body.height / 2 + label.clearMm() + NEAR_MM) {
            double angle = Courses.readable(Courses.angleDegAt(label.course(), distanceAlong(label.course(), foot)));
            double gap = body.canStraddle() && foot.distance(wanted) < body.height / 2 ? gapOf(body) : 0;
            return new Spot(
                    within(Shape.of(wanted, angle, body.width, body.height + gap), area), angle, gap, List.of(), 0);
        }
        Xy centre = within(Shape.of(wanted, 0, body.width, body.height), area);
        return new Spot(centre, 0, 0, leaderTo(body, centre), 0);
    }

    private static double distanceAlong(List<Xy> course, Xy pointOnIt) {
        double run = 0;
        for (int i = 1; i < course.size(); i++) {
            if (Courses.nearest(course.subList(i - 1, i + 1), pointOnIt).distance(pointOnIt) < 1e-6) {
                return run + course.get(i - 1).distance(pointOnIt);
            }
            run += course.get(i - 1).distance(course.get(i));
        }
        return run;
    }

    private static Xy within(Shape shape, Box area) {
        Box box = shape.bounds();
        return shape.centre()
                .plus(
                        Math.max(0, area.left() - box.left()) + Math.min(0, area.right() - box.right()),
                        Math.max(0, area.bottom() - box.bottom()) + Math.min(0, area.top() - box.top()));
    }

    private static List<Xy> leaderTo(Body body, Xy centre) {
        Box box = body.box(0).moved(centre);
        Xy from = body.label.anchor();
        double clear = body.isAlongLine() ? 0 : body.label.clearMm();
        Xy edge = box.nearest(from);
        if (edge.distance(from) < clear + NEAR_MM && !body.label.is(Label.Trait.ON_LEADER)) {
            return List.of();
        }
        Xy knee = edge.x() == from.x() ? edge : new Xy(edge.x(), centre.y() + body.shelfY());
        return Courses.trimmed(List.of(from, knee), clear, 0);
    }
}
