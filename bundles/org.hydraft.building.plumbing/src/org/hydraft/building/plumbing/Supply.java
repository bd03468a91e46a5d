package org.hydraft.building.plumbing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.building.model.plumbing.PathStep;
import org.hydraft.building.model.plumbing.PlumbingFlow;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.building.model.systems.PlumbingPipe;

/** The cold, hot and fire pipes of a building at their design flows, and the head that they lose on the way to each node. */
final class Supply {
    /** A riser in a group looped at the top is sized for this share of its flow. */
    private static final double LOOPED_SHARE = 0.7;

    /** A sized pipe and its flow, which may be more or less than that of its fixtures. */
    record Run(PlumbingPipe pipe, SupplyPipe sized, Users.Flow fixtures, double flowLps) {
        double lossM() {
            return sized.lossM(flowLps);
        }

        /** As a row of a path, at some flow. */
        PathStep step(String building, String path, double atLps, boolean dictating) {
            boolean serves = fixtures.count() > 0;
            return new PathStep(
                    pipe.getId(),
                    building,
                    path,
                    serves ? Integer.valueOf(fixtures.count()) : null,
                    serves ? Double.valueOf(fixtures.probability()) : null,
                    fixtures.alpha(),
                    atLps,
                    sized.size().diameterMm(),
                    sized.velocityMps(atLps),
                    sized.lengthM(),
                    sized.gradient(atLps),
                    sized.lossM(atLps),
                    dictating);
        }
    }

    private static final Users.Flow NO_FLOW = new Users.Flow(0, 0, 0, null, 0);

    private final House house;
    private final Map<PlumbingPipe, Run> runs = new HashMap<>();
    private final Map<Water, Map<PlumbingNode, Double>> lossesM =
            Map.of(Water.COLD, new HashMap<>(), Water.HOT, new HashMap<>());

    Supply(House house, Optional<Users> users, Circulation circulation, ToDoubleFunction<PlumbingPipe> fireLps) {
        this.house = house;
        Function<PlumbingPipe, Load> cold = house.served(PipeSystem.COLD);
        PlumbingNode heater = house.values.getHeater();
        Set<PlumbingPipe> toHeater = heater == null
                ? Set.of()
                : Set.copyOf(house.forest(PipeSystem.COLD).path(heater));
        for (PlumbingPipe pipe : house.forest(PipeSystem.COLD).pipes()) {
            Load load = cold.apply(pipe);
            Water whole = load.counts().isEmpty() ? Water.HOT : Water.TOTAL;
            Users.Flow flow = users.map(
                            known -> toHeater.contains(pipe) ? known.use(whole).flow() : known.flow(Water.COLD, load))
                    .orElse(NO_FLOW);
            add(pipe, flow, flow.lps(), fireLps.applyAsDouble(pipe), null);
        }
        Function<PlumbingPipe, Load> hot = house.served(PipeSystem.HOT);
        for (PlumbingPipe pipe : house.forest(PipeSystem.HOT).pipes()) {
            Users.Flow flow =
                    users.map(known -> known.flow(Water.HOT, hot.apply(pipe))).orElse(NO_FLOW);
            boolean servesAll = users.filter(
                            known -> known.use(Water.HOT).flow().count() == flow.count())
                    .isPresent();
            add(
                    pipe,
                    flow,
                    share(pipe.isLooped(), servesAll ? circulation.factor() : 0) * flow.lps(),
                    0,
                    circulation.flowLps(pipe));
        }
        house.forest(PipeSystem.FIRE).pipes().forEach(pipe -> addFire(pipe, fireLps.applyAsDouble(pipe)));
        sumLosses(Water.COLD, PipeSystem.COLD, house.values.getInlet(), 0);
        if (heater != null && !house.forest(PipeSystem.HOT).isEmpty()) {
            sumLosses(
                    Water.HOT,
                    PipeSystem.HOT,
                    heater,
                    lossM(Water.COLD, heater).orElseThrow() + house.values.getHeaterLossM());
        }
    }

    private void add(
            PlumbingPipe pipe, Users.Flow fixtures, double flowLps, double fireLps, @Nullable Double circulationLps) {
        SupplyPipe sized = SupplyPipe.of(house, pipe, flowLps, fireLps);
        runs.put(pipe, new Run(pipe, sized, fixtures, flowLps));
        house.settle(
                pipe,
                new PlumbingFlow(
                        pipe.getId(),
                        fixtures.count(),
                        flowLps,
                        sized.size().diameterMm(),
                        sized.velocityMps(flowLps),
                        sized.lossM(flowLps),
                        circulationLps,
                        null,
                        null,
                        null,
                        null));
    }

    /** A fire pipe stands still until there is a fire, so its result is that of the most jets that it can feed. */
    private void addFire(PlumbingPipe pipe, double fireLps) {
        SupplyPipe sized = SupplyPipe.of(house, pipe, 0, fireLps);
        runs.put(pipe, new Run(pipe, sized, NO_FLOW, 0));
        house.settle(
                pipe,
                new PlumbingFlow(
                        pipe.getId(),
                        null,
                        fireLps,
                        sized.size().diameterMm(),
                        sized.velocityMps(fireLps),
                        sized.lossM(fireLps),
                        null,
                        null,
                        null,
                        null,
                        null));
    }

    private void sumLosses(Water kind, PipeSystem system, @Nullable PlumbingNode root, double atRootM) {
        Map<PlumbingNode, Double> losses = Objects.requireNonNull(lossesM.get(kind));
        if (root != null) {
            losses.put(root, atRootM);
        }
        for (PlumbingPipe pipe : house.forest(system).pipes()) {
            losses.put(
                    pipe.getTo(),
                    losses.getOrDefault(pipe.getFrom(), 0.0) + run(pipe).lossM());
        }
    }

    Run run(PlumbingPipe pipe) {
        return Objects.requireNonNull(runs.get(pipe));
    }

    /** From the inlet, without the meter. Empty off that tree. */
    Optional<Double> lossM(Water kind, PlumbingNode node) {
        return Optional.ofNullable(lossesM.getOrDefault(kind, Map.of()).get(node));
    }

    /** From the inlet, and for hot water through the heater. */
    List<PlumbingPipe> path(Water kind, PlumbingNode node) {
        Forest cold = house.forest(PipeSystem.COLD);
        return kind == Water.COLD
                ? cold.path(node)
                : Stream.concat(
                                cold.path(house.values.getHeater()).stream(),
                                house.forest(PipeSystem.HOT).path(node).stream())
                        .toList();
    }

    /** What the flow of its fixtures is multiplied by in a hot pipe. */
    static double share(boolean looped, double circulationFactor) {
        return (1 + circulationFactor) * (looped ? LOOPED_SHARE : 1);
    }
}
