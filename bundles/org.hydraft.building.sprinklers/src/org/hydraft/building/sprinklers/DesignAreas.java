package org.hydraft.building.sprinklers;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydraft.building.model.Pipework;
import org.hydraft.building.model.Storeys;
import org.hydraft.building.model.systems.SprinklerNode;
import org.hydraft.building.model.systems.SprinklerPipe;
import org.hydraft.numerics.graph.SearchTree;

/**
 * The places that a design area can take. About each head, a rectangle along the pipes grows until the heads in it cover
 * the area: a square, and one 1.2·√A long along the branch line. An area stays on one floor.
 */
final class DesignAreas {
    private static final double ELONGATION = 1.2;
    private static final double LEAST_STOREY_M = 2;
    private static final double ROUNDING = 1e6;

    private final Section section;
    private final double areaM2;
    private final double[] alongM;
    private final double[] acrossM;
    private final double[] headAreasM2;
    private final SearchTree fromInlet;

    private DesignAreas(Section section, double areaM2) {
        this.section = section;
        this.areaM2 = areaM2;
        fromInlet = SearchTree.from(section.graph(), section.inlet());
        double angleRad = mainDirectionRad(section.pipes());
        SprinklerNode inlet = section.nodes().get(section.inlet());
        alongM = section.nodes().stream()
                .mapToDouble(node -> offsetM(inlet, node, angleRad))
                .toArray();
        acrossM = section.nodes().stream()
                .mapToDouble(node -> offsetM(inlet, node, angleRad + Math.PI / 2))
                .toArray();
        headAreasM2 =
                IntStream.range(0, alongM.length).mapToDouble(section::areaM2).toArray();
    }

    /** Each is a different set of heads; the farthest come first. */
    static List<int[]> of(Section section, double areaM2, Storeys storeys) {
        DesignAreas areas = new DesignAreas(section, areaM2);
        Set<IntBuffer> seen = new HashSet<>();
        List<int[]> found = new ArrayList<>();
        for (int[] floor : areas.floors(storeys)) {
            List<int[]> all = IntStream.range(0, 2 * floor.length)
                    .parallel()
                    .mapToObj(i -> areas.about(floor[i / 2], i % 2 == 0 ? areas.elongation(floor[i / 2]) : 1, floor))
                    .toList();
            all.stream().filter(heads -> seen.add(IntBuffer.wrap(heads))).forEach(found::add);
        }
        found.sort(Comparator.comparingInt(areas::remoteness).reversed());
        return found;
    }

    /** By the pipes at a head or, for one on a drop, by those at the other end of that. */
    private double elongation(int head) {
        double lengthwiseM = lengthwiseM(head);
        if (Math.abs(lengthwiseM) < 1 / ROUNDING) {
            lengthwiseM = IntStream.of(section.graph().edgesAt(head))
                    .mapToDouble(pipe -> lengthwiseM(section.graph().other(pipe, head)))
                    .sum();
        }
        return lengthwiseM >= 0 ? ELONGATION : 1 / ELONGATION;
    }

    /** How much further the pipes at a node run along the main direction than across it. */
    private double lengthwiseM(int node) {
        return IntStream.of(section.graph().edgesAt(node))
                .map(pipe -> section.graph().other(pipe, node))
                .mapToDouble(other -> Math.abs(alongM[other] - alongM[node]) - Math.abs(acrossM[other] - acrossM[node]))
                .sum();
    }

    private int remoteness(int[] heads) {
        int pipes = 0;
        for (int head : heads) {
            pipes += fromInlet.depth(head);
        }
        return pipes;
    }

    private static double offsetM(SprinklerNode origin, SprinklerNode node, double angleRad) {
        return (node.getXM() - origin.getXM()) * Math.cos(angleRad)
                + (node.getYM() - origin.getYM()) * Math.sin(angleRad);
    }

    /** The direction, up to a right angle, in which most pipes run in plan. */
    private static double mainDirectionRad(List<SprinklerPipe> pipes) {
        Map<Long, List<Double>> byDegree = pipes.stream()
                .filter(pipe -> !Pipework.isUpright(pipe))
                .map(pipe -> Math.atan2(
                        pipe.getTo().getYM() - pipe.getFrom().getYM(),
                        pipe.getTo().getXM() - pipe.getFrom().getXM()))
                .map(rad -> Math.IEEEremainder(rad, Math.PI / 2))
                .collect(Collectors.groupingBy(
                        rad -> Math.round(Math.toDegrees(rad)), TreeMap::new, Collectors.toList()));
        return byDegree.values().stream()
                .max(Comparator.comparingInt(List::size))
                .map(same -> same.get(0))
                .orElse(0.0);
    }

    /** Without storeys, a new floor starts where the heads leave a gap in height and stand over those below. */
    private List<int[]> floors(Storeys storeys) {
        List<Integer> heads = IntStream.of(section.heads())
                .boxed()
                .sorted(Comparator.comparingDouble(section::elevationM))
                .toList();
        List<int[]> floors = new ArrayList<>();
        int start = 0;
        for (int i = 1; i <= heads.size(); i++) {
            if (i == heads.size() || startsFloor(heads.subList(start, i), heads.subList(i, heads.size()), storeys)) {
                floors.add(heads.subList(start, i).stream()
                        .mapToInt(Integer::intValue)
                        .toArray());
                start = i;
            }
        }
        return floors;
    }

    private boolean startsFloor(List<Integer> below, List<Integer> above, Storeys storeys) {
        SprinklerNode last = section.nodes().get(below.get(below.size() - 1));
        SprinklerNode next = section.nodes().get(above.get(0));
        if (!storeys.all().isEmpty()) {
            return storeys.indexOf(last) != storeys.indexOf(next);
        }
        return next.getElevationM() - last.getElevationM() >= LEAST_STOREY_M
                && above.stream().anyMatch(upper -> below.stream()
                        .anyMatch(lower -> reachM(lower, upper, 1) <= Math.sqrt(headAreasM2[lower]) / 2));
    }

    /** Half the side of the square that, stretched so, has its centre on one head and its edge on the other. */
    private double reachM(int centre, int head, double elongation) {
        return Math.max(
                Math.abs(alongM[head] - alongM[centre]) / elongation,
                Math.abs(acrossM[head] - acrossM[centre]) * elongation);
    }

    private int[] about(int centre, double elongation, int[] floor) {
        List<Integer> near = near(centre, elongation, floor);
        near.sort(Comparator.<Integer>comparingLong(head -> Math.round(reachM(centre, head, elongation) * ROUNDING))
                .thenComparingInt(head -> -fromInlet.depth(head))
                .thenComparingInt(head -> head));
        int count = 0;
        for (double coveredM2 = 0; count < near.size() && !covers(coveredM2); count++) {
            coveredM2 += headAreasM2[near.get(count)];
        }
        return near.subList(0, count).stream()
                .mapToInt(Integer::intValue)
                .sorted()
                .toArray();
    }

    /** Enough heads to choose from, so that not all need sorting. */
    private List<Integer> near(int centre, double elongation, int[] floor) {
        for (double limitM = 0.65 * Math.sqrt(areaM2); ; limitM *= 1.5) {
            List<Integer> near = new ArrayList<>();
            double coveredM2 = 0;
            for (int head : floor) {
                if (reachM(centre, head, elongation) <= limitM) {
                    near.add(head);
                    coveredM2 += headAreasM2[head];
                }
            }
            if (covers(coveredM2) || near.size() == floor.length) {
                return near;
            }
        }
    }

    private boolean covers(double coveredM2) {
        return coveredM2 >= areaM2 * (1 - 1 / ROUNDING);
    }
}
