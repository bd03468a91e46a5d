package org.hydraft.basemap;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.locationtech.jts.algorithm.Area;
import org.locationtech.jts.geom.Coordinate;

/**
 * A node, link or outline of any field, as the plan's exports see it.
 *
 * @param cells its given and chosen values by column, without the geometry
 */
record PlanFeature(TableSchema table, String id, Shape shape, List<PlanPoint> points, Map<Column, String> cells) {
    enum Shape {
        POINT,
        LINE,
        AREA
    }

    static List<PlanFeature> allOf(Calculation calculation) {
        List<PlanFeature> features = new ArrayList<>();
        for (TableSchema table : calculation.snapshot().schema().tables()) {
            for (Element row : Projects.rows(calculation.snapshot().project(), table.name())) {
                List<PlanPoint> points = pointsOf(table, row);
                if (!points.isEmpty()) {
                    Shape shape = row instanceof Link ? Shape.LINE : Shape.AREA;
                    features.add(new PlanFeature(
                            table,
                            row.getId(),
                            row instanceof Node ? Shape.POINT : shape,
                            points,
                            cellsOf(calculation, table, row)));
                }
            }
        }
        return features;
    }

    private static List<PlanPoint> pointsOf(TableSchema table, Element row) {
        if (row instanceof Node node) {
            return isPlaced(node) ? List.of(PlanPoint.of(node)) : List.of();
        }
        if (row instanceof Link<?> link) {
            return isPlaced(link.getFrom()) && isPlaced(link.getTo())
                    ? Polyline.of(link).points()
                    : List.of();
        }
        return table.columns().stream()
                .map(column -> row.eGet(column.feature()))
                .filter(Polyline.class::isInstance)
                .map(outline -> ring(((Polyline) outline).points()))
                .findFirst()
                .orElse(List.of());
    }

    private static boolean isPlaced(@Nullable Node node) {
        return node != null && node.isSetXM() && node.isSetYM();
    }

    /** Closed and anticlockwise, as RFC 7946 asks. */
    private static List<PlanPoint> ring(List<PlanPoint> outline) {
        List<PlanPoint> ring = new ArrayList<>(outline);
        if (ring.size() < 3) {
            return List.of();
        }
        if (!ring.get(0).equals(ring.get(ring.size() - 1))) {
            ring.add(ring.get(0));
        }
        if (Area.ofRingSigned(ring.stream()
                        .map(at -> new Coordinate(at.xM(), at.yM()))
                        .toArray(Coordinate[]::new))
                > 0) {
            Collections.reverse(ring);
        }
        return ring;
    }

    private static Map<Column, String> cellsOf(Calculation calculation, TableSchema table, Element row) {
        Map<Column, String> cells = new LinkedHashMap<>();
        for (Column column : table.columns()) {
            String given = column.text(row);
            String text = given.isEmpty()
                    ? calculation.chosen(ElementRef.of(row), column).orElse(column.defaultText())
                    : given;
            if (!text.isEmpty() && !(row.eGet(column.feature()) instanceof Polyline)) {
                cells.put(column, text);
            }
        }
        return cells;
    }
}
