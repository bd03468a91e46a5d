package org.hydraft.sewer.model.norms;

import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** What the norms fix outside the catalogues, and how the catalogues are read. */
public final class SewerNorms {
    /** A step between crowns up to this needs no drop manhole. */
    public static final int FREE_STEP_MM = 500;

    private static final Messages TEXTS = Messages.of(SewerNorms.class);

    private static final double LEAST_COVER_M = 0.7;

    private SewerNorms() {}

    /** Whether a step between crowns is more than the free one and the 2 mm by which levels may be rounded. */
    public static boolean isDrop(double stepM) {
        return Math.round(1000 * stepM) > FREE_STEP_MM + 2;
    }

    /** By how much the invert may lie above the depth of frost. */
    public static double aboveFrostM(double diameterMm) {
        return diameterMm <= 500 ? 0.3 : 0.5;
    }

    /** Of the invert (SNiP 2.04.03-85, 4.8). */
    public static double leastDepthM(double frostDepthM, double diameterMm) {
        return Math.max(frostDepthM - aboveFrostM(diameterMm), LEAST_COVER_M + diameterMm / 1000);
    }

    /** A clause of SNiP 2.04.03-85. */
    public static Text clause(String place) {
        return TEXTS.text("norm", place);
    }

    /** A clause of SN RK 4.01-03-2011. */
    public static Text manholeClause(String place) {
        return TEXTS.text("manholeNorm", place);
    }

    /** The first of some rising rows that reaches to a size, else the last. */
    public static <R> R covering(List<R> rows, ToDoubleFunction<R> upToMm, double diameterMm) {
        for (R row : rows) {
            if (upToMm.applyAsDouble(row) >= diameterMm) {
                return row;
            }
        }
        return rows.get(rows.size() - 1);
    }

    /** @throws Refusal if the catalogue is empty or a row is not sound */
    static <R extends Record> List<R> rising(
            Inputs inputs, Catalogue<R> catalogue, ToDoubleFunction<R> key, Predicate<R> sound) {
        List<R> rows = inputs.catalogue(catalogue);
        ElementRef table = ElementRef.wholeTable(catalogue.name());
        if (rows.isEmpty()) {
            throw Refusal.badInput(Fault.of(table, "", TEXTS.text("empty")));
        }
        Refusal.ifAny(IntStream.range(0, rows.size())
                .filter(i -> !sound.test(rows.get(i)))
                .mapToObj(
                        i -> Fault.of(table, "", TEXTS.text("unsound", i + 1, TEXTS.text("sound." + catalogue.name()))))
                .toList());
        return rows.stream().sorted(Comparator.comparingDouble(key)).toList();
    }
}
