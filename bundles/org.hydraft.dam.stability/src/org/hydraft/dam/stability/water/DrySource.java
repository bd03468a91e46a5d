package org.hydraft.dam.stability.water;

import java.util.Optional;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.water.PorePressure;
import org.hydraft.dam.model.water.PorePressureSource;

/** No water at all. */
public final class DrySource implements PorePressureSource {
    @Override
    public Text label() {
        return Messages.of(DrySource.class).text("dry");
    }

    @Override
    public Optional<PorePressure> of(SolverContext context, Section section, DamCase loadCase) {
        return Optional.of((xM, yM, overburdenKpa) -> 0);
    }
}
