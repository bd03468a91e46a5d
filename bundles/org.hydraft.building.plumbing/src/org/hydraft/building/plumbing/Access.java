package org.hydraft.building.plumbing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.hydraft.building.model.Pipework;
import org.hydraft.building.model.Storeys;
import org.hydraft.building.model.plumbing.AccessResult;
import org.hydraft.building.model.plumbing.PlumbingFlow;
import org.hydraft.building.model.plumbing.StackResult;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.building.model.systems.RoofKind;

/** The vents of the stacks, and the fittings through which drains are cleaned. */
final class Access {
    private static final Map<RoofKind, Double> VENT_RISES_M =
            Map.of(RoofKind.FLAT, 0.3, RoofKind.PITCHED, 0.5, RoofKind.USED, 3.0, RoofKind.SHAFT, 0.1);
    private static final int MOST_STOREYS_APART = 3;
    private static final int MANY_FIXTURES = 3;
    /** A lesser turn can be rodded through. */
    private static final double TURN_DEG = 30;
    /** A shorter drop is a fixture's connection. */
    private static final double LEAST_STACK_M = 1;

    private final House house;
    private final Forest forest;
    private final Storeys storeys;
    private final Function<PlumbingPipe, Load> served;
    private final Map<PlumbingNode, AccessResult> fittings = new LinkedHashMap<>();

    Access(House house) {
        this.house = house;
        forest = house.forest(PipeSystem.DRAIN);
        storeys = house.storeys();
        served = house.served(PipeSystem.DRAIN);
    }

    void place() {
        for (PlumbingPipe pipe : forest.pipes()) {
            if (Pipework.isUpright(pipe)
                    && forest.rootward(pipe.getTo()).filter(Pipework::isUpright).isEmpty()) {
                stack(parts(pipe));
            }
        }
        for (PlumbingPipe pipe : forest.pipes()) {
            if (!Pipework.isUpright(pipe) && (headsBusyBranch(pipe) || turns(pipe))) {
                add(pipe, "cleanout");
            }
        }
        house.context.add(AccessResult.TABLE, List.copyOf(fittings.values()));
    }

    /** From the lowest up, along the part that serves most. */
    private List<PlumbingPipe> parts(PlumbingPipe lowest) {
        List<PlumbingPipe> parts = new ArrayList<>();
        Optional<PlumbingPipe> part = Optional.of(lowest);
        while (part.isPresent()) {
            parts.add(part.get());
            part = forest.outward(part.get().getFrom()).stream()
                    .filter(Pipework::isUpright)
                    .max(Comparator.comparingInt(this::fixtures));
        }
        return parts;
    }

    private int fixtures(PlumbingPipe pipe) {
        return served.apply(pipe).count(Water.TOTAL);
    }

    private boolean isStack(List<PlumbingPipe> parts) {
        return parts.get(parts.size() - 1).getFrom().getElevationM()
                        - parts.get(0).getTo().getElevationM()
                >= LEAST_STACK_M;
    }

    /** Its lowest storey has an access door, so one stands above every offset. */
    private void stack(List<PlumbingPipe> parts) {
        if (!isStack(parts)) {
            return;
        }
        PlumbingPipe top = parts.get(parts.size() - 1);
        int last = storeys.indexOf(add(parts.get(0), "access"));
        for (int i = 1; i + 1 < parts.size(); i++) {
            if (storeys.indexOf(parts.get(i + 1).getFrom()) - last > MOST_STOREYS_APART) {
                last = storeys.indexOf(add(parts.get(i), "access"));
            }
        }
        if (storeys.indexOf(top.getFrom()) > last) {
            add(top, "access");
        }
        PlumbingFlow foot = house.result(parts.get(0));
        house.context.add(
                StackResult.TABLE,
                List.of(new StackResult(
                        foot.id(),
                        house.scope.id(),
                        top.getFrom().getId(),
                        foot.diameterMm(),
                        foot.flowLps(),
                        Objects.requireNonNull(foot.capacityLps()),
                        hasStackAbove(top.getFrom()) ? null : Double.valueOf(ventTopM(top.getFrom())))));
    }

    private boolean hasStackAbove(PlumbingNode node) {
        Deque<PlumbingPipe> open = new ArrayDeque<>(forest.outward(node));
        while (!open.isEmpty()) {
            PlumbingPipe pipe = open.pop();
            if (Pipework.isUpright(pipe)
                    && isStack(parts(pipe))
                    && storeys.indexOf(parts(pipe).get(parts(pipe).size() - 1).getFrom()) > storeys.indexOf(node)) {
                return true;
            }
            open.addAll(forest.outward(pipe.getFrom()));
        }
        return false;
    }

    private double ventTopM(PlumbingNode top) {
        double roofM =
                house.values.getRoofLevelM() == null ? storeys.topM().orElseThrow() : house.values.getRoofLevelM();
        return Math.max(roofM + VENT_RISES_M.getOrDefault(house.values.getRoofKind(), 0.0), top.getElevationM());
    }

    private boolean headsBusyBranch(PlumbingPipe pipe) {
        if (forest.outward(pipe.getFrom()).stream().anyMatch(above -> !Pipework.isUpright(above))) {
            return false;
        }
        PlumbingPipe last = pipe;
        for (Optional<PlumbingPipe> next = Optional.of(pipe);
                next.filter(each -> !Pipework.isUpright(each)).isPresent();
                next = forest.rootward(last.getTo())) {
            last = next.get();
        }
        return fixtures(last) >= MANY_FIXTURES;
    }

    /** Whether the drains that enter its upper node all turn there. */
    private boolean turns(PlumbingPipe pipe) {
        List<PlumbingPipe> entering = forest.outward(pipe.getFrom()).stream()
                .filter(above -> !Pipework.isUpright(above))
                .toList();
        return !entering.isEmpty()
                && entering.stream()
                        .allMatch(above ->
                                Math.abs(Math.IEEEremainder(bearingDeg(above) - bearingDeg(pipe), 360)) > TURN_DEG);
    }

    private static double bearingDeg(PlumbingPipe pipe) {
        return Math.toDegrees(Math.atan2(
                pipe.getTo().getYM() - pipe.getFrom().getYM(),
                pipe.getTo().getXM() - pipe.getFrom().getXM()));
    }

    /** At the upper node of the pipe, which is returned. */
    private PlumbingNode add(PlumbingPipe pipe, String fitting) {
        fittings.putIfAbsent(
                pipe.getFrom(),
                new AccessResult(
                        pipe.getFrom().getId(),
                        house.scope.id(),
                        fitting,
                        house.result(pipe).diameterMm()));
        return pipe.getFrom();
    }
}
