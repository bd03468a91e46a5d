package org.hydraft.dam.stability.water;

import java.util.Optional;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.water.PorePressure;
import org.hydraft.dam.model.water.PorePressureSource;

/** A share of the weight of the soil above, with no water table and no pond. */
public final class RatioSource implements PorePressureSource {
    @Override
    public Text label() {
        return Messages.of(RatioSource.class).text("ratio");
    }

    @Override
    public Optional<PorePressure> of(SolverContext context, Section section, DamCase loadCase) {
        Double ratio = loadCase.getPorePressureRatio();
        return ratio == null ? Optional.empty() : Optional.of((xM, yM, overburdenKpa) -> ratio * overburdenKpa);
    }
}
