package org.hydraft.wells.sheets;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Xy;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.wells.model.detail.DetailedWell;
import org.hydraft.wells.model.detail.Outlet;
import org.hydraft.wells.model.layout.Layout;
import org.hydraft.wells.model.layout.Place;
import org.hydraft.wells.model.layout.Stretch;

/**
 * Places the stops of a network on paper so that each stretch keeps its direction and is just long enough for its two
 * wells and its label. Where rings do not close so, the misfit is shared by least squares.
 */
final class SchemeLayout {
    private static final double LABEL_MM = 22;
    private static final double BETWEEN_LINES_MM = 55;
    private static final double BETWEEN_PARTS_MM = 90;
    private static final int ROUNDS = 300;
    private static final int SEPARATING_ROUNDS = 60;
    private static final double NODE_MM = 4;
    /** The share of an overlap by which each of the two gives way in a round. */
    private static final double GIVE = 0.55;

    private record Tie(int other, Xy offset) {}

    private final Layout layout;
    private final double[] radiiMm;
    private final List<List<Tie>> ties = new ArrayList<>();
    private final Map<Integer, Xy> placed = new HashMap<>();

    /** @param wells by the index of their stops */
    SchemeLayout(Layout layout, Map<Integer, DetailedWell> wells) {
        this.layout = layout;
        layout.stops().forEach(stop -> ties.add(new ArrayList<>()));
        radiiMm = IntStream.range(0, ties.size())
                .mapToObj(wells::get)
                .mapToDouble(well -> well == null ? NODE_MM : WellSymbol.radiusMm(well.design()))
                .toArray();
        Map<String, Integer> sides = sides(wells.values());
        for (Stretch stretch : layout.stretches()) {
            double lengthMm = LABEL_MM + radiiMm[stretch.from()] + radiiMm[stretch.to()];
            int leaves = (place(stretch.from()).isNode() ? 1 : 0)
                    - (place(stretch.to()).isNode() ? 1 : 0);
            double asideMm = leaves * (stretch.line() - 1) * BETWEEN_LINES_MM * sides.getOrDefault(stretch.pipe(), 1);
            Xy offset = new Xy(lengthMm, asideMm).rotated(chordDeg(stretch));
            ties.get(stretch.from()).add(new Tie(stretch.to(), offset));
            ties.get(stretch.to()).add(new Tie(stretch.from(), offset.times(-1)));
        }
    }

    private Place place(int stop) {
        return layout.stops().get(stop).place();
    }

    private double chordDeg(Stretch stretch) {
        PlanPoint from = place(stretch.from()).at();
        PlanPoint to = place(stretch.to()).at();
        return Math.toDegrees(Math.atan2(to.yM() - from.yM(), to.xM() - from.xM()));
    }

    /** The side of each pipe on which its second line leaves a well: 1 for the left. */
    private Map<String, Integer> sides(Collection<DetailedWell> wells) {
        Map<String, Integer> sides = new HashMap<>();
        for (DetailedWell well : wells) {
            for (Outlet outlet : well.design().outlets()) {
                Stretch stretch =
                        layout.stretches().get(well.arms().get(outlet.arm()).stretch());
                double sine = Math.sin(Math.toRadians(
                        well.rotationDeg() + outlet.port().direction().angleDeg() - chordDeg(stretch)));
                if (outlet.device() == null && stretch.line() == 2 && Math.abs(sine) > 0.5) {
                    sides.putIfAbsent(stretch.pipe(), sine > 0 ? 1 : -1);
                }
            }
        }
        return sides;
    }

    /** By the index of the stop. Separate networks stand side by side. */
    List<Xy> points() {
        double leftMm = 0;
        for (int root = 0; root < ties.size(); root++) {
            if (!placed.containsKey(root)) {
                List<Integer> part = grow(root);
                relax(part);
                separate(part);
                Box box = Box.around(part.stream().map(this::at).toList());
                Xy shift = new Xy(leftMm - box.left(), -box.bottom());
                part.forEach(stop -> placed.put(stop, at(stop).plus(shift)));
                leftMm += box.width() + BETWEEN_PARTS_MM;
            }
        }
        return IntStream.range(0, ties.size()).mapToObj(this::at).toList();
    }

    private Xy at(int stop) {
        return placed.getOrDefault(stop, Xy.ORIGIN);
    }

    private List<Integer> grow(int root) {
        List<Integer> part = new ArrayList<>(List.of(root));
        placed.put(root, Xy.ORIGIN);
        for (int i = 0; i < part.size(); i++) {
            for (Tie tie : ties.get(part.get(i))) {
                if (placed.putIfAbsent(tie.other, at(part.get(i)).plus(tie.offset)) == null) {
                    part.add(tie.other);
                }
            }
        }
        return part;
    }

    /** Successive over-relaxation. */
    private void relax(List<Integer> part) {
        for (int round = 0; round < ROUNDS; round++) {
            for (int stop : part) {
                Xy sum = Xy.ORIGIN;
                for (Tie tie : ties.get(stop)) {
                    sum = sum.plus(at(tie.other).minus(tie.offset));
                }
                placed.put(stop, at(stop).towards(sum.times(1.0 / ties.get(stop).size()), 1.8));
            }
        }
    }

    /** Pushes apart the wells that the misfit, or two pipes in one street, left too near each other. */
    private void separate(List<Integer> part) {
        double reachMm = LABEL_MM
                + 2 * part.stream().mapToDouble(stop -> radiiMm[stop]).max().orElse(0);
        boolean moved = true;
        for (int round = 0; moved && round < SEPARATING_ROUNDS; round++) {
            moved = false;
            List<Integer> fromLeft = part.stream()
                    .sorted(Comparator.comparingDouble(stop -> at(stop).x()))
                    .toList();
            for (int i = 0; i < fromLeft.size(); i++) {
                for (int j = i + 1;
                        j < fromLeft.size()
                                && at(fromLeft.get(j)).x() - at(fromLeft.get(i)).x() < reachMm;
                        j++) {
                    moved |= push(fromLeft.get(i), fromLeft.get(j));
                }
            }
        }
    }

    private boolean push(int one, int other) {
        double overlapMm = radiiMm[one] + radiiMm[other] + 0.85 * LABEL_MM - at(one).distance(at(other));
        if (overlapMm <= 1) {
            return false;
        }
        Xy shift = Xy.polar(GIVE * overlapMm, at(one).angleDegTo(at(other)));
        placed.put(one, at(one).minus(shift));
        placed.put(other, at(other).plus(shift));
        return true;
    }
}
