package org.hydraft.water.model.sizing;

import org.hydraft.core.results.ResultTable;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/**
 * The pipes of one variant of the design, over their service life.
 *
 * @param energyCost of friction, discounted like the upkeep
 * @param npv the discounted income from the water, less the discounted cost
 * @param feasible whether every case keeps the limits of free head and velocity
 * @param best the feasible variant of least discounted cost
 */
public record VariantResult(
        String id,
        double capitalCost,
        double upkeepCost,
        double energyCost,
        double discountedCost,
        double npv,
        boolean feasible,
        boolean best) {
    public static final ResultTable<VariantResult> TABLE =
            new ResultTable<>("water_variant_results", VariantResult.class, "");

    /** The name of a built-in variant in words; else the id. */
    public Text label() {
        return Messages.of(VariantResult.class).find("variant." + id).orElse(Text.of(id));
    }
}
