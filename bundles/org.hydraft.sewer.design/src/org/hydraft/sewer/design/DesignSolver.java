package org.hydraft.sewer.design;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Numbers;
import org.hydraft.sewer.design.rules.Duty;
import org.hydraft.sewer.design.rules.Rules;
import org.hydraft.sewer.design.search.HandMethod;
import org.hydraft.sewer.design.search.Optimum;
import org.hydraft.sewer.design.search.Problem;
import org.hydraft.sewer.model.layout.Catchments;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.layout.SewerTree;
import org.hydraft.sewer.model.network.DesignMethod;
import org.hydraft.sewer.model.results.MethodResult;
import org.hydraft.sewer.model.results.SewerSummary;
import org.hydraft.sewer.model.results.TownFlow;

/** Designs the network by the chosen method, and says what the other comes to. */
public final class DesignSolver implements Solver {
    private static final Messages TEXTS = Messages.of(DesignSolver.class);

    @Override
    public void solve(SolverContext context) {
        context.result(SewerTree.KEY).ifPresent(tree -> solve(context, tree));
    }

    private static void solve(SolverContext context, SewerTree tree) {
        Rules rules = new Rules(context);
        Map<String, Duty> duties = Duties.of(context, tree, rules);
        Problem problem = new Problem(tree, rules, duties);
        Map<DesignMethod, Design> designs = new EnumMap<>(DesignMethod.class);
        DesignMethod chosen = rules.settings().getMethod();
        for (DesignMethod method : DesignMethod.VALUES) {
            try {
                designs.put(
                        method,
                        new Design(
                                tree,
                                rules,
                                method == DesignMethod.HAND
                                        ? HandMethod.of(problem)
                                        : Optimum.of(
                                                problem,
                                                reach -> duties.get(reach.id())
                                                                .locks()
                                                                .diameterMm()
                                                        != null,
                                                context.progress())));
            } catch (Refusal refusal) {
                if (method == chosen) {
                    throw refusal;
                }
            }
        }
        Design design = designs.get(chosen);
        new DesignReport(context, design).write();
        new DesignSteps(context, design).record();
        chooseFromMaterial(context, rules);
        summarise(context, design, design.totals(chosen));
        compare(
                context,
                designs.entrySet().stream()
                        .map(each -> each.getValue().totals(each.getKey()))
                        .toList());
    }

    private static void chooseFromMaterial(SolverContext context, Rules rules) {
        if (rules.settings().getRoughness() == null) {
            context.choose(new Choice(
                    ElementRef.setting("sewer.roughness"),
                    "roughness",
                    Numbers.exact(rules.material().roughness())));
        }
        if (rules.settings().getMaxVelocityMps() == null) {
            context.choose(new Choice(
                    ElementRef.setting("sewer.max_velocity_mps"),
                    "max_velocity_mps",
                    Numbers.exact(rules.material().maxVelocityMps())));
        }
    }

    private static void summarise(SolverContext context, Design design, MethodResult totals) {
        SewerSummary summary = context.result(Catchments.KEY)
                .map(catchments -> {
                    TownFlow residents = context.resultsById(TownFlow.TABLE, "").get(TownFlow.RESIDENTS);
                    return new SewerSummary(
                            "network",
                            totals.cost(),
                            totals.drops(),
                            totals.liftStations(),
                            catchments.areaHa(),
                            catchments.modulusLpsha(),
                            residents.dailyFlowM3pd(),
                            residents.peakFlowLps());
                })
                .orElse(new SewerSummary(
                        "network", totals.cost(), totals.drops(), totals.liftStations(), null, null, null, null));
        context.add(SewerSummary.TABLE, List.of(summary));
        List<Reach> reaches = design.tree().reaches();
        context.summarise(TEXTS.text(
                "summary.network",
                reaches.size(),
                reaches.stream().mapToDouble(Reach::lengthM).sum(),
                design.reaches().stream()
                        .mapToDouble(laid -> laid.duty().flowLps())
                        .max()
                        .orElse(0),
                totals.largestDiameterMm(),
                totals.greatestDepthM()));
        context.summarise(TEXTS.text("summary.cost", totals.cost(), totals.drops(), totals.liftStations()));
    }

    /** @param methods the optimum first */
    private static void compare(SolverContext context, List<MethodResult> methods) {
        context.add(MethodResult.TABLE, methods);
        double optimum = methods.get(0).cost();
        double hand = methods.get(methods.size() - 1).cost();
        if (methods.size() < 2) {
            context.summarise(TEXTS.text("summary.noRival"));
        } else if (hand > 0 && hand >= optimum - 0.5) {
            double saved = Math.max(0, hand - optimum);
            context.summarise(TEXTS.text("summary.saving", saved, 100 * saved / hand, hand));
        }
    }
}
