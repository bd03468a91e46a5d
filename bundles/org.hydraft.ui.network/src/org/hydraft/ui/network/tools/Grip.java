package org.hydraft.ui.network.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.Trace;

/**
 * A handle of a selected link or area: on one of its bends or corners, or between two, where dragging makes a new one.
 *
 * @param index among the points of the trace; for a new point, the place that it would take
 */
public record Grip(Trace trace, int index, boolean isNew) {
    private static final int MOST_SELECTED = 30;
    private static final double REACH_PX = 6;
    private static final double LEAST_SIDE_PX = 40;

    static List<Grip> allOf(PlanPart part) {
        if (part.selected().size() > MOST_SELECTED || !part.types().outlook().isPlan()) {
            return List.of();
        }
        List<Grip> grips = new ArrayList<>();
        part.selected().stream()
                .flatMap(element -> part.plan().trace(element).stream())
                .forEach(trace -> {
                    List<PlanPoint> points = trace.points();
                    if (trace.isFreeLine()) {
                        grips.add(new Grip(trace, 0, false));
                    }
                    for (int i = 1; i < points.size(); i++) {
                        if (i < points.size() - 1 || trace.isArea() || trace.isFreeLine()) {
                            grips.add(new Grip(trace, i, false));
                        }
                        if (part.selected().size() == 1
                                && points.get(i - 1).distanceM(points.get(i))
                                        >= part.view().metres(LEAST_SIDE_PX)) {
                            grips.add(new Grip(trace, i, true));
                        }
                    }
                });
        return grips;
    }

    public static Optional<Grip> underPointer(PlanPart part) {
        return allOf(part).stream()
                .filter(grip ->
                        grip.point().distanceM(part.pointer()) <= part.view().metres(REACH_PX))
                .findFirst();
    }

    PlanPoint point() {
        List<PlanPoint> points = trace.points();
        return isNew ? Geometry.between(points.get(index - 1), points.get(index), 0.5) : points.get(index);
    }

    /** The points of the trace with this one at another place. */
    List<PlanPoint> movedTo(PlanPoint place) {
        List<PlanPoint> points = new ArrayList<>(trace.points());
        if (isNew) {
            points.add(index, place);
        } else {
            points.set(index, place);
        }
        return reclosed(points);
    }

    private List<PlanPoint> without() {
        List<PlanPoint> points = new ArrayList<>(trace.points());
        points.remove(index);
        return reclosed(points);
    }

    /** The last point of an outline stands for the first as well. */
    private List<PlanPoint> reclosed(List<PlanPoint> points) {
        if (trace.isArea()) {
            points.set(0, points.get(points.size() - 1));
        }
        return points;
    }

    boolean allows(List<PlanPoint> points) {
        return trace.isArea() ? Geometry.isPolygon(points.subList(1, points.size())) : points.size() >= 2;
    }

    public boolean isRemovable() {
        return !isNew && allows(without());
    }

    public void remove(PlanPart part) {
        part.edit(PlanTool.TEXTS.text("reshape"), edits -> edits.reshape(trace.element(), without()));
    }
}
