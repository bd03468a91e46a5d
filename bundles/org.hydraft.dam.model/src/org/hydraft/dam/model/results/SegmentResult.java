package org.hydraft.dam.model.results;

import org.hydraft.core.results.ResultTable;

/** The volumes of one segment of the axis. */
public record SegmentResult(String id, double fillM3, double cutM3) {
    public static final ResultTable<SegmentResult> TABLE =
            new ResultTable<>("dam_segment_results", SegmentResult.class, "dam_segments");
}
