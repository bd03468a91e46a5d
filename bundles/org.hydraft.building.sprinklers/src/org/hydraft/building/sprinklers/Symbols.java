package org.hydraft.building.sprinklers;

import java.util.Map;
import org.hydraft.building.model.Topics;
import org.hydraft.building.model.Worksheet;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;

/** The symbols of the formulas of sprinklers. */
final class Symbols {
    private static final Map<String, Unit> UNITS = Worksheet.units(Map.of(
            Unit.M,
            "H_need H_min H_d H_in H_s H_0 H_t H_p",
            Unit.M2,
            "f F",
            Unit.LPSM2,
            "i",
            Unit.LPS.withDecimals(2),
            "q_d Q_in Q_min Q_hose Q Q_t",
            Unit.M3PH,
            "Q_p",
            Unit.MIN,
            "t",
            Unit.M3.withDecimals(1),
            "W"));

    private Symbols() {}

    static Worksheet sheet(SolverContext context, Section section) {
        return new Worksheet(
                Messages.of(Symbols.class),
                UNITS,
                Topics.SPRINKLERS,
                section.scope().element(),
                context::record);
    }
}
