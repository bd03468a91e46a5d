package org.hydraft.building.plumbing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.building.model.Topics;
import org.hydraft.building.model.TownHead;
import org.hydraft.building.model.norms.Fixture;
import org.hydraft.building.model.plumbing.PathStep;
import org.hydraft.building.model.plumbing.PlumbingHead;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Unit;

/** The head that each system of a building needs at the inlet, the booster that makes it up, and what is left at the nodes. */
final class Heads {
    /** At any fixture, when nothing flows. */
    private static final double GREATEST_STATIC_M = 60;
    /** Pumps go in series where the street's head swings by more. */
    private static final double GREATEST_SWING_M = 20;

    record Need(PlumbingNode node, double headM) {}

    private final House house;
    private final Supply supply;
    private final double meterLossM;
    private final double guaranteedM;
    private final Map<Water, Need> needs = new EnumMap<>(Water.class);
    private final double boosterM;

    Heads(House house, Supply supply, double meterLossM) {
        this.house = house;
        this.supply = supply;
        this.meterLossM = meterLossM;
        guaranteedM = guaranteedM(house);
        findNeed(Water.COLD, Topics.COLD);
        findNeed(Water.HOT, Topics.HOT);
        boosterM = needs.isEmpty() ? 0 : Plant.boosterHeadM(house.sheet(Topics.COLD), requiredM(), guaranteedM);
    }

    private static double guaranteedM(House house) {
        PlumbingNode inlet = house.values.getInlet();
        Optional<TownHead> town = TownHead.of(house.context, house.scope, inlet == null ? 0 : inlet.getElevationM());
        town.filter(head -> head.greatestM() - head.leastM() > GREATEST_SWING_M)
                .ifPresent(head -> house.remark(
                        Severity.NOTE,
                        "head_swings",
                        house.scope.element(),
                        house.scope.suffix(),
                        head.leastM(),
                        head.greatestM()));
        return town.map(TownHead::leastM).orElse(house.values.getGuaranteedHeadM());
    }

    private double riseM(PlumbingNode node) {
        return node.getElevationM() - house.values.getInlet().getElevationM();
    }

    private Optional<Double> usedM(Water kind, PlumbingNode node) {
        return supply.lossM(kind, node).map(lossM -> riseM(node) + meterLossM + lossM);
    }

    private double freeM(Water kind, PlumbingNode node) {
        return house.load(node).greatest(kind, Fixture::freeHeadM);
    }

    private void findNeed(Water kind, String topic) {
        house.nodes.stream()
                .filter(node -> house.load(node).count(kind) > 0)
                .flatMap(node -> usedM(kind, node).map(usedM -> new Need(node, usedM + freeM(kind, node))).stream())
                .reduce((first, later) -> Limits.exceeds(later.headM(), first.headM()) ? later : first)
                .map(Need::node)
                .ifPresent(node -> needs.put(
                        kind,
                        new Need(
                                node,
                                Plant.requiredHeadM(
                                        house.sheet(topic),
                                        kind,
                                        riseM(node),
                                        supply.lossM(kind, node).orElseThrow(),
                                        meterLossM,
                                        freeM(kind, node)))));
    }

    Optional<Need> need(Water kind) {
        return Optional.ofNullable(needs.get(kind));
    }

    double requiredM() {
        return needs.values().stream().mapToDouble(Need::headM).max().orElse(0);
    }

    double guaranteedM() {
        return guaranteedM;
    }

    double boosterM() {
        return boosterM;
    }

    void write() {
        List<PlumbingHead> heads = new ArrayList<>();
        for (PlumbingNode node : house.nodes) {
            heads.add(new PlumbingHead(node.getId(), leftM(Water.COLD, node), leftM(Water.HOT, node)));
        }
        house.context.add(PlumbingHead.TABLE, heads);
        needs.forEach((kind, need) -> house.context.add(
                PathStep.TABLE,
                supply.path(kind, need.node()).stream()
                        .map(supply::run)
                        .map(run -> run.step(house.scope.id(), kind.code(), run.flowLps(), need.headM() == requiredM()))
                        .toList()));
        house.nodes.stream()
                .filter(node -> !house.load(node).counts().isEmpty()
                        && supply.lossM(Water.COLD, node).isPresent())
                .min(Comparator.comparingDouble(PlumbingNode::getElevationM))
                .ifPresent(lowest -> {
                    double staticM = guaranteedM + boosterM - riseM(lowest);
                    if (Limits.exceeds(staticM, GREATEST_STATIC_M)) {
                        house.warn("high_head", lowest, staticM, GREATEST_STATIC_M, Unit.M);
                    }
                });
    }

    private @Nullable Double leftM(Water kind, PlumbingNode node) {
        Optional<Double> usedM = usedM(kind, node);
        return usedM.isPresent() ? Double.valueOf(guaranteedM + boosterM - usedM.get()) : null;
    }
}
