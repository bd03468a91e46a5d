package org.hydraft.wells.detailing;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.hydraft.wells.model.detail.Direction;
import org.hydraft.wells.model.layout.Leg;
import org.hydraft.wells.model.layout.PipeSpec;
import org.hydraft.wells.model.layout.Site;
import org.hydraft.wells.model.layout.Turn;

/**
 * The legs of a well on its axes. The run is the straightest pair that includes the largest; the others are branches.
 *
 * @param legs in the order of the arms
 * @param rotationDeg of the x axis, anticlockwise from east
 */
record Arrangement(List<Leg> legs, double rotationDeg, Brief brief) {
    private static final double PN10_MPA = 1;
    /** An elbow serves a corner that is this near to square; a bend outside makes up the rest. */
    private static final double SQUARE_DEG = 15;

    /** @param hasElbow whether the catalogue has one of a size and a nominal pressure */
    static Arrangement of(Site site, BiPredicate<Integer, Integer> hasElbow) {
        int pnBar = site.pressureMpa() > PN10_MPA ? 16 : 10;
        List<Leg> legs = new ArrayList<>(run(site.legs()));
        double rotationDeg = Turn.between(180, legs.get(0).angleDeg());
        List<Arm> arms = new ArrayList<>(List.of(arm(legs.get(0), Direction.WEST)));
        if (legs.size() > 1) {
            double turnDeg = Turn.between(rotationDeg, legs.get(1).angleDeg());
            boolean corner = isPlainPair(site)
                    && Math.abs(Math.abs(turnDeg) - 90) <= SQUARE_DEG
                    && hasElbow.test(legs.get(0).spec().dnMm(), pnBar);
            arms.add(arm(legs.get(1), corner ? side(turnDeg) : Direction.EAST));
        }
        List<Leg> branches = site.legs().stream()
                .filter(leg -> !legs.contains(leg))
                .sorted(Comparator.comparingDouble(leg -> -Math.abs(Turn.between(rotationDeg, leg.angleDeg()))))
                .toList();
        for (Leg branch : branches) {
            double turnDeg = Turn.between(rotationDeg, branch.angleDeg());
            legs.add(branch);
            arms.add(arm(
                    branch, Math.abs(Math.sin(Math.toRadians(turnDeg))) < 0.05 ? emptierSide(arms) : side(turnDeg)));
        }
        addSpares(site, arms);
        return new Arrangement(
                List.copyOf(legs),
                rotationDeg,
                new Brief(
                        List.copyOf(arms), site.hydrant(), pnBar, site.wishes().swaps()));
    }

    private static boolean isPlainPair(Site site) {
        return site.legs().size() == 2 && !site.hydrant() && site.sparesMm().isEmpty();
    }

    /** A dead end is blanked like a spare outlet. */
    private static void addSpares(Site site, List<Arm> arms) {
        PipeSpec main = arms.get(0).spec();
        if (arms.size() == 1) {
            arms.add(new Arm(Direction.EAST, main, List.of(), true));
        }
        site.sparesMm()
                .forEach(dnMm -> arms.add(new Arm(
                        emptierSide(arms), new PipeSpec(main.kind(), dnMm, Stock.barrelMm(dnMm)), List.of(), true)));
    }

    /** The larger leg first; of equals, the barer, which may then end in a socket. */
    private static List<Leg> run(List<Leg> legs) {
        Comparator<Leg> first = Comparator.comparingInt((Leg leg) -> -leg.spec().dnMm())
                .thenComparingInt(leg -> leg.devices().size())
                .thenComparing(leg -> leg.spec().kind())
                .thenComparing(leg -> leg.devices().toString());
        int largestMm = Collections.min(legs, first).spec().dnMm();
        return legs.stream()
                .filter(leg -> leg.spec().dnMm() == largestMm)
                .flatMap(one -> legs.stream()
                        .filter(other -> other != one)
                        .map(other -> Stream.of(one, other).sorted(first).toList()))
                .min(Comparator.comparingLong((List<Leg> pair) -> Math.round(Math.abs(Turn.between(
                                pair.get(0).angleDeg() + 180, pair.get(1).angleDeg()))))
                        .thenComparingInt(pair -> -pair.get(1).spec().dnMm()))
                .orElse(legs);
    }

    private static Arm arm(Leg leg, Direction direction) {
        return new Arm(direction, leg.spec(), leg.devices(), false);
    }

    private static Direction side(double turnDeg) {
        return turnDeg > 0 ? Direction.NORTH : Direction.SOUTH;
    }

    private static Direction emptierSide(List<Arm> arms) {
        return side(
                0.5 - arms.stream().mapToInt(arm -> arm.direction().unit().y()).sum());
    }

    /** By how much a leg must bend outside the well. */
    double skewDeg(int index) {
        return Math.abs(Turn.between(
                rotationDeg + brief.arms().get(index).direction().angleDeg(),
                legs.get(index).angleDeg()));
    }
}
