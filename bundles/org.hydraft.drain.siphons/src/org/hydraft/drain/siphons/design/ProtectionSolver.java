package org.hydraft.drain.siphons.design;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.drain.model.field.Chamber;
import org.hydraft.drain.model.field.SolvedField;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drain.model.network.ProtectedArea;
import org.hydraft.drain.model.results.AreaResult;
import org.hydraft.drain.model.results.ReliefResult;

/** Holds the solved field to its areas and, where wells are overdrawn, finds the chamber levels that relieve them. */
public final class ProtectionSolver implements Solver {
    private static final Messages TEXTS = Messages.of(ProtectionSolver.class);

    @Override
    public void solve(SolverContext context) {
        Optional<SolvedField> solution = context.result(SolvedField.KEY);
        if (solution.isEmpty()) {
            context.rows(ProtectedArea.class)
                    .forEach(area -> context.report(Finding.of(
                            Severity.WARNING,
                            "drain.area_undrained",
                            ElementRef.of(area),
                            TEXTS.text("undrained", area.getId()))));
            return;
        }
        SolvedField solved = solution.get();
        List<AreaSurvey> areas = AreaSurvey.allOf(context);
        areas.forEach(area -> report(context, area.worst(solved)));
        if (!solved.overdrawn().isEmpty()) {
            relieve(context, solved, areas);
        }
    }

    private static void report(SolverContext context, AreaResult area) {
        context.add(AreaResult.TABLE, List.of(area));
        if (!area.ok()) {
            context.report(Finding.of(
                            Severity.ERROR,
                            "drain.area_wet",
                            new ElementRef(AreaResult.TABLE.about(), area.id()),
                            TEXTS.text(
                                    "wet", area.id(), area.leastDepthM(), area.xM(), area.yM(), area.requiredDepthM()))
                    .measuring(area.leastDepthM(), area.requiredDepthM(), Unit.M));
        }
    }

    private static void relieve(SolverContext context, SolvedField solved, List<AreaSurvey> areas) {
        WellField field = solved.field();
        List<Chamber> held = IntStream.range(0, field.chambers().size())
                .mapToObj(i -> field.chambers().get(i).heldAt(solved.chamberLevelM(i)))
                .toList();
        LevelSearch search = new LevelSearch(
                new WellField(field.aquifer(), field.wells(), held), chamber -> true, context.progress());
        SolvedField safe = search.lowest(solved::chamberLevelM);
        if (!search.isSafe(safe)) {
            return;
        }
        for (int i = 0; i < held.size(); i++) {
            Chamber chamber = held.get(i);
            context.add(
                    ReliefResult.TABLE,
                    List.of(new ReliefResult(chamber.id(), safe.chamberLevelM(i), safe.chamberFlowLps(i))));
            if (safe.chamberLevelM(i) > chamber.duty() + 0.01) {
                context.report(Finding.of(
                                Severity.NOTE,
                                "drain.relief",
                                chamber.ref(),
                                TEXTS.text("relief", chamber.id(), safe.chamberLevelM(i), safe.chamberFlowLps(i)))
                        .measuring(chamber.duty(), safe.chamberLevelM(i), Unit.M));
            }
        }
        context.summarise(TEXTS.text("relieved", safe.totalFlowLps()));
        double marginM = AreaSurvey.marginM(areas, safe);
        if (marginM < 0) {
            context.report(Finding.of(
                    Severity.NOTE,
                    "drain.relief_wet",
                    ElementRef.wholeTable(AreaResult.TABLE.about()),
                    TEXTS.text("reliefWet", -marginM)));
        }
    }
}
