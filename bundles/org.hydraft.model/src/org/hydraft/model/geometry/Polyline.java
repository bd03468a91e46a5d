package org.hydraft.model.geometry;

import java.awt.geom.Line2D;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.hydraft.model.project.Link;

/** A run of points. In a table it is one cell: {@code x y; x y}. */
public record Polyline(List<PlanPoint> points) {
    private static final double SAME_M = 0.001;

    public Polyline {
        points = List.copyOf(points);
    }

    /** The course of a link that has both its ends: from its first node, through its bends, to its second. */
    public static Polyline of(Link<?> link) {
        List<PlanPoint> points = new ArrayList<>();
        points.add(PlanPoint.of(link.getFrom()));
        if (link.getBends() != null) {
            points.addAll(link.getBends().points());
        }
        points.add(PlanPoint.of(link.getTo()));
        return new Polyline(points);
    }

    /** Reads a cell. EMF finds this method by its name. */
    public static Polyline valueOf(String text) {
        List<PlanPoint> points = new ArrayList<>();
        for (String pair : text.split(";")) {
            String[] xy = pair.strip().replace(',', '.').split("\\s+");
            if (xy.length != 2) {
                throw new IllegalArgumentException(pair);
            }
            points.add(new PlanPoint(coordinateM(xy[0]), coordinateM(xy[1])));
        }
        return new Polyline(points);
    }

    private static double coordinateM(String text) {
        double value = new BigDecimal(text).doubleValue();
        if (!Double.isFinite(value)) {
            throw new IllegalArgumentException(text);
        }
        return value;
    }

    public double lengthM() {
        double lengthM = 0;
        for (int i = 1; i < points.size(); i++) {
            lengthM += points.get(i - 1).distanceM(points.get(i));
        }
        return lengthM;
    }

    /** At that distance from the start; beyond an end, that end. */
    public PlanPoint pointAt(double distanceM) {
        double leftM = Math.max(0, distanceM);
        for (int i = 1; i < points.size(); i++) {
            PlanPoint from = points.get(i - 1);
            PlanPoint to = points.get(i);
            double sideM = from.distanceM(to);
            if (leftM < sideM) {
                return new PlanPoint(
                        from.xM() + (to.xM() - from.xM()) * leftM / sideM,
                        from.yM() + (to.yM() - from.yM()) * leftM / sideM);
            }
            leftM -= sideM;
        }
        return points.get(points.size() - 1);
    }

    /** The part between two distances from the start, running from the first to the second. */
    public Polyline between(double fromM, double toM) {
        List<PlanPoint> part = new ArrayList<>();
        double runM = 0;
        for (int i = 1; i < points.size(); i++) {
            runM += points.get(i - 1).distanceM(points.get(i));
            if (runM > Math.min(fromM, toM) + SAME_M && runM < Math.max(fromM, toM) - SAME_M) {
                part.add(fromM < toM ? part.size() : 0, points.get(i));
            }
        }
        part.add(0, pointAt(fromM));
        part.add(pointAt(toM));
        return new Polyline(part);
    }

    /** Whether two sides that are not neighbours meet, once the last point is joined to the first. */
    public boolean crossesItself() {
        List<Line2D> sides = new ArrayList<>();
        for (int i = 0; i < points.size(); i++) {
            PlanPoint from = points.get(i);
            PlanPoint to = points.get((i + 1) % points.size());
            if (!from.equals(to)) {
                sides.add(new Line2D.Double(from.xM(), from.yM(), to.xM(), to.yM()));
            }
        }
        for (int i = 0; i < sides.size(); i++) {
            for (int j = i + 2; j < sides.size() - (i == 0 ? 1 : 0); j++) {
                if (sides.get(i).intersectsLine(sides.get(j))) {
                    return true;
                }
            }
        }
        return false;
    }

    @Override
    public String toString() {
        return points.stream()
                .map(point -> plain(point.xM()) + " " + plain(point.yM()))
                .collect(Collectors.joining("; "));
    }

    private static String plain(double value) {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString();
    }
}
