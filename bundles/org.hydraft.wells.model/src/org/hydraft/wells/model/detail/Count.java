package org.hydraft.wells.model.detail;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;

/** So many of a part. */
public record Count(Part part, int count) {
    /** Adds up those of one mark, and puts them in the order of a parts list. */
    public static List<Count> sum(Stream<Count> counts) {
        Map<String, Count> byMark = new HashMap<>();
        counts.forEach(each ->
                byMark.merge(each.part.mark(), each, (known, more) -> new Count(known.part, known.count + more.count)));
        return byMark.values().stream()
                .sorted(Comparator.comparing((Count each) -> each.part.group())
                        .thenComparingInt(each -> each.part.sizeMm())
                        .thenComparing(each -> each.part.mark()))
                .toList();
    }

    /** Null if the mass of the part is not known. */
    public @Nullable Double massKg() {
        Double unitKg = part.massKg();
        return unitKg == null ? null : Double.valueOf(unitKg * count);
    }

    /** Of those whose mass is known. */
    public static double knownMassKg(List<Count> counts) {
        return counts.stream()
                .flatMap(each -> Stream.ofNullable(each.massKg()))
                .mapToDouble(value -> Objects.requireNonNull(value))
                .sum();
    }

    public static int withoutMass(List<Count> counts) {
        return (int) counts.stream().filter(each -> each.massKg() == null).count();
    }
}
