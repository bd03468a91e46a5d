package org.hydraft.basemap;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.file.SafeFile;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Column;
import org.hydraft.core.text.Numbers;

/** The plan as GeoJSON, in the project's own survey coordinates: a GIS asks for their system when it opens the file. */
public final class PlanGeoJson {
    private static final Pattern JSON_NUMBER = Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?");
    private static final Pattern TO_ESCAPE = Pattern.compile("[\"\\\\\\p{Cntrl}]");

    private PlanGeoJson() {}

    /** Each node, link and outline is a feature, with its table and its given and chosen values as properties. */
    public static void write(Calculation calculation, Path file) {
        String json = PlanFeature.allOf(calculation).stream()
                .map(PlanGeoJson::feature)
                .collect(Collectors.joining(",\n", "{\"type\":\"FeatureCollection\",\"features\":[\n", "\n]}\n"));
        try {
            SafeFile.write(file, out -> out.write(json.getBytes(StandardCharsets.UTF_8)));
        } catch (IOException e) {
            throw Refusal.cannotWrite(file, e);
        }
    }

    private static String feature(PlanFeature feature) {
        String points = feature.points().stream()
                .map(at -> "[" + Numbers.exact(at.xM()) + "," + Numbers.exact(at.yM()) + "]")
                .collect(Collectors.joining(","));
        String geometry =
                switch (feature.shape()) {
                    case POINT -> "\"Point\",\"coordinates\":" + points;
                    case LINE -> "\"LineString\",\"coordinates\":[" + points + "]";
                    case AREA -> "\"Polygon\",\"coordinates\":[[" + points + "]]";
                };
        StringJoiner properties =
                new StringJoiner(",").add("\"table\":" + quoted(feature.table().name()));
        feature.cells().forEach((column, text) -> properties.add(quoted(column.name()) + ":" + value(column, text)));
        return "{\"type\":\"Feature\",\"geometry\":{\"type\":" + geometry + "},\"properties\":{" + properties + "}}";
    }

    private static String value(Column column, String text) {
        boolean numeric = column.kind() == Column.Kind.NUMBER || column.kind() == Column.Kind.INTEGER;
        return numeric && JSON_NUMBER.matcher(text).matches() ? text : quoted(text);
    }

    private static String quoted(String text) {
        return '"'
                + TO_ESCAPE.matcher(text).replaceAll(found -> "\\\\u%04x"
                        .formatted((int) found.group().charAt(0)))
                + '"';
    }
}
