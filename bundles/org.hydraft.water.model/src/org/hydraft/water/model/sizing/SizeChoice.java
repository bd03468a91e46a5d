package org.hydraft.water.model.sizing;

import org.hydraft.core.results.ResultTable;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/**
 * Why a pipe has its size.
 *
 * @param headShare the share of the pump head that one line answers for: 1/n, or Moshnin's x
 * @param firstDiameterMm the size of least cost, before any enlargement
 * @param diameterMm the size that is built
 * @param reason given, economic, gravity, minimum, fire_flow, velocity or head
 */
public record SizeChoice(
        String id,
        double designFlowLps,
        double sectionLines,
        double headShare,
        double firstDiameterMm,
        double diameterMm,
        String reason) {
    public static final ResultTable<SizeChoice> TABLE =
            new ResultTable<>("water_size_choice_results", SizeChoice.class, "water_pipes");

    public Text reasonLabel() {
        return Messages.of(SizeChoice.class).text("reason." + reason);
    }
}
