package org.hydraft.building.ui;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.hydraft.building.model.systems.Building;
import org.hydraft.building.model.systems.IndoorNode;
import org.hydraft.building.model.systems.SprinklerNode;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.plan.Geometry;

/**
 * A grid of heads for a room. Branch lines run along its longest wall, and heads stand half a spacing from the walls.
 *
 * @param alongM the greatest spacing on a branch line
 * @param acrossM the greatest spacing of the lines
 * @param looped whether a second main joins their far ends
 */
record HeadGrid(double alongM, double acrossM, double kFactor, boolean looped) {
    /** Mains run this far from the walls, or half way to the first head if that is less. */
    private static final double MAIN_OFFSET_M = 0.5;

    /** The room's own axes. */
    private record Frame(PlanPoint origin, double cos, double sin) {
        PlanPoint toPlan(double u, double v) {
            return new PlanPoint(origin.xM() + u * cos - v * sin, origin.yM() + u * sin + v * cos);
        }

        double u(PlanPoint point) {
            return (point.xM() - origin.xM()) * cos + (point.yM() - origin.yM()) * sin;
        }

        double v(PlanPoint point) {
            return (point.yM() - origin.yM()) * cos - (point.xM() - origin.xM()) * sin;
        }
    }

    private static Frame frameOf(List<PlanPoint> corners) {
        List<PlanPoint> ring = Geometry.closed(corners);
        int longest = IntStream.range(0, corners.size())
                .boxed()
                .max(Comparator.comparingDouble(i -> ring.get(i).distanceM(ring.get(i + 1))))
                .orElseThrow();
        double angleRad = Geometry.angleRad(ring.get(longest), ring.get(longest + 1));
        return new Frame(ring.get(longest), Math.cos(angleRad), Math.sin(angleRad));
    }

    /** The middles of the fewest equal parts that are no longer than the spacing. */
    private static double[] stations(DoubleSummaryStatistics span, double spacingM) {
        double lengthM = span.getMax() - span.getMin();
        int count = Math.max(1, (int) Math.ceil(lengthM / spacingM - 1e-6));
        return IntStream.range(0, count)
                .mapToDouble(i -> span.getMin() + (i + 0.5) * lengthM / count)
                .toArray();
    }

    /** About how many heads the room would get. */
    double count(List<PlanPoint> corners) {
        Frame frame = frameOf(corners);
        DoubleSummaryStatistics us = corners.stream().mapToDouble(frame::u).summaryStatistics();
        DoubleSummaryStatistics vs = corners.stream().mapToDouble(frame::v).summaryStatistics();
        return Math.ceil((us.getMax() - us.getMin()) / alongM) * Math.ceil((vs.getMax() - vs.getMin()) / acrossM);
    }

    /** Each head gets the area that it really covers. */
    void fill(Fitter fitter, List<PlanPoint> corners, Optional<Building> building, double elevationM) {
        Frame frame = frameOf(corners);
        DoubleSummaryStatistics us = corners.stream().mapToDouble(frame::u).summaryStatistics();
        DoubleSummaryStatistics vs = corners.stream().mapToDouble(frame::v).summaryStatistics();
        double[] columns = stations(us, alongM);
        double[] rows = stations(vs, acrossM);
        double areaM2 =
                Geometry.toMm((us.getMax() - us.getMin()) / columns.length * (vs.getMax() - vs.getMin()) / rows.length);
        double offsetM = Math.min(MAIN_OFFSET_M, (columns[0] - us.getMin()) / 2);
        List<IndoorNode> near = new ArrayList<>();
        List<IndoorNode> far = new ArrayList<>();
        for (double v : rows) {
            double[] inside = DoubleStream.of(columns)
                    .filter(u -> Geometry.encloses(corners, frame.toPlan(u, v)))
                    .toArray();
            if (inside.length > 0) {
                double backM = columns[0] - us.getMin() - offsetM;
                List<IndoorNode> line = new ArrayList<>(
                        List.of(fitter.nodeAt(building, frame.toPlan(inside[0] - backM, v), elevationM)));
                near.add(line.get(0));
                for (double u : inside) {
                    SprinklerNode head = (SprinklerNode) fitter.nodeAt(building, frame.toPlan(u, v), elevationM);
                    head.setKFactor(kFactor);
                    head.setAreaM2(areaM2);
                    line.add(head);
                }
                if (looped) {
                    line.add(fitter.nodeAt(building, frame.toPlan(inside[inside.length - 1] + backM, v), elevationM));
                    far.add(line.get(line.size() - 1));
                }
                join(fitter, line);
            }
        }
        join(fitter, near);
        join(fitter, far);
    }

    private static void join(Fitter fitter, List<IndoorNode> line) {
        for (int i = 1; i < line.size(); i++) {
            fitter.lay(fitter.sample(Optional.empty()), line.get(i - 1), line.get(i));
        }
    }
}
