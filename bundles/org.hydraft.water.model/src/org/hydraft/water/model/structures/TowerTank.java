package org.hydraft.water.model.structures;

import java.util.List;
import org.hydraft.core.results.ResultKey;

/**
 * The tower's volumes and tank, which do not depend on the network. Its minimum level is the head at its node in the
 * first peak case, and its maximum level lies the regulating depth above that.
 *
 * @param tankM3 of one of the towers
 * @param shaftsM the standard heights of a shaft for this tank, rising; empty for a tank that is not standard
 */
public record TowerTank(
        String id,
        double regulatingM3,
        double fireM3,
        double totalM3,
        int count,
        double tankM3,
        double diameterM,
        double fireDepthM,
        double regulatingDepthM,
        List<Double> shaftsM) {
    public static final ResultKey<TowerTank> KEY = new ResultKey<>("water_tower_tank", TowerTank.class);
}
