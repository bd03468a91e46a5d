package org.hydraft.building.plumbing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.building.model.Storeys;
import org.hydraft.building.model.Topics;
import org.hydraft.building.model.Worksheet;
import org.hydraft.building.model.norms.FireJets;
import org.hydraft.building.model.norms.Meter;
import org.hydraft.building.model.plumbing.FireCheck;
import org.hydraft.building.model.plumbing.PathStep;
import org.hydraft.building.model.systems.FireUse;
import org.hydraft.building.model.systems.HoseReel;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.building.model.systems.Storey;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Unit;

/** The hose reels of a building, and the check of its pipes while the worst of them run on top of the design flow. */
final class Reels {
    private static final Jets USUAL = new Jets(1, 2.5);
    /** In a fire; a meter that loses more is bypassed. */
    private static final double GREATEST_METER_LOSS_M = 10;
    /** The storeys from which a building of each use needs reels. */
    private static final Map<FireUse, Integer> NEEDED_FROM = Map.of(FireUse.RESIDENTIAL, 12, FireUse.PUBLIC_, 10);

    private static final int OFFICES_FROM = 6;
    private static final double WORKS_OVER_M3 = 5000;

    private record Jets(int count, double flowLps) {}

    /** The first of the reels dictates. The head is without the loss in the meter. */
    private record Fire(List<HoseReel> running, double lossM, double headM) {}

    private final House house;
    private final Jets jets;
    private final Map<HoseReel, List<PlumbingPipe>> paths = new LinkedHashMap<>();
    private final Map<PlumbingPipe, Set<HoseReel>> beyond = new HashMap<>();

    Reels(House house) {
        this.house = house;
        jets = jets();
        for (HoseReel reel : house.reels) {
            List<PlumbingPipe> fire = house.forest(PipeSystem.FIRE).path(reel.getNode());
            List<PlumbingPipe> cold = house.forest(PipeSystem.COLD)
                    .path(fire.isEmpty() ? reel.getNode() : fire.get(0).getFrom());
            List<PlumbingPipe> path =
                    Stream.concat(cold.stream(), fire.stream()).toList();
            paths.put(reel, path);
            path.forEach(pipe ->
                    beyond.computeIfAbsent(pipe, key -> new LinkedHashSet<>()).add(reel));
        }
        if (house.reels.isEmpty() && areNeeded()) {
            house.context.report(Finding.of(
                            Severity.WARNING,
                            "plumbing.no_reels",
                            house.scope.element(),
                            Symbols.TEXTS.text("no_reels", house.scope.suffix(), storeys()))
                    .under(Symbols.TEXTS.text("norm")));
        } else if (!house.reels.isEmpty() && house.reels.size() < jets.count()) {
            house.warn("few_reels", house.reels.get(0), house.reels.size(), jets.count(), Unit.PCS);
        }
    }

    /** Those above the ground. */
    private long storeys() {
        Storeys storeys = house.storeys();
        if (house.context.rows(Storey.class).stream().anyMatch(storey -> house.scope.is(storey.getBuilding()))) {
            return storeys.all().stream()
                    .filter(storey -> storey.getLevelM() >= 0)
                    .count();
        }
        return house.nodes.stream()
                .filter(node -> !house.load(node).counts().isEmpty() && node.getElevationM() >= 0)
                .map(storeys::indexOf)
                .distinct()
                .count();
    }

    /** Where the use is not stated, the kind of its users tells it. */
    private FireUse use() {
        if (house.values.getFireUse() != FireUse.NONE || house.groups().isEmpty()) {
            return house.values.getFireUse();
        }
        return house.groups().get(0).norm().id().startsWith("flats") ? FireUse.RESIDENTIAL : FireUse.PUBLIC_;
    }

    private boolean areNeeded() {
        if (use() == FireUse.AUXILIARY) {
            return house.values.getVolumeM3() != null && house.values.getVolumeM3() > WORKS_OVER_M3;
        }
        if (use() == FireUse.INDUSTRIAL) {
            return byNorm().isPresent();
        }
        return storeys()
                >= ("office".equals(house.values.getConsumer())
                        ? OFFICES_FROM
                        : NEEDED_FROM.getOrDefault(use(), Integer.MAX_VALUE));
    }

    private Optional<Jets> byNorm() {
        PlumbingValues values = house.values;
        double volumeM3 = values.getVolumeM3() == null ? 0 : values.getVolumeM3();
        long storeys = storeys();
        return house.context.catalogue(FireJets.CATALOGUE).stream()
                .filter(row -> row.use().equals(use().getLiteral()))
                .filter(row -> within(volumeM3, row.volumeOverM3(), row.volumeUpToM3())
                        && within(values.getCorridorM(), row.corridorOverM(), row.corridorUpToM()))
                .filter(row -> within(storeys + 0.5, row.storeysFrom(), null) && within(storeys, null, row.storeysTo()))
                .filter(row -> lists(row.fireResistance(), values.getFireResistance())
                        && lists(row.hazardCategories(), values.getHazardCategory()))
                .map(row -> new Jets(row.jets(), row.jetLps()))
                .max(Comparator.comparingDouble(row -> row.count() * row.flowLps()));
    }

