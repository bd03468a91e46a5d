package org.hydraft.dam.stability.water;

import java.util.Optional;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.water.PorePressure;
import org.hydraft.dam.model.water.PorePressureSource;
import org.hydraft.dam.model.water.PorePressures;

/** The field that a solver of seepage gave for the case. */
public final class SeepageSource implements PorePressureSource {
    @Override
    public Text label() {
        return Messages.of(SeepageSource.class).text("seepage");
    }

    @Override
    public Optional<PorePressure> of(SolverContext context, Section section, DamCase loadCase) {
        return context.result(PorePressures.KEY)
                .flatMap(fields -> Optional.ofNullable(fields.byCase().get(loadCase.getId())));
    }
}
