package org.hydraft.dam.documents;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.dam.model.input.DamWork;
import org.hydraft.dam.model.input.EarthworkSettings;
import org.hydraft.dam.model.results.SummaryResult;
import org.hydraft.dam.model.results.WorkResult;
import org.hydraft.documents.specification.Item;
import org.hydraft.documents.specification.ItemSource;

/** The volumes of the earthworks, and the machines that do them. */
public final class DamItems implements ItemSource {
    private static final Messages TEXTS = Messages.of(DamItems.class);
    private static final List<String> VOLUMES = List.of("stripping_m3", "cut_m3", "borrow_m3", "fill_m3");

    @Override
    public List<Item> items(GeneratorContext context) {
        Calculation calculation = context.calculation();
        List<Item> items = new ArrayList<>();
        for (String name : VOLUMES) {
            SummaryResult.find(calculation, name).stream()
                    .filter(volumeM3 -> volumeM3 > 0)
                    .forEach(volumeM3 ->
                            items.add(volume(TEXTS.text("items." + name), volumeM3, VOLUMES.indexOf(name))));
        }
        Map<String, WorkResult> planned = calculation.resultsById(WorkResult.TABLE, "");
        List<DamWork> works = calculation.rows(DamWork.class).stream()
                .filter(work -> planned.containsKey(work.getId()))
                .toList();
        works.stream()
                .filter(work -> work.getVolumeM3() != null && work.getVolumeM3() > 0)
                .forEach(work ->
                        items.add(volume(TEXTS.text("items.work", work.getId()), work.getVolumeM3(), VOLUMES.size())));
        Map<String, List<DamWork>> byMachine = new LinkedHashMap<>();
        works.forEach(work -> byMachine
                .computeIfAbsent(
                        Objects.requireNonNullElse(work.getMachine(), "\n" + work.getId()), name -> new ArrayList<>())
                .add(work));
        byMachine.values().forEach(uses -> items.add(machine(uses, planned)));
        if (works.isEmpty()) {
            items.addAll(pitMachines(calculation));
        }
        return items;
    }

    @Override
    public Text setMark() {
        return TEXTS.text("items.mark");
    }

    private static Item volume(Text description, double volumeM3, int place) {
        return Item.of(TEXTS.text("items.volumes"), Item.Kind.MATERIAL, description, volumeM3, Unit.M3)
                .ofType(Text.EMPTY, place);
    }

    private static Item equipment(Text description, double count) {
        return Item.of(TEXTS.text("items.machines"), Item.Kind.EQUIPMENT, description, count, Unit.PCS);
    }

    /** As many as its busiest stage needs, since a machine goes on from one stage to the next. */
    private static Item machine(List<DamWork> uses, Map<String, WorkResult> planned) {
        Map<Double, Integer> byStage = new HashMap<>();
        uses.forEach(work -> byStage.merge(work.getStage(), work.getMachines(), Integer::sum));
        double shifts = uses.stream()
                .mapToDouble(work ->
                        Objects.requireNonNull(planned.get(work.getId())).machineShifts())
                .sum();
        String name = uses.get(0).getMachine();
        return equipment(
                        name == null ? TEXTS.text("items.machineOf", uses.get(0).getId()) : Text.of(name),
                        Collections.max(byStage.values()))
                .noting(TEXTS.text("items.shifts", shifts));
    }

    /** Without a schedule: one excavator and its trucks. */
    private static List<Item> pitMachines(Calculation calculation) {
        EarthworkSettings settings = calculation.settings(EarthworkSettings.class);
        return SummaryResult.find(calculation, "trucks_per_excavator").stream()
                .boxed()
                .flatMap(trucks -> Stream.of(
                        equipment(TEXTS.text("items.excavator", settings.getBucketM3()), 1),
                        equipment(TEXTS.text("items.truck", settings.getTruckPayloadT()), trucks)))
                .toList();
    }
}
