package org.hydraft.dam.model.water;

import java.util.Optional;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.section.Section;

/** A way to know the pore pressures. Contributed to the extension point {@link #POINT}. */
public interface PorePressureSource {
    String POINT = "org.hydraft.dam.model.porePressures";

    Text label();

    /**
     * Empty if the case has no data for this source. The context reads any table of the project.
     *
     * @throws Refusal if the data are wrong
     */
    Optional<PorePressure> of(SolverContext context, Section section, DamCase loadCase);
}
