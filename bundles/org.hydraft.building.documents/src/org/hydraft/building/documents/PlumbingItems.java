package org.hydraft.building.documents;

import static org.hydraft.building.documents.Words.say;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.building.model.Fixtures;
import org.hydraft.building.model.Pipework;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.plumbing.AccessResult;
import org.hydraft.building.model.plumbing.BuildingResult;
import org.hydraft.building.model.plumbing.FireCheck;
import org.hydraft.building.model.plumbing.PlantResult;
import org.hydraft.building.model.plumbing.RoofResult;
import org.hydraft.building.model.plumbing.StackResult;
import org.hydraft.building.model.systems.Equipment;
import org.hydraft.building.model.systems.HoseReel;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.building.model.systems.Roof;
import org.hydraft.building.sheets.Design;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.specification.Item;
import org.hydraft.documents.specification.ItemSource;

/** The plant, fixtures, fittings and pipes of each building, by system. */
public final class PlumbingItems implements ItemSource {
    @Override
    public Text setMark() {
        return say("items.plumbingMark");
    }

    @Override
    public List<Item> items(GeneratorContext context) {
        Design design = new Design(context.calculation());
        return design.buildings().stream()
                .flatMap(building -> new Listing(design, building).all().stream())
                .toList();
    }

    static Text pipe(String series, double diameterMm) {
        return say("items.pipe", Words.TEXTS.find("series." + series).orElse(Text.of(series)), diameterMm);
    }

    static Text standard(String series) {
        return Words.TEXTS.find("standard." + series).orElse(Text.EMPTY);
    }

    private static final class Listing {
        private static final List<PipeSystem> ORDER = List.of(
                PipeSystem.COLD,
                PipeSystem.FIRE,
                PipeSystem.HOT,
                PipeSystem.CIRCULATION,
                PipeSystem.DRAIN,
                PipeSystem.STORM);

        private final Design design;
        private final Scope<PlumbingValues> building;
        private final Map<PipeSystem, List<Item>> items = new EnumMap<>(PipeSystem.class);

        Listing(Design design, Scope<PlumbingValues> building) {
            this.design = design;
            this.building = building;
        }

        List<Item> all() {
            design.result(BuildingResult.TABLE, building).ifPresent(result -> {
                plant(result);
                heat(result, design.result(PlantResult.TABLE, building).orElseThrow());
                drainage();
            });
            design.result(FireCheck.TABLE, building).ifPresent(this::fire);
            design.roofs(building).forEach(this::roof);
            ORDER.forEach(this::pipes);
            return ORDER.stream()
                    .flatMap(system -> items.getOrDefault(system, List.of()).stream())
                    .toList();
        }

        private void add(PipeSystem system, Item.Kind kind, Text description, double count) {
            add(system, kind, description, count, Text.EMPTY, 0);
        }

        private void add(PipeSystem system, Item.Kind kind, Text description, double quantity, Text type, double size) {
            Text heading = Design.titled(say("items.system." + system.getLiteral()), building);
            boolean isLength = kind == Item.Kind.PIPE || kind == Item.Kind.INSULATION;
            if (quantity > 0) {
                items.computeIfAbsent(system, key -> new ArrayList<>())
                        .add(Item.of(heading, kind, description, quantity, isLength ? Unit.M : Unit.PCS)
                                .ofType(type, size));
            }
        }

        private static double orZero(@Nullable Double value) {
            return value == null ? 0 : value;
        }

        private void plant(BuildingResult result) {
            add(PipeSystem.COLD, Item.Kind.EQUIPMENT, say("items.meter", orZero(result.meterMm())), 1);
            if (orZero(result.boosterHeadM()) > 0) {
                add(
                        PipeSystem.COLD,
                        Item.Kind.EQUIPMENT,
                        say("items.booster", orZero(result.boosterFlowM3ph()), orZero(result.boosterHeadM())),
                        1);
            }
            if (orZero(result.tankVolumeM3()) > 0) {
                add(
                        PipeSystem.COLD,
                        Item.Kind.EQUIPMENT,
                        say("items.tank." + building.values().getTank().getLiteral(), orZero(result.tankVolumeM3())),
                        1);
            }
        }

