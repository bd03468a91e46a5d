package org.hydraft.water.model.structures;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.results.ResultTable;

/**
 * The water tower. The levels and the heights are null without a network.
 *
 * @param heightM from the ground to the floor of the tank
 * @param shaftM the lowest standard shaft that is high enough; null if there is none
 */
public record TowerResult(
        String id,
        double regulatingM3,
        double fireM3,
        double totalM3,
        int count,
        double tankM3,
        double diameterM,
        double fireDepthM,
        double regulatingDepthM,
        @Nullable Double minLevelM,
        @Nullable Double maxLevelM,
        @Nullable Double heightM,
        @Nullable Double shaftM) {
    public static final ResultTable<TowerResult> TABLE =
            new ResultTable<>("water_tower_results", TowerResult.class, "water_towers");
}
