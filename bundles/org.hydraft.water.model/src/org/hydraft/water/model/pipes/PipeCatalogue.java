package org.hydraft.water.model.pipes;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.hydraft.core.schema.Inputs;

/** Looks up materials and their standard sizes. */
public final class PipeCatalogue {
    private final List<Material> materials;
    private final Map<String, List<PipeSize>> bySeries;

    public PipeCatalogue(Inputs inputs) {
        materials = inputs.catalogue(Material.CATALOGUE);
        bySeries = inputs.catalogue(PipeSize.CATALOGUE).stream()
                .sorted(Comparator.comparingDouble(PipeSize::diameterMm))
                .collect(Collectors.groupingBy(PipeSize::series));
    }

    public Optional<Material> material(String name) {
        return materials.stream().filter(each -> each.material().equals(name)).findFirst();
    }

    /** Rising; empty for a material with no series. */
    public List<PipeSize> sizes(Material material) {
        return Collections.unmodifiableList(bySeries.getOrDefault(material.series(), List.of()));
    }

    /** The nominal sizes of all series, rising. */
    public List<Double> nominalSizesMm() {
        return bySeries.values().stream()
                .flatMap(List::stream)
                .map(PipeSize::diameterMm)
                .distinct()
                .sorted()
                .toList();
    }

    public Optional<PipeSize> size(Material material, double diameterMm) {
        return sizes(material).stream()
                .filter(size -> size.diameterMm() == diameterMm)
                .findFirst();
    }

    /** The size whose inner diameter is nearest. */
    public Optional<PipeSize> nearest(Material material, double innerDiameterMm) {
        return sizes(material).stream()
                .min(Comparator.comparingDouble(size -> Math.abs(size.innerDiameterMm() - innerDiameterMm)));
    }

    /** With the inner diameter of the series, else the nominal one. */
    public Bore bore(Material material, double diameterMm) {
        return new Bore(
                material,
                diameterMm,
                size(material, diameterMm).map(PipeSize::innerDiameterMm).orElse(diameterMm));
    }
}
