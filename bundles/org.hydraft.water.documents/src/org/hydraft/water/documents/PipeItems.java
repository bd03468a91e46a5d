package org.hydraft.water.documents;

import static org.hydraft.water.documents.Words.say;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.specification.Item;
import org.hydraft.water.model.pipes.Material;
import org.hydraft.water.model.pipes.PipeSize;
import org.hydraft.water.model.results.PipeDesign;
import org.hydraft.water.model.sizing.PressureResult;

/** Each pipe as something to buy: its kind, size and class, and the length of all its lines. */
final class PipeItems {
    private static final double SAME_BORE_MM = 0.05;

    private final Calculation calculation;
    private final Map<String, String> seriesByMaterial = new HashMap<>();
    private final Map<String, PressureResult> classes;
    private final List<PipeSize> standardSizes = PipeSize.CATALOGUE.builtIn();
    private final List<PipeSize> sizes;

    PipeItems(Calculation calculation) {
        this.calculation = calculation;
        this.classes = calculation.resultsById(PressureResult.TABLE, "");
        this.sizes = calculation.catalogue(PipeSize.CATALOGUE);
        calculation
                .catalogue(Material.CATALOGUE)
                .forEach(material -> seriesByMaterial.put(material.material(), material.series()));
    }

    Stream<Item> items() {
        return calculation.results(PipeDesign.TABLE).stream().map(this::item);
    }

    private Item item(PipeDesign pipe) {
        String series = seriesByMaterial.getOrDefault(pipe.material(), "");
        Optional<PipeSize> size = sizes.stream()
                .filter(each -> each.series().equals(series) && each.diameterMm() == pipe.diameterMm())
                .findFirst();
        // A bore of the engineer's own means another wall, so the catalogue's mass would be wrong.
        boolean listed = size.filter(each -> Math.abs(each.innerDiameterMm() - pipe.innerDiameterMm()) < SAME_BORE_MM)
                .isPresent();
        Text standard = size.filter(standardSizes::contains)
                .flatMap(each -> Words.TEXTS.find("standard." + pipe.material().replace("_new", "")))
                .orElse(Text.EMPTY);
        List<Text> description = new ArrayList<>();
        description.add(say(
                "items.pipe",
                Words.TEXTS
                        .find("pipe." + pipe.material(), "pipe." + series)
                        .orElse(say("items.pipeOf", pipe.material())),
                pipe.diameterMm()));
        description.add(dimensions(pipe, listed, series));
        PressureResult pressure = classes.get(pipe.id());
        if (pressure != null) {
            description.add(
                    pressure.pressureClass().isEmpty()
                            ? say("items.pressure", Math.ceil(pressure.pressureMpa() * 10) / 10)
                            : say("items.class", pressure.pressureClass()));
        }
        return Item.of(
                        say("items.section"),
                        Item.Kind.PIPE,
                        Text.join(", ", description),
                        pipe.lengthM() * pipe.lines(),
                        Unit.M)
                .ofType(standard, pipe.diameterMm())
                .weighing(listed ? pipe.massKgpm() : null);
    }

    /** Only the steel series gives its bores exactly enough to tell the wall. */
    private static Text dimensions(PipeDesign pipe, boolean listed, String series) {
        Double outerMm = pipe.outerDiameterMm();
        if (outerMm == null || !listed) {
            return say("items.bore", pipe.innerDiameterMm());
        }
        return series.equals("steel")
                ? say("items.wall", outerMm, (outerMm - pipe.innerDiameterMm()) / 2)
                : say("items.outer", outerMm);
    }
}
