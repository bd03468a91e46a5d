package org.hydraft.sewer.model.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.ResultKey;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.sewer.model.network.BlockSide;

/**
 * The blocks, cut into what drains to each side.
 *
 * @param modulusLpsha the mean flow from a hectare
 */
public record Catchments(List<Part> parts, double areaHa, double modulusLpsha) {
    public static final ResultKey<Catchments> KEY = new ResultKey<>("sewer_catchments", Catchments.class);

    /**
     * The catchment of a served side.
     *
     * @param inside a point well within it, for its label
     */
    public record Part(String side, String pipe, List<Polyline> outlines, PlanPoint inside, double areaHa) {
        public ElementRef element() {
            return new ElementRef("sewer_blocks", side);
        }
    }

    /** The sides of each block in their order, by the block's name. */
    public static Map<String, List<BlockSide>> blocks(List<BlockSide> sides) {
        Map<String, List<BlockSide>> blocks = new LinkedHashMap<>();
        sides.forEach(side -> blocks.computeIfAbsent(Objects.toString(side.getBlock(), ""), name -> new ArrayList<>())
                .add(side));
        return blocks;
    }

    public static List<PlanPoint> corners(List<BlockSide> block) {
        return block.stream()
                .map(side -> new PlanPoint(side.getXM(), side.getYM()))
                .toList();
    }
}
