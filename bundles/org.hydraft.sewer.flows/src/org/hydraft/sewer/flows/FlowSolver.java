package org.hydraft.sewer.flows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.sewer.model.layout.Catchments;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.layout.SewerTree;
import org.hydraft.sewer.model.network.Manhole;
import org.hydraft.sewer.model.network.Plant;
import org.hydraft.sewer.model.network.SewerPipe;
import org.hydraft.sewer.model.network.SewerSettings;
import org.hydraft.sewer.model.norms.PeakFactor;
import org.hydraft.sewer.model.norms.SewerNorms;
import org.hydraft.sewer.model.results.PlantResult;
import org.hydraft.sewer.model.results.ReachFlow;
import org.hydraft.sewer.model.results.TownFlow;

/** The flows of the town, and the design flow of each reach. */
public final class FlowSolver implements Solver {
    private static final Messages TEXTS = Messages.of(FlowSolver.class);
    private static final double M3PD_IN_LPS = 86.4;
    private static final double M3PH_IN_LPS = 3.6;

    @Override
    public void solve(SolverContext context) {
        Optional<SewerTree> tree = context.result(SewerTree.KEY);
        if (tree.isEmpty()) {
            return;
        }
        DoubleUnaryOperator peakFactor = PeakFactor.curve(context);
        List<TownFlow> town = new ArrayList<>();
        if (context.result(Catchments.KEY).isPresent()) {
            town.add(residents(context, peakFactor));
        } else if (context.settings(SewerSettings.class).getPopulation() > 0) {
            context.report(Finding.of(
                    Severity.WARNING,
                    "sewer.no_blocks",
                    ElementRef.setting("sewer.population"),
                    TEXTS.text("noBlocks")));
        }
        Map<String, Double> pointLps = new HashMap<>();
        context.rows(Manhole.class).forEach(manhole -> pointLps.put(manhole.getId(), manhole.getPointFlowLps()));
        addBuildings(context, pointLps);
        for (Plant plant : context.rows(Plant.class)) {
            List<TownFlow> flows = new PlantFlows(context, plant).flows();
            TownFlow all = total(flows);
            town.addAll(flows);
            context.add(
                    PlantResult.TABLE,
                    List.of(new PlantResult(
                            plant.getId(),
                            all.dailyFlowM3pd(),
                            flows.get(0).peakFlowLps(),
                            flows.get(1).peakFlowLps(),
                            flows.get(2).peakFlowLps(),
                            all.peakFlowLps())));
            pointLps.merge(plant.getManhole().getId(), all.peakFlowLps(), Double::sum);
        }
        if (!town.isEmpty()) {
            town.add(total(town));
            context.add(TownFlow.TABLE, town);
        }
        reaches(context, tree.get(), pointLps, peakFactor);
    }

    /** The peaks of the project's own buildings, where that field is installed. */
    private static void addBuildings(SolverContext context, Map<String, Double> pointLps) {
        for (var row : context.resultsNamed("plumbing_discharge_results")) {
            if (row.get("manhole") instanceof String manhole && row.get("flow_lps") instanceof Double flowLps) {
                pointLps.merge(manhole, flowLps, Double::sum);
            }
        }
    }

    private static TownFlow residents(SolverContext context, DoubleUnaryOperator peakFactor) {
        SewerSettings settings = context.settings(SewerSettings.class);
        Step day = context.record(Step.of("sewer.town", ElementRef.NONE, TEXTS.text("residents.day"))
                .given("q_n", settings.getNormLpd(), Unit.LPD, TEXTS.text("norm"))
                .given("N", settings.getPopulation(), Unit.NONE.withDecimals(0), TEXTS.text("population"))
                .calculate("Q = q_n * N / 1000", Unit.M3PD));
        Step mean = context.record(Step.of("sewer.town", ElementRef.NONE, TEXTS.text("residents.mean"))
                .given(day)
                .calculate("q_m = Q / " + M3PD_IN_LPS, Unit.LPS.withDecimals(2)));
        Step peak = context.record(Step.of("sewer.town", ElementRef.NONE, TEXTS.text("residents.peak"))
                .given(mean)
                .given("K", peakFactor.applyAsDouble(mean.value()), Unit.NONE, TEXTS.text("peakFactor"))
                .under(SewerNorms.clause("2.7"))
                .calculate("q_r = K * q_m", Unit.LPS.withDecimals(2)));
        return new TownFlow(
                TownFlow.RESIDENTS,
                TownFlow.RESIDENTS,
                "",
                day.value(),
                mean.value(),
                M3PH_IN_LPS * peak.value(),
                peak.value());
    }

    private static TownFlow total(List<TownFlow> flows) {
        return new TownFlow(
                TownFlow.TOTAL,
                TownFlow.TOTAL,
                "",
                sum(flows, TownFlow::dailyFlowM3pd),
                sum(flows, TownFlow::meanFlowLps),
                sum(flows, TownFlow::peakHourM3ph),
                sum(flows, TownFlow::peakFlowLps));
    }

    private static void reaches(
            SolverContext context, SewerTree tree, Map<String, Double> pointLps, DoubleUnaryOperator peakFactor) {
        Map<String, Double> waysideLps = new HashMap<>();
        context.rows(SewerPipe.class).forEach(pipe -> waysideLps.put(pipe.getId(), pipe.getMeanFlowLps()));
        context.result(Catchments.KEY).ifPresent(catchments -> catchments
                .parts()
                .forEach(
                        part -> waysideLps.merge(part.pipe(), part.areaHa() * catchments.modulusLpsha(), Double::sum)));
        Map<String, ReachFlow> flows = new HashMap<>();
        for (Reach reach : tree.downstream()) {
            List<ReachFlow> above =
                    tree.above(reach).stream().map(each -> flows.get(each.id())).toList();
            double ownLps = waysideLps.get(reach.id());
            double transitLps = above.isEmpty() ? 0 : above.get(0).meanFlowLps();
            double lateralLps = sum(above, ReachFlow::meanFlowLps) - transitLps;
            double meanLps = ownLps + lateralLps + transitLps;
            double pointsLps = pointLps.get(reach.from().id()) + sum(above, ReachFlow::pointFlowLps);
            double factor = peakFactor.applyAsDouble(meanLps);
            Step design = context.record(Step.of("sewer.flows", reach.element(), TEXTS.text("designFlow"))
                    .forColumn("design_flow_lps")
                    .given("K", factor, Unit.NONE, TEXTS.text("peakFactor"))
                    .given("q_m", meanLps, Unit.LPS.withDecimals(2), TEXTS.text("meanFlow"))
                    .given("q_c", pointsLps, Unit.LPS.withDecimals(2), TEXTS.text("pointFlow"))
                    .under(SewerNorms.clause("2.7"))
                    .calculate("q = K * q_m + q_c", Unit.LPS.withDecimals(2)));
            flows.put(
                    reach.id(),
                    new ReachFlow(
                            reach.id(), ownLps, lateralLps, transitLps, meanLps, factor, pointsLps, design.value()));
        }
        context.add(
                ReachFlow.TABLE,
                tree.reaches().stream().map(reach -> flows.get(reach.id())).toList());
    }

    private static <R> double sum(List<R> rows, ToDoubleFunction<R> figure) {
        return rows.stream().mapToDouble(figure).sum();
    }
}