        private void heat(BuildingResult result, PlantResult plant) {
            Integer sections = result.heaterSections();
            if (sections != null) {
                add(
                        PipeSystem.HOT,
                        Item.Kind.EQUIPMENT,
                        say("items.heaterSection", building.values().getHeaterSection()),
                        sections);
            } else if (result.heaterAreaM2() != null) {
                add(
                        PipeSystem.HOT,
                        Item.Kind.EQUIPMENT,
                        say("items.storageHeater", orZero(result.peakHeatKw()), orZero(result.heaterAreaM2())),
                        1);
            } else if (result.peakHeatKw() != null) {
                add(PipeSystem.HOT, Item.Kind.EQUIPMENT, say("items.heater", orZero(result.peakHeatKw())), 1);
            }
            if (plant.storageL() != null) {
                add(PipeSystem.HOT, Item.Kind.EQUIPMENT, say("items.store", orZero(plant.storageL())), 1);
            }
            if (plant.circulationHeadM() != null) {
                add(
                        PipeSystem.CIRCULATION,
                        Item.Kind.EQUIPMENT,
                        say(
                                "items.circulator",
                                3.6 * orZero(result.circulationLps()),
                                orZero(plant.circulationHeadM())),
                        1);
            }
        }

        private void fire(FireCheck fire) {
            long reels = design.calculation().rows(HoseReel.class).stream()
                    .filter(reel -> building.is(reel.getNode().getBuilding()))
                    .count();
            add(PipeSystem.FIRE, Item.Kind.EQUIPMENT, say("items.reel", fire.jetLps()), reels);
            add(
                    PipeSystem.FIRE,
                    Item.Kind.EQUIPMENT,
                    say("items.fireSet", 3.6 * fire.inletFlowLps(), fire.pumpHeadM()),
                    fire.pumpHeadM() > 0 ? 1 : 0);
            add(PipeSystem.FIRE, Item.Kind.VALVE, say("items.bypass"), fire.meterBypass() ? 1 : 0);
        }

        private void drainage() {
            Map<String, PlumbingNode> nodes = new LinkedHashMap<>();
            design.calculation().rows(PlumbingNode.class).stream()
                    .filter(node -> building.is(node.getBuilding()))
                    .forEach(node -> nodes.put(node.getId(), node));
            nodes.values().forEach(node -> design.fixtures(node)
                    .forEach((fixture, count) ->
                            add(PipeSystem.DRAIN, Item.Kind.EQUIPMENT, Fixtures.name(fixture.id()), count)));
            design.results(AccessResult.TABLE, row -> row.building().equals(building.id()))
                    .forEach(row -> add(
                            PipeSystem.DRAIN,
                            Item.Kind.OTHER,
                            say("items." + row.fitting(), row.diameterMm()),
                            1,
                            Text.EMPTY,
                            row.diameterMm()));
            for (StackResult stack : design.results(
                    StackResult.TABLE, row -> row.building().equals(building.id()) && row.ventTopM() != null)) {
                gravityPipe(
                        PipeSystem.DRAIN,
                        stack.diameterMm(),
                        orZero(stack.ventTopM())
                                - Objects.requireNonNull(nodes.get(stack.topNode()))
                                        .getElevationM());
            }
        }

        private void roof(Roof roof) {
            RoofResult result = design.result(roof);
            add(
                    PipeSystem.STORM,
                    Item.Kind.EQUIPMENT,
                    say("items.funnel", result.funnelMm()),
                    Pipework.funnels(roof),
                    Text.of(roof.getFunnelType()),
                    result.funnelMm());
            if (roof.getNodes().isEmpty()) {
                gravityPipe(PipeSystem.STORM, result.stackMm(), roof.getHeightM() + roof.getOutletLengthM());
            }
        }

        private void gravityPipe(PipeSystem system, double diameterMm, double lengthM) {
            add(system, Item.Kind.PIPE, say("items.drainPipe", diameterMm), lengthM, Text.EMPTY, diameterMm);
        }

        private void pipes(PipeSystem system) {
            for (PlumbingPipe pipe : design.pipes(building, system)) {
                double diameterMm = design.flow(pipe).diameterMm();
                double lengthM = design.calculation().survey().lengthM(pipe);
                if (Pipework.isGravity(system)) {
                    gravityPipe(system, diameterMm, lengthM);
                } else {
                    add(
                            system,
                            Item.Kind.PIPE,
                            pipe(pipe.getSeries(), diameterMm),
                            lengthM,
                            standard(pipe.getSeries()),
                            diameterMm);
                }
                design.calculation().rows(Equipment.class).stream()
                        .filter(item -> item.getNode() == pipe.getTo() && item.getSystem() == system)
                        .forEach(item -> add(
                                system,
                                Item.Kind.VALVE,
                                say("items.equipment." + item.getKind().getLiteral(), diameterMm),
                                1,
                                Text.EMPTY,
                                diameterMm));
            }
        }
    }
}
