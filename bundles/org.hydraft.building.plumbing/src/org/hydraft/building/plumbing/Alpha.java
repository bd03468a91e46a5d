package org.hydraft.building.plumbing;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.hydraft.building.model.norms.AlphaByCount;
import org.hydraft.building.model.norms.AlphaByProduct;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Text;

/** The factor of N fixtures that each run with the probability P (SNiP 2.04.01-85, appendix 4). */
final class Alpha {
    private static final double LEAST = 0.2;
    private static final double RARE = 0.1;
    private static final int FEW = 200;

    private final Curve byProduct;
    private final Map<Double, Curve> byCount = new TreeMap<>();
    private final Function<Text, Fault> fault;

    /** @param fault names where the users are given */
    Alpha(List<AlphaByProduct> products, List<AlphaByCount> counts, Function<Text, Fault> fault) {
        this.fault = fault;
        byProduct = new Curve(products, AlphaByProduct::np, AlphaByProduct::alpha);
        counts.stream()
                .collect(Collectors.groupingBy(AlphaByCount::n))
                .forEach((n, rows) -> byCount.put(n, new Curve(rows, AlphaByCount::p, AlphaByCount::alpha)));
    }

    double of(double count, double probability) {
        if (probability > RARE && count <= FEW) {
            return new Curve(List.copyOf(byCount.entrySet()), Map.Entry::getKey, row -> row.getValue()
                            .at(probability))
                    .at(count);
        }
        double product = count * probability;
        if (Limits.exceeds(product, byProduct.last())) {
            throw Refusal.noSolution(fault.apply(Symbols.TEXTS.text("beyondAlpha", product, byProduct.last())));
        }
        return Limits.exceeds(byProduct.first(), product) ? LEAST : byProduct.at(product);
    }
}
