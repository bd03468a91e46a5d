package org.hydraft.dam.ui.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.hydraft.basemap.BaseMap;
import org.hydraft.basemap.dxf.DxfReader;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;
import org.hydraft.dam.model.input.DamFactory;
import org.hydraft.dam.model.input.DamSoil;
import org.hydraft.dam.model.section.Soil;
import org.hydraft.dam.model.section.Zone;
import org.hydraft.model.geometry.PlanPoint;

/** Reads a section from a drawing in true size. Each area that its visible lines enclose is a zone. */
public final class DxfSection {
    private static final int MOST_ZONES = 100;

    private DxfSection() {}

    /** A zone's soil is named by the layer of the smallest closed polyline round it. */
    public static List<Zone> read(Path file) {
        BaseMap map = DxfReader.read(file);
        Set<String> hidden = map.layers().stream()
                .filter(layer -> !layer.on())
                .map(BaseMap.Layer::name)
                .collect(Collectors.toSet());
        List<Zone> lines = map.lines().stream()
                .filter(line -> !hidden.contains(line.layer()) && line.points().size() > 1)
                .map(line -> zone(
                        line.layer(),
                        line.points().stream()
                                .map(at -> new PlanPoint(at.xM() * map.metresPerUnit(), at.yM() * map.metresPerUnit()))
                                .toList()))
                .toList();
        List<Faces.Face> faces = Faces.of(lines.stream().map(Zone::outline).toList());
        if (faces.isEmpty() || faces.size() > MOST_ZONES) {
            throw Refusal.badInput(
                    Fault.inFile(file, 0, Messages.of(DxfSection.class).text("noSection", faces.size(), MOST_ZONES)));
        }
        List<Zone> zones = new ArrayList<>();
        for (Faces.Face face : faces) {
            Zone round = lines.stream()
                    .filter(line -> line.outline()
                            .get(0)
                            .equals(line.outline().get(line.outline().size() - 1)))
                    .filter(line -> line.contains(face.inside()))
                    .min(Comparator.comparingDouble(Zone::areaM2))
                    .orElse(zone("soil", List.of()));
            zones.add(new Zone(Faces.freeName(round.name(), zones), ElementRef.NONE, round.soil(), face.outline()));
        }
        return zones;
    }

    private static Zone zone(String layer, List<PlanPoint> points) {
        DamSoil soil = DamFactory.eINSTANCE.createDamSoil();
        soil.setId(layer);
        return new Zone(layer, ElementRef.NONE, Soil.of(soil), points);
    }
}
