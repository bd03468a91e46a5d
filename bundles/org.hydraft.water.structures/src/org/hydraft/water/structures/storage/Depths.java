package org.hydraft.water.structures.storage;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;

/** The depth of a layer of water in a tank: what its volume fills, unless the engineer has adopted another. */
final class Depths {
    static final String TOO_SMALL = "water.tank_too_small";
    private static final Messages TEXTS = Messages.of(Depths.class);
    /** A depth that was copied from the note is rounded to a centimetre. */
    private static final double ROUNDING_M = 0.005;

    private Depths() {}

    /** Records what is needed and what is adopted, and returns the latter. */
    static Step adopt(SolverContext context, Step needed, String column, @Nullable Double givenM) {
        context.record(needed);
        if (givenM == null) {
            double roundedUpM = Math.ceil(needed.value() * 1000) / 1000;
            context.choose(new Choice(needed.element(), column, Numbers.exact(roundedUpM)));
            return needed;
        }
        if (givenM < needed.value() - ROUNDING_M) {
            context.report(Finding.of(
                            Severity.ERROR,
                            TOO_SMALL,
                            needed.element(),
                            TEXTS.text("depthTooSmall", column, givenM, needed.value()))
                    .measuring(givenM, needed.value(), Unit.M)
                    .under(Clauses.norm("9.1")));
        }
        return context.record(Step.of(needed.topic(), needed.element(), TEXTS.text("adopted." + column))
                .forColumn(column)
                .state(needed.symbol(), givenM, Unit.M));
    }
}
