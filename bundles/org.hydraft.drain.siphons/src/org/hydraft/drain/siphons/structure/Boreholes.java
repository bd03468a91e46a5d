package org.hydraft.drain.siphons.structure;

import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.drain.model.SiphonSize;
import org.hydraft.drain.model.field.Aquifer;
import org.hydraft.drain.model.field.SolvedField;
import org.hydraft.drain.model.field.Well;
import org.hydraft.drain.model.results.BoreholeResult;
import org.hydraft.drain.siphons.input.FirstSizes;

/** The string of a well, from the base up: sump, filter and blank pipe, with the siphon's riser inside. */
final class Boreholes {
    /** How far the riser dips under the lower of the solved and the allowed level. */
    private static final double DIP_M = 1;
    /** Of the filter's diameter: the widest that fits, since the loss in a riser is not counted. */
    private static final double RISER_SHARE = 0.8;

    private Boreholes() {}

    static BoreholeResult of(SolverContext context, FirstSizes first, SolvedField solved, int index, double crownM) {
        Aquifer aquifer = solved.field().aquifer();
        Well well = solved.field().well(index);
        double topM = solved.field()
                .groundM(index)
                .orElse(Math.max(
                        aquifer.staticLevelM(), crownM + first.settings().getCoverM()));
        double bottomM =
                aquifer.baseM() + Math.max(0, Math.min(Aquifer.SUMP_M, aquifer.thicknessM() - well.filterLengthM()));
        double filterTopM = bottomM + well.filterLengthM();
        double levelM = solved.wellLevelM(index);
        Messages texts = Messages.of(Boreholes.class);
        if (topM <= aquifer.baseM()) {
            throw Refusal.badInput(
                    Fault.of(well.ref(), "ground_m", texts.text("underBase", well.id(), topM, aquifer.baseM())));
        }
        if (filterTopM > levelM) {
            context.report(Finding.of(
                            Severity.WARNING,
                            "drain.filter_exposed",
                            well.ref(),
                            texts.text("exposed", well.id(), filterTopM - levelM))
                    .measuring(filterTopM, levelM, Unit.M));
        }
        double roomMm = Math.min(
                RISER_SHARE * 2000 * well.radiusM(),
                SiphonSize.outerMm(first.sizes(), well.pipe().boreMm()));
        double riserMm = first.sizes().stream()
                .mapToDouble(SiphonSize::outerDiameterMm)
                .filter(outerMm -> outerMm <= roomMm)
                .max()
                .orElse(roomMm);
        double lowestM = Math.min(Math.min(levelM, crownM), aquifer.staticLevelM() - aquifer.allowedDrawdownM());
        return new BoreholeResult(
                well.id(),
                topM,
                topM - aquifer.baseM(),
                well.filterLengthM(),
                filterTopM,
                bottomM,
                crownM,
                riserMm,
                Math.max(aquifer.baseM(), lowestM - DIP_M));
    }
}