    private static boolean within(double value, @Nullable Double over, @Nullable Double upTo) {
        return (over == null || value > over) && (upTo == null || value <= upTo);
    }

    /** What is not stated may be any, so the greatest flow is taken. */
    private static boolean lists(String cell, @Nullable String value) {
        return cell.isEmpty() || value == null || List.of(cell.split(";")).contains(value);
    }

    private Jets jets() {
        PlumbingValues values = house.values;
        Optional<Jets> norm = byNorm();
        if (norm.isEmpty() && values.getFireJets() == null && !house.reels.isEmpty()) {
            house.remark(Severity.WARNING, "jets_assumed", house.scope.element(), house.scope.suffix());
        }
        Jets usual = norm.orElse(USUAL);
        return new Jets(
                values.getFireJets() == null ? usual.count() : values.getFireJets(),
                values.getFireJetLps() == null ? usual.flowLps() : values.getFireJetLps());
    }

    /** The most that reels can draw through a pipe. */
    double flowLps(PlumbingPipe pipe) {
        return jets.flowLps()
                * Math.min(jets.count(), beyond.getOrDefault(pipe, Set.of()).size());
    }

    private double flowLps(PlumbingPipe pipe, Supply supply) {
        return supply.run(pipe).flowLps() + flowLps(pipe);
    }

    /** The worst company for a reel is that which shares most of its way, and so fills each of its pipes with all the jets it can take. */
    private Fire fireAt(HoseReel reel, Supply supply) {
        List<PlumbingPipe> path = paths.getOrDefault(reel, List.of());
        Set<HoseReel> running = new LinkedHashSet<>(List.of(reel));
        for (int i = path.size() - 1; i >= 0 && running.size() < jets.count(); i--) {
            running.addAll(beyond.getOrDefault(path.get(i), Set.of()));
        }
        running.addAll(running.size() < jets.count() ? house.reels : List.of());
        double lossM = path.stream()
                .mapToDouble(pipe -> supply.run(pipe).sized().lossM(flowLps(pipe, supply)))
                .sum();
        return new Fire(
                running.stream().limit(jets.count()).toList(), lossM, riseM(reel) + lossM + reel.getFreeHeadM());
    }

    private double riseM(HoseReel reel) {
        return reel.getNode().getElevationM() - house.values.getInlet().getElevationM();
    }

    void check(Supply supply, Optional<Meter> meter, double usualLps, double guaranteedM) {
        house.reels.stream()
                .map(reel -> fireAt(reel, supply))
                .max(Comparator.comparingDouble(Fire::headM))
                .ifPresent(fire -> {
                    Worksheet sheet = house.sheet(Topics.FIRE);
                    HoseReel reel = fire.running().get(0);
                    double flowLps = sheet.calculate(
                            "q_fire = q + n_j * q_j", usualLps, fire.running().size(), jets.flowLps());
                    double throughMeterM = meter.map(known -> Plant.meterLossM(sheet, known, flowLps))
                            .orElse(0.0);
                    boolean bypass = Limits.exceeds(throughMeterM, GREATEST_METER_LOSS_M)
                            || meter.filter(known -> Limits.exceeds(3.6 * flowLps, known.maxM3ph()))
                                    .isPresent();
                    double meterM = bypass ? 0 : throughMeterM;
                    double requiredM = sheet.calculate(
                            "H_req = H_geom + h_l + h_m + H_f", riseM(reel), fire.lossM(), meterM, reel.getFreeHeadM());
                    double pumpM = Plant.boosterHeadM(sheet, requiredM, guaranteedM);
                    house.context.add(
                            FireCheck.TABLE,
                            List.of(new FireCheck(
                                    house.scope.id(),
                                    jets.count(),
                                    jets.flowLps(),
                                    flowLps,
                                    meterM,
                                    bypass,
                                    requiredM,
                                    reel.getId(),
                                    fire.running().stream().map(HoseReel::getId).collect(Collectors.joining(" ")),
                                    pumpM)));
                    house.context.add(
                            PathStep.TABLE,
                            paths.getOrDefault(reel, List.of()).stream()
                                    .map(pipe -> supply.run(pipe)
                                            .step(house.scope.id(), "fire", flowLps(pipe, supply), false))
                                    .toList());
                    house.context.summarise(Symbols.TEXTS.text("summary.fire", flowLps, requiredM, pumpM));
                });
    }
}
