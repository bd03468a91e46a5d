package org.hydraft.dam.stability;

import java.util.List;
import java.util.Optional;
import org.hydraft.core.extension.Extension;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.water.PorePressure;
import org.hydraft.dam.model.water.PorePressureSource;
import org.hydraft.dam.model.water.PorePressures;
import org.hydraft.dam.stability.water.SeepageSource;

/** The pore pressures of a case, and the name of their source. */
record CaseWater(Text source, PorePressure field) {
    private static final Messages TEXTS = Messages.of(CaseWater.class);

    /** Empty where it is to come from seepage that was not solved: that case must never pass for dry. */
    static Optional<CaseWater> of(SolverContext context, Section section, DamCase loadCase) {
        List<Extension> all = context.extensions().at(PorePressureSource.POINT);
        String named = loadCase.getPorePressureSource();
        if (named != null && all.stream().noneMatch(extension -> extension.id().equals(named))) {
            throw refusal(
                    loadCase,
                    TEXTS.text(
                            "unknownSource",
                            named,
                            all.stream().map(Extension::id).toList()));
        }
        for (Extension extension : all) {
            if (named == null || named.equals(extension.id())) {
                PorePressureSource source = extension.create(PorePressureSource.class);
                Optional<CaseWater> water =
                        source.of(context, section, loadCase).map(field -> new CaseWater(source.label(), field));
                if (water.isPresent()
                        || source instanceof SeepageSource && PorePressures.areWanted(context, loadCase)) {
                    return water;
                }
            }
        }
        throw refusal(loadCase, TEXTS.text("noDataForSource", String.valueOf(named)));
    }

    private static Refusal refusal(DamCase loadCase, Text message) {
        return Refusal.badInput(Fault.of(loadCase, "pore_pressure_source", message));
    }
}
