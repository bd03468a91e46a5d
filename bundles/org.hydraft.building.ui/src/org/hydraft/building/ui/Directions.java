package org.hydraft.building.ui;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.building.model.Pipework;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Link;

/** The ways in which the pipes of the plumbing point. */
final class Directions {
    private Directions() {}

    /** Whether its water runs from the fixtures, not to them. */
    static boolean runsBack(PipeSystem system) {
        return Pipework.isGravity(system) || system == PipeSystem.CIRCULATION;
    }

    /** Lays pipes of another system between the same nodes. */
    static void layAlong(Fitter fitter, List<PlumbingPipe> pipes, PipeSystem system) {
        for (PlumbingPipe pipe : pipes.stream()
                .filter(each -> each.getFrom() != null && each.getTo() != null)
                .toList()) {
            boolean opposite = runsBack(pipe.getSystem()) != runsBack(system);
            Link<?> like = fitter.sample(Optional.of(system));
            if (pipe.getBends() != null) {
                List<PlanPoint> bends = new ArrayList<>(pipe.getBends().points());
                if (opposite) {
                    Collections.reverse(bends);
                }
                like.setBends(new Polyline(bends));
            }
            fitter.lay(like, opposite ? pipe.getTo() : pipe.getFrom(), opposite ? pipe.getFrom() : pipe.getTo());
        }
    }

    /** Supply runs from the inlet and the heater, circulation back to the heater, and drains to their lowest bare end. */
    static List<Link<?>> againstTheFlow(List<PlumbingPipe> all, PlumbingValues building) {
        List<Link<?>> wrong = new ArrayList<>();
        for (PipeSystem system : PipeSystem.VALUES) {
            List<PlumbingPipe> left = new ArrayList<>(all.stream()
                    .filter(pipe -> pipe.getSystem() == system && pipe.getFrom() != null && pipe.getTo() != null)
                    .toList());
            for (PlumbingNode root : roots(system, List.copyOf(left), all, building)) {
                spread(root, left, runsBack(system), wrong);
            }
        }
        return wrong;
    }

    private static List<PlumbingNode> roots(
            PipeSystem system, List<PlumbingPipe> own, List<PlumbingPipe> all, PlumbingValues building) {
        Map<PlumbingNode, Long> degrees = own.stream()
                .flatMap(pipe -> Stream.of(pipe.getFrom(), pipe.getTo()))
                .collect(Collectors.groupingBy(node -> node, LinkedHashMap::new, Collectors.counting()));
        Comparator<PlumbingNode> lowest = Comparator.comparingDouble(PlumbingNode::getElevationM);
        Stream<PlumbingNode> roots =
                switch (system) {
                    case COLD -> Stream.ofNullable(building.getInlet());
                    case HOT, CIRCULATION -> Stream.ofNullable(building.getHeater());
                    case FIRE ->
                        Stream.concat(
                                Stream.ofNullable(building.getInlet()),
                                all.stream()
                                        .filter(pipe -> pipe.getSystem() == PipeSystem.COLD)
                                        .map(PlumbingPipe::getTo)
                                        .filter(degrees::containsKey)
                                        .sorted(lowest));
                    case DRAIN, STORM ->
                        degrees.keySet().stream()
                                .sorted(lowest.thenComparing(node -> node.getFixtures() != null)
                                        .thenComparingLong(node -> degrees.getOrDefault(node, 0L)));
                };
        return roots.toList();
    }

    private static void spread(PlumbingNode root, List<PlumbingPipe> left, boolean towardsRoot, List<Link<?>> wrong) {
        Deque<PlumbingNode> open = new ArrayDeque<>(List.of(root));
        while (!open.isEmpty()) {
            PlumbingNode node = open.poll();
            for (PlumbingPipe pipe : left.stream()
                    .filter(each -> each.getFrom() == node || each.getTo() == node)
                    .toList()) {
                left.remove(pipe);
                open.add(pipe.getFrom() == node ? pipe.getTo() : pipe.getFrom());
                if (towardsRoot == (pipe.getFrom() == node)) {
                    wrong.add(pipe);
                }
            }
        }
    }
}
