package org.hydraft.sewer.model.results;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/** The precast pieces of one mark in a manhole. The kind is that of the layer of its stack. */
public record ManholePart(
        String id,
        String manhole,
        String kind,
        String mark,
        int count,
        @Nullable Double unitMassKg) {
    public static final ResultTable<ManholePart> TABLE = new ResultTable<>("sewer_part_results", ManholePart.class, "");
}
