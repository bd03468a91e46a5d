package org.hydraft.sewer.model.norms;

import java.util.List;
import java.util.function.DoubleUnaryOperator;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.schema.Inputs;

/** The peak flow of residents over their mean flow (SNiP 2.04.03-85, table 2). */
public record PeakFactor(double meanFlowLps, double peakFactor) {
    public static final Catalogue<PeakFactor> CATALOGUE = new Catalogue<>("sewer_peak_factors", PeakFactor.class);

    /** By the mean flow: linear between the rows, and level beyond them. */
    public static DoubleUnaryOperator curve(Inputs inputs) {
        List<PeakFactor> rows =
                SewerNorms.rising(inputs, CATALOGUE, PeakFactor::meanFlowLps, row -> row.peakFactor > 0);
        return meanLps -> {
            PeakFactor before = rows.get(0);
            for (PeakFactor row : rows) {
                if (meanLps > before.meanFlowLps && meanLps < row.meanFlowLps) {
                    double share = (meanLps - before.meanFlowLps) / (row.meanFlowLps - before.meanFlowLps);
                    return before.peakFactor + share * (row.peakFactor - before.peakFactor);
                }
                before = meanLps >= row.meanFlowLps ? row : before;
            }
            return before.peakFactor;
        };
    }
}
