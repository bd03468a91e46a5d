package org.hydraft.drawing.label;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Predicate;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Caption;
import org.hydraft.drawing.display.Circle;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Item;
import org.hydraft.drawing.display.Stroke;
import org.hydraft.drawing.display.Xy;

/** What is already on the paper, in a grid for quick search. */
final class Space {
    /** What an obstacle is. */
    enum Kind {
        BACKGROUND,
        INK,
        TEXT
    }

    private record Obstacle(Shape shape, Box bounds, int hardness) {}

    private static final double LEAST_CELL_MM = 8;
    private static final int MOST_CELLS_ACROSS = 200;
    private static final double SYMBOL_RADIUS_MM = 6;

    private final Box area;
    private final double cellMm;
    private final int columns;
    private final List<List<Obstacle>> cells;

    Space(Box area, List<Item> items) {
        this.area = area;
        this.cellMm = Math.max(LEAST_CELL_MM, Math.max(area.width(), area.height()) / MOST_CELLS_ACROSS);
        this.columns = column(area.right()) + 1;
        this.cells = new ArrayList<>(Collections.nCopies(columns * (row(area.top()) + 1), List.of()));
        items.forEach(this::add);
    }

    Box area() {
        return area;
    }

    private void add(Item item) {
        Kind kind = item.pen().background() ? Kind.BACKGROUND : Kind.INK;
        if (item instanceof Caption caption) {
            List<Xy> corners = caption.corners();
            add(
                    Shape.of(
                            corners.get(0).towards(corners.get(2), 0.5),
                            caption.lettering().angleDeg(),
                            caption.widthMm() + 0.6,
                            corners.get(0).distance(corners.get(3))),
                    Kind.TEXT);
        } else if (item instanceof Stroke stroke) {
            addLine(
                    stroke.outline(),
                    stroke.kind() == Stroke.Kind.FILLED ? 0 : stroke.pen().weightMm(),
                    kind);
        } else if (item instanceof Circle circle) {
            double radius = circle.radius();
            if (radius > SYMBOL_RADIUS_MM) {
                addLine(
                        Courses.arc(circle.centre(), radius, 0, 360),
                        circle.pen().weightMm(),
                        kind);
            } else {
                // Four bars make the octagon round it.
                for (int angle = 0; angle < 180; angle += 45) {
                    add(Shape.of(circle.centre(), angle, 2 * radius, 0.83 * radius), kind);
                }
            }
        }
    }

    void addLine(List<Xy> course, double weightMm, Kind kind) {
        for (List<Xy> run : Courses.clipped(course, area)) {
            for (int i = 1; i < run.size(); i++) {
                Xy from = run.get(i - 1);
                Xy to = run.get(i);
                double pieces = Math.ceil(from.distance(to) / (2 * cellMm));
                for (int piece = 0; piece < pieces; piece++) {
                    add(
                            Shape.line(
                                    from.towards(to, piece / pieces), from.towards(to, (piece + 1) / pieces), weightMm),
                            kind);
                }
            }
        }
    }

    void add(Shape shape, Kind kind) {
        Box box = shape.bounds();
        Obstacle obstacle = new Obstacle(shape, box, kind.ordinal());
        for (int row = row(box.bottom()); row <= row(box.top()); row++) {
            for (int cell = row * columns + column(box.left()); cell <= row * columns + column(box.right()); cell++) {
                if (cells.get(cell).isEmpty()) {
                    cells.set(cell, new ArrayList<>());
                }
                cells.get(cell).add(obstacle);
            }
        }
    }

    /** Whether the shape lies across an obstacle of that kind or a harder one, other than those excused. */
    boolean hits(Shape shape, Kind softest, Predicate<Shape> excused) {
        Box box = shape.bounds();
        int first = column(box.left());
        int last = column(box.right());
        for (int row = row(box.bottom()); row <= row(box.top()); row++) {
            for (int column = first; column <= last; column++) {
                for (Obstacle obstacle : cells.get(row * columns + column)) {
                    if (obstacle.hardness >= softest.ordinal()
                            && obstacle.bounds.intersects(box)
                            && obstacle.shape.overlaps(shape)
                            && (obstacle.hardness == Kind.TEXT.ordinal() || !excused.test(obstacle.shape))) {
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private int column(double x) {
        return (int) (Math.max(0, Math.min(area.width(), x - area.left())) / cellMm);
    }

    private int row(double y) {
        return (int) (Math.max(0, Math.min(area.height(), y - area.bottom())) / cellMm);
    }
}
