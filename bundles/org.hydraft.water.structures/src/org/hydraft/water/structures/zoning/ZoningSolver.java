package org.hydraft.water.structures.zoning;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.demand.CaseLoad;
import org.hydraft.water.model.demand.DesignLoads;
import org.hydraft.water.model.network.CaseKind;
import org.hydraft.water.model.network.WaterSettings;
import org.hydraft.water.model.results.CaseResult;
import org.hydraft.water.model.structures.SourceLevel;
import org.hydraft.water.model.structures.ZoningResult;

/** Proposes two pressure zones where a free head exceeds the limit, or where the engineer names the level between them. */
public final class ZoningSolver implements Solver {
    private static final Messages TEXTS = Messages.of(ZoningSolver.class);

    @Override
    public void solve(SolverContext context) {
        Optional<DesignLoads> loads = context.result(DesignLoads.KEY);
        Function<CaseResult, CaseKind> kindOf = row ->
                loads.flatMap(each -> each.find(row.id())).map(CaseLoad::kind).orElse(CaseKind.GIVEN);
        List<CaseResult> cases = context.results(CaseResult.TABLE).stream()
                .filter(row ->
                        row.energyUse() != null && row.dictatingNode() != null && kindOf.apply(row) != CaseKind.FIRE)
                .sorted(Comparator.comparing(row -> kindOf.apply(row) != CaseKind.PEAK))
                .toList();
        Double givenLevelM = context.settings(WaterSettings.class).getZoningLevelM();
        if (cases.isEmpty() || givenLevelM == null && cases.stream().noneMatch(ZoningSolver::exceedsLimit)) {
            return;
        }
        ZoningStudy study = new ZoningStudy(context, cases.get(0).id(), SourceLevel.levelM(context));
        Optional<Split> split = study.choose(givenLevelM);
        if (split.isPresent()) {
            propose(context, cases.get(0).id(), study.variants(split.get()), split.get());
        } else if (givenLevelM == null) {
            context.report(Finding.of(Severity.NOTE, "water.zoning", ElementRef.NONE, TEXTS.text("noSplit")));
        } else {
            context.report(Finding.of(
                    Severity.WARNING,
                    "water.zoning",
                    ElementRef.setting("water.zoning_level_m"),
                    TEXTS.text("badLevel", givenLevelM)));
        }
    }

    private static boolean exceedsLimit(CaseResult row) {
        Double headM = row.maxFreeHeadM();
        return headM != null && headM > ZoningStudy.MAX_FREE_HEAD_M;
    }

    private static void propose(SolverContext context, String caseId, List<ZoningResult> variants, Split split) {
        context.add(ZoningResult.TABLE, variants);
        ZoningResult series = variants.get(1);
        context.summarise(TEXTS.text(
                "summary", split.levelM(), split.upperLps(), split.dropM(), series.lowerHeadM(), series.savingPct()));
        String advice = split.maxFreeHeadM() > ZoningStudy.MAX_FREE_HEAD_M ? "notEnough" : "enough";
        context.report(Finding.of(
                        Severity.NOTE,
                        "water.zoning",
                        ElementRef.NONE,
                        TEXTS.text(advice, split.levelM(), split.maxFreeHeadM()))
                .inCase(caseId)
                .measuring(split.maxFreeHeadM(), ZoningStudy.MAX_FREE_HEAD_M, Unit.M));
    }
}
