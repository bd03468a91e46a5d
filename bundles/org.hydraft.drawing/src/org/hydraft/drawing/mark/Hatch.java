package org.hydraft.drawing.mark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;

/** The patterns of materials in section (GOST 2.306). */
public enum Hatch {
    /** Metal, and any material in general. */
    LINES(new Family(45, 2, 0, 0)),
    CROSSED(new Family(45, 2, 0, 0), new Family(135, 2, 0, 0)),
    CONCRETE(new Family(45, 2.5, 4, 1.5)),
    REINFORCED_CONCRETE(new Family(45, 4, 0, 0), new Family(45, 4, 3, 1.5, 2)),
    MASONRY(new Family(45, 4, 0, 0), new Family(45, 4, 0, 0, 1)),
    SAND(new Family(0, 1.6, 0.3, 2.2)),
    GRAVEL(new Family(60, 3, 1, 3), new Family(150, 3, 1, 3)),
    CLAY(new Family(0, 1.5, 0, 0)),
    WATER(new Family(0, 2.5, 5, 3));

    /** Parallel lines, solid if the dash is 0. */
    private record Family(double angleDeg, double spacingMm, double dashMm, double gapMm, double shiftMm) {
        Family(double angleDeg, double spacingMm, double dashMm, double gapMm) {
            this(angleDeg, spacingMm, dashMm, gapMm, 0);
        }
    }

    private final List<Family> families;

    Hatch(Family... families) {
        this.families = List.of(families);
    }

    /** Hatches the area, without drawing its outline. */
    public void fill(Drawing drawing, List<Xy> outline) {
        fill(drawing, List.of(outline), Pen.HATCHING);
    }

    /** @param rings outlines and the holes in them */
    public void fill(Drawing drawing, List<List<Xy>> rings, Pen pen) {
        for (Family family : families) {
            List<List<Xy>> level = rings.stream()
                    .map(ring -> ring.stream()
                            .map(point -> point.rotated(-family.angleDeg))
                            .toList())
                    .toList();
            Box box = Box.around(level.stream().flatMap(List::stream).toList());
            for (long row = (long) Math.floor(box.bottom() / family.spacingMm) - 1;
                    row * family.spacingMm < box.top();
                    row++) {
                double y = row * family.spacingMm + family.shiftMm;
                List<Double> cuts = cuts(level, y);
                for (int i = 1; i < cuts.size(); i += 2) {
                    dash(drawing, family, row, new Box(cuts.get(i - 1), y, cuts.get(i), y), pen);
                }
            }
        }
    }

    private static List<Double> cuts(List<List<Xy>> rings, double y) {
        List<Double> cuts = new ArrayList<>();
        for (List<Xy> ring : rings) {
            for (int i = 0; i < ring.size(); i++) {
                Xy from = ring.get(i);
                Xy to = ring.get((i + 1) % ring.size());
                if (from.y() > y != to.y() > y) {
                    cuts.add(from.towards(to, (y - from.y()) / (to.y() - from.y()))
                            .x());
                }
            }
        }
        Collections.sort(cuts);
        return cuts;
    }

    private static void dash(Drawing drawing, Family family, long row, Box run, Pen pen) {
        boolean solid = family.dashMm == 0;
        double period = solid ? run.width() + 1 : family.dashMm + family.gapMm;
        double start = solid ? run.left() : (Math.floor(run.left() / period) - Math.floorMod(row, 2) / 2.0) * period;
        for (double x = start; x < run.right(); x += period) {
            double from = Math.max(x, run.left());
            double to = solid ? run.right() : Math.min(x + family.dashMm, run.right());
            if (to > from) {
                drawing.line(
                        new Xy(from, run.top()).rotated(family.angleDeg),
                        new Xy(to, run.top()).rotated(family.angleDeg),
                        pen);
            }
        }
    }
}
