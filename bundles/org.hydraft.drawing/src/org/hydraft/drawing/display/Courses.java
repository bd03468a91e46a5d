package org.hydraft.drawing.display;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;

/** Geometry of runs of points. */
public final class Courses {
    private Courses() {}

    public static double length(List<Xy> course) {
        double length = 0;
        for (int i = 1; i < course.size(); i++) {
            length += course.get(i - 1).distance(course.get(i));
        }
        return length;
    }

    /** The point at that distance from the start, or the nearer end. */
    public static Xy pointAt(List<Xy> course, double distance) {
        double left = Math.max(0, distance);
        for (int i = 1; i < course.size(); i++) {
            double leg = course.get(i - 1).distance(course.get(i));
            if (left < leg) {
                return course.get(i - 1).towards(course.get(i), left / leg);
            }
            left -= leg;
        }
        return course.get(course.size() - 1);
    }

    /** The direction of travel at that distance from the start. */
    public static double angleDegAt(List<Xy> course, double distance) {
        double step = 0.01;
        return pointAt(course, distance - step).angleDegTo(pointAt(course, distance + step));
    }

    /** The stretch between two distances from the start; empty if they leave none. */
    public static List<Xy> part(List<Xy> course, double from, double to) {
        if (to <= from) {
            return List.of();
        }
        List<Xy> part = new ArrayList<>(List.of(pointAt(course, from)));
        double run = 0;
        for (int i = 1; i < course.size() - 1; i++) {
            run += course.get(i - 1).distance(course.get(i));
            if (run > from && run < to) {
                part.add(course.get(i));
            }
        }
        part.add(pointAt(course, to));
        return part;
    }

    /** Shortened at both ends, as a pipe is by the symbols of its nodes. */
    public static List<Xy> trimmed(List<Xy> course, double atStart, double atEnd) {
        return part(course, atStart, length(course) - atEnd);
    }

    public static Xy nearest(List<Xy> course, Xy point) {
        Xy best = course.get(0);
        for (int i = 1; i < course.size(); i++) {
            Xy from = course.get(i - 1);
            Xy leg = course.get(i).minus(from);
            double squared = leg.x() * leg.x() + leg.y() * leg.y();
            double along =
                    squared == 0 ? 0 : ((point.x() - from.x()) * leg.x() + (point.y() - from.y()) * leg.y()) / squared;
            Xy foot = from.plus(leg.times(Math.max(0, Math.min(1, along))));
            best = foot.distance(point) < best.distance(point) ? foot : best;
        }
        return best;
    }

    public static boolean encloses(List<Xy> polygon, Xy point) {
        boolean inside = false;
        Xy last = polygon.get(polygon.size() - 1);
        for (Xy next : polygon) {
            if (next.y() > point.y() != last.y() > point.y()
                    && point.x()
                            < last.towards(next, (point.y() - last.y()) / (next.y() - last.y()))
                                    .x()) {
                inside = !inside;
            }
            last = next;
        }
        return inside;
    }

    /** An arc as chords of 5° at most. A positive sweep is anticlockwise. */
    public static List<Xy> arc(Xy centre, double radius, double fromDeg, double sweepDeg) {
        int chords = Math.max(1, (int) Math.ceil(Math.abs(sweepDeg) / 5));
        return IntStream.rangeClosed(0, chords)
                .mapToObj(i -> centre.plus(Xy.polar(radius, fromDeg + sweepDeg * i / chords)))
                .toList();
    }

    /** The direction or its opposite: that in which a text reads from below or from the right. */
    public static double readable(double angleDeg) {
        return angleDeg - 180 * Math.ceil((angleDeg - 91) / 180);
    }

    /** The stretches that lie within the box. */
    public static List<List<Xy>> clipped(List<Xy> course, Box box) {
        List<List<Xy>> runs = new ArrayList<>();
        List<Xy> run = new ArrayList<>();
        for (int i = 1; i < course.size(); i++) {
            Xy from = course.get(i - 1);
            Xy to = course.get(i);
            double[] span = {0, 1};
            narrow(span, from.x(), to.x(), box.left(), box.right());
            narrow(span, from.y(), to.y(), box.bottom(), box.top());
            if (span[0] < span[1]) {
                if (run.isEmpty()) {
                    run.add(from.towards(to, span[0]));
                    runs.add(run);
                }
                run.add(from.towards(to, span[1]));
            }
            if (span[0] >= span[1] || span[1] < 1) {
                run = new ArrayList<>();
            }
        }
        return runs;
    }

    /** One axis of the Liang-Barsky clip. */
    private static void narrow(double[] span, double from, double to, double least, double most) {
        if (from != to) {
            double first = (least - from) / (to - from);
            double second = (most - from) / (to - from);
            span[0] = Math.max(span[0], Math.min(first, second));
            span[1] = Math.min(span[1], Math.max(first, second));
        } else if (from < least || from > most) {
            span[1] = -1;
        }
    }

    /** The part of an area that lies within the box (Sutherland-Hodgman). */
    public static List<Xy> clippedArea(List<Xy> polygon, Box box) {
        List<Xy> kept = keep(polygon, point -> point.x() - box.left());
        kept = keep(kept, point -> box.right() - point.x());
        kept = keep(kept, point -> point.y() - box.bottom());
        return keep(kept, point -> box.top() - point.y());
    }

    private static List<Xy> keep(List<Xy> polygon, ToDoubleFunction<Xy> depth) {
        List<Xy> kept = new ArrayList<>();
        for (int i = 0; i < polygon.size(); i++) {
            Xy from = polygon.get(i);
            Xy to = polygon.get((i + 1) % polygon.size());
            double first = depth.applyAsDouble(from);
            double second = depth.applyAsDouble(to);
            if (first >= 0) {
                kept.add(from);
            }
            if (first * second < 0) {
                kept.add(from.towards(to, first / (first - second)));
            }
        }
        return kept;
    }
}
