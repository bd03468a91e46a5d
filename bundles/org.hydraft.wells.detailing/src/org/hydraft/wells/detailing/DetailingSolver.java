package org.hydraft.wells.detailing;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Unit;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.network.WaterSettings;
import org.hydraft.wells.model.detail.Count;
import org.hydraft.wells.model.detail.DetailedWell;
import org.hydraft.wells.model.detail.Detailing;
import org.hydraft.wells.model.input.Crossing;
import org.hydraft.wells.model.input.WellSettings;
import org.hydraft.wells.model.layout.Layout;
import org.hydraft.wells.model.layout.Site;
import org.hydraft.wells.model.layout.Turn;
import org.hydraft.wells.model.results.ThrustResult;

/** Details the wells that are placed: their parts, chambers and depths, with crossings and thrust blocks. */
public final class DetailingSolver implements Solver {
    private static final double PN16_MPA = 1.6;
    private static final int MOST_NAMED = 12;

    @Override
    public void solve(SolverContext context) {
        context.result(Layout.KEY).ifPresent(layout -> detail(context, layout));
    }

    private static void detail(SolverContext context, Layout layout) {
        Designer designer = new Designer(context);
        Refusal.ifAny(layout.sites().stream()
                .flatMap(site -> designer.fault(site).stream())
                .toList());
        double frostM = context.settings(WellSettings.class).getFrostDepthM() + Layout.BELOW_FROST_M;
        double networkM = context.settings(WaterSettings.class).getPipeDepthM();
        checkNetworkDepth(context, networkM, frostM);
        Map<String, Draft> drafts = new LinkedHashMap<>();
        for (Site site : layout.sites()) {
            context.progress().checkCancelled();
            Arrangement arrangement =
                    Arrangement.of(site, (dnMm, pnBar) -> designer.stock(pnBar).hasElbow(dnMm));
            drafts.put(site.id(), new Draft(site, arrangement, designer.shell(site, arrangement.brief()), (int)
                    Math.round(1000 * Math.max(networkM, frostM))));
        }
        List<CrossingLevels> crossings = levelCrossings(context, layout, drafts);
        Map<String, List<Turn>> turns = Stream.concat(
                        layout.turns().stream(), crossings.stream().flatMap(CrossingLevels::turns))
                .collect(Collectors.groupingBy(Turn::well));
        Thrusts thrusts = new Thrusts(context);
        List<DetailedWell> wells = new ArrayList<>();
        for (Draft draft : drafts.values()) {
            Site site = draft.site;
            Designer.Designed designed = designer.design(draft.shell, draft.pipeDepthMm, site);
            List<Finding> findings = Stream.of(
                            designed.findings().stream(),
                            checkFrost(draft.pipeDepthMm / 1000.0, frostM).stream(),
                            checkPressure(site).stream())
                    .flatMap(found -> found)
                    .map(found -> Words.in(site, found))
                    .toList();
            findings.forEach(context::report);
            wells.add(new DetailedWell(
                    site,
                    designed.design(),
                    draft.arrangement.rotationDeg(),
                    draft.arrangement.legs(),
                    thrusts.bends(draft, turns.getOrDefault(site.id(), List.of()), stretch -> layout.stretches()
                            .get(stretch)
                            .pipe()),
                    findings));
        }
        reportDeepened(
                context,
                drafts.values().stream().filter(draft -> draft.deepened).toList());
        Detailing detailing = new Detailing(
                layout, List.copyOf(wells), Count.sum(wells.stream().flatMap(well -> well.parts().stream())));
        context.add(ThrustResult.TABLE, thrusts.blocks());
        Report.write(
                context,
                detailing,
                crossings.stream().map(CrossingLevels::finish).toList());
        context.give(Detailing.KEY, detailing);
    }

    private static List<CrossingLevels> levelCrossings(
            SolverContext context, Layout layout, Map<String, Draft> drafts) {
        Map<String, Crossing> rows =
                context.rows(Crossing.class).stream().collect(Collectors.toMap(Crossing::getId, row -> row));
        List<CrossingLevels> crossings = layout.passages().stream()
                .map(passage -> new CrossingLevels(
                        context,
                        passage,
                        Objects.requireNonNull(rows.get(passage.crossing())),
                        Objects.requireNonNull(drafts.get(passage.firstWell())),
                        Objects.requireNonNull(drafts.get(passage.secondWell()))))
                .toList();
        crossings.forEach(CrossingLevels::deepen);
        return crossings;
    }

    private static Optional<Finding> checkFrost(double depthM, double leastM) {
        return depthM >= leastM - 0.001
                ? Optional.empty()
                : Optional.of(Words.found(Severity.WARNING, "frost", ElementRef.NONE, depthM, leastM)
                        .measuring(depthM, leastM, Unit.M)
                        .under(Clauses.book("5.3")));
    }

    private static Optional<Finding> checkPressure(Site site) {
        return site.pressureMpa() <= PN16_MPA
                ? Optional.empty()
                : Optional.of(Words.found(Severity.ERROR, "pressure", ElementRef.NONE, site.pressureMpa())
                        .measuring(site.pressureMpa(), PN16_MPA, Unit.MPA));
    }

    private static void reportDeepened(SolverContext context, List<Draft> deepened) {
        if (!deepened.isEmpty()) {
            context.report(Words.found(
                    Severity.NOTE,
                    "deepened",
                    ElementRef.setting("water.pipe_depth_m"),
                    deepened.size(),
                    deepened.stream()
                                    .mapToInt(draft -> draft.shell.leastPipeDepthMm)
                                    .max()
                                    .orElseThrow()
                            / 1000.0,
                    deepened.stream()
                            .limit(MOST_NAMED)
                            .map(draft -> draft.site.id())
                            .toList()));
        }
    }

    private static void checkNetworkDepth(SolverContext context, double networkM, double frostM) {
        if (checkFrost(networkM, frostM).isPresent()) {
            context.report(Words.found(
                            Severity.WARNING,
                            "network_frost",
                            ElementRef.setting("water.pipe_depth_m"),
                            networkM,
                            frostM)
                    .measuring(networkM, frostM, Unit.M)
                    .under(Clauses.book("5.3")));
        }
    }
}
