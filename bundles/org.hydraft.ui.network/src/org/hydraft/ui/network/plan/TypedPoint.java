package org.hydraft.ui.network.plan;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydraft.core.text.Language;
import org.hydraft.model.geometry.PlanPoint;

/**
 * Reads a point as CAD programs take it from the keyboard: {@code 120} is a length towards the pointer, {@code 120<45} a
 * length and an angle from east, {@code @30,40} an offset, and {@code 500,800} the coordinates themselves.
 */
public final class TypedPoint {
    private static final String CHARACTERS = "0123456789.,;@<- ";
    private static final Pattern NUMBER = Pattern.compile("-?(\\d+\\.?\\d*|\\.\\d+)");
    /** As far as the coordinates of a node may go. */
    private static final double FARTHEST_M = 1e8;

    private TypedPoint() {}

    public static boolean accepts(char typed) {
        return CHARACTERS.indexOf(typed) >= 0;
    }

    /**
     * @param from the point before, which lengths and offsets need
     * @return empty if the text gives no point
     */
    public static Optional<PlanPoint> read(
            String text, Optional<PlanPoint> from, PlanPoint pointer, Language language) {
        boolean relative = text.startsWith("@");
        String body = text.substring(relative ? 1 : 0).strip();
        Optional<PlanPoint> point;
        if (body.contains("<")) {
            double[] polar = numbers(body, "<");
            point = from.filter(start -> polar.length == 2)
                    .map(start -> along(start, polar[0], Math.toRadians(polar[1])));
        } else {
            point = place(numbers(body, separator(body, relative, language)), relative, from, pointer);
        }
        return point.filter(found -> Math.max(Math.abs(found.xM()), Math.abs(found.yM())) <= FARTHEST_M)
                .map(Geometry::toMm);
    }

    private static Optional<PlanPoint> place(
            double[] values, boolean relative, Optional<PlanPoint> from, PlanPoint pointer) {
        if (values.length == 2) {
            return relative
                    ? from.map(start -> Geometry.shifted(start, values[0], values[1]))
                    : Optional.of(new PlanPoint(values[0], values[1]));
        }
        return from.filter(start -> values.length == 1)
                .map(start -> along(start, values[0], Geometry.angleRad(start, pointer)));
    }

    /** A lone comma is a decimal mark where the language has it so, and parts two coordinates elsewhere. */
    private static String separator(String body, boolean relative, Language language) {
        boolean commaParts = relative || body.contains(".") || language.decimalMark() != ',';
        if (body.contains(";")) {
            return ";";
        }
        return body.contains(", ") || commaParts && !body.contains(" ") ? "," : " +";
    }

    private static double[] numbers(String body, String separator) {
        List<String> parts = Stream.of(body.split(separator, -1))
                .map(part -> part.strip().replace(',', '.'))
                .toList();
        return parts.stream().allMatch(NUMBER.asMatchPredicate())
                ? parts.stream().mapToDouble(Double::parseDouble).toArray()
                : new double[0];
    }

    private static PlanPoint along(PlanPoint from, double lengthM, double angleRad) {
        return new PlanPoint(from.xM() + lengthM * Math.cos(angleRad), from.yM() + lengthM * Math.sin(angleRad));
    }
}
