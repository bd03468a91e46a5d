package org.hydraft.drawing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Caption;
import org.hydraft.drawing.display.Circle;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Item;
import org.hydraft.drawing.display.Stroke;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Sheet;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.index.strtree.STRtree;

/** Judges drawings by the geometry of JTS, which the labeller does not use. */
public final class Legibility {
    private static final GeometryFactory GEOMETRY = new GeometryFactory();

    private Legibility() {}

    public static List<Caption> captions(Drawing drawing) {
        return drawing.items().stream()
                .filter(Caption.class::isInstance)
                .map(Caption.class::cast)
                .toList();
    }

    /** No text touches another, and all are on the paper. */
    public static void assertLegible(Sheet sheet) {
        assertTextsApart(sheet.drawing());
        assertTrue(
                new Box(0, 0, sheet.paper().widthMm(), sheet.paper().heightMm())
                        .contains(sheet.drawing().bounds()),
                sheet.id() + " runs off the paper");
    }

    public static void assertTextsApart(Drawing drawing) {
        STRtree index = indexOf(captions(drawing));
        for (Caption caption : captions(drawing)) {
            assertEquals(List.of(caption.text()), touched(index, area(caption.corners())));
        }
    }

    /** No line but those of the background runs through a text that the test picks. */
    public static void assertOffLinework(Drawing drawing, Predicate<Caption> picked) {
        STRtree index = indexOf(captions(drawing).stream().filter(picked).toList());
        for (Item item : drawing.items()) {
            if (item instanceof Stroke stroke && !item.pen().background()) {
                assertEquals(List.of(), touched(index, GEOMETRY.createLineString(coordinates(stroke.outline()))));
            } else if (item instanceof Circle circle) {
                assertEquals(
                        List.of(),
                        touched(
                                index,
                                GEOMETRY.createLineString(
                                        coordinates(Courses.arc(circle.centre(), circle.radius(), 0, 360)))));
            }
        }
    }

    private static STRtree indexOf(List<Caption> captions) {
        STRtree index = new STRtree();
        captions.forEach(caption -> index.insert(area(caption.corners()).getEnvelopeInternal(), caption));
        return index;
    }

    private static List<String> touched(STRtree index, Geometry shape) {
        List<String> texts = new ArrayList<>();
        index.query(shape.getEnvelopeInternal(), near -> {
            if (near instanceof Caption caption && area(caption.corners()).intersects(shape)) {
                texts.add(caption.text());
            }
        });
        return texts;
    }

    private static Geometry area(List<Xy> corners) {
        return GEOMETRY.createPolygon(coordinates(
                Stream.concat(corners.stream(), Stream.of(corners.get(0))).toList()));
    }

    private static Coordinate[] coordinates(List<Xy> points) {
        return points.stream()
                .map(point -> new Coordinate(point.x(), point.y()))
                .toArray(Coordinate[]::new);
    }
}
