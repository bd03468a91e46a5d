package org.hydraft.dam.model.section;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.dam.model.input.ZoneVertex;
import org.hydraft.model.geometry.PlanPoint;

/**
 * A part of the section of one soil.
 *
 * @param element its first vertex
 */
public record Zone(String name, ElementRef element, Soil soil, List<PlanPoint> outline) {
    public Zone {
        outline = List.copyOf(outline);
    }

    /** The zones as they are drawn, unchecked. A row without a soil is left out. */
    public static List<Zone> drawn(List<ZoneVertex> vertices) {
        return rowsByZone(vertices).values().stream()
                .map(rows -> new Zone(
                        rows.get(0).getZone(),
                        ElementRef.of(rows.get(0)),
                        Soil.of(rows.get(0).getSoil()),
                        rows.stream()
                                .map(row -> new PlanPoint(row.getXM() + 0.0, row.getYM() + 0.0))
                                .toList()))
                .toList();
    }

    public static Map<String, List<ZoneVertex>> rowsByZone(List<ZoneVertex> vertices) {
        return vertices.stream()
                .filter(row -> row.getZone() != null && row.getSoil() != null)
                .collect(Collectors.groupingBy(ZoneVertex::getZone, LinkedHashMap::new, Collectors.toList()));
    }

    public Zone outlined(List<PlanPoint> other) {
        return new Zone(name, element, soil, other);
    }

    public List<Edge> edges() {
        return Lines.around(outline);
    }

    public double areaM2() {
        return Math.abs(Lines.areaM2(outline));
    }

    public boolean contains(PlanPoint point) {
        long above = edges().stream()
                .filter(edge -> edge.from().xM() <= point.xM() != edge.to().xM() <= point.xM())
                .filter(edge -> edge.levelAt(point.xM()) > point.yM())
                .count();
        return above % 2 == 1;
    }
}
