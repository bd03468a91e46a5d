package org.hydraft.dam.seepage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.dam.model.Coefficient;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.input.DamSettings;
import org.hydraft.dam.model.input.SeepagePoint;
import org.hydraft.dam.model.input.SeepageSettings;
import org.hydraft.dam.model.results.BalanceResult;
import org.hydraft.dam.model.results.PointResult;
import org.hydraft.dam.model.results.SeepageResult;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.section.Soil;
import org.hydraft.dam.model.section.Zone;
import org.hydraft.dam.model.water.FlowNet;
import org.hydraft.dam.model.water.FlowNets;
import org.hydraft.dam.model.water.PorePressure;
import org.hydraft.dam.model.water.PorePressures;
import org.hydraft.model.geometry.PlanPoint;

/** Solves the seepage of each case that has an upstream level and no other source of pore pressure. */
public final class SeepageSolver implements Solver {
    private static final Messages TEXTS = Messages.of(SeepageSolver.class);

    @Override
    public void solve(SolverContext context) {
        Optional<Section> drawn = context.result(Section.KEY);
        if (drawn.isEmpty()) {
            return;
        }
        Section section = drawn.get();
        List<DamCase> cases = context.rows(DamCase.class).stream()
                .filter(each -> PorePressures.areWanted(context, each))
                .toList();
        if (cases.isEmpty() || !isSolvable(context, section, cases)) {
            return;
        }
        int nodes = context.settings(SeepageSettings.class).getMeshNodes();
        Progress progress = context.progress();
        List<Seepage> solutions = cases.stream().map(each -> pools(section, each)).toList().parallelStream()
                .map(pools -> Seepage.solve(section, pools, nodes, Seepage.MOST_ROUNDS, progress))
                .toList();
        Map<String, PorePressure> fields = new HashMap<>();
        Map<String, FlowNet> nets = new HashMap<>();
        for (int i = 0; i < cases.size(); i++) {
            report(context, cases.get(i), solutions.get(i));
            fields.put(cases.get(i).getId(), solutions.get(i));
            nets.put(cases.get(i).getId(), new NetTracer(solutions.get(i)).net());
        }
        context.give(PorePressures.KEY, new PorePressures(fields));
        context.give(FlowNets.KEY, new FlowNets(nets));
        if (section.soils().stream().anyMatch(soil -> soil.seeps() && Double.isNaN(soil.criticalGradient()))) {
            Coefficient.reportUnconfirmed(context, "critical_gradient");
        }
    }

    private static Pools pools(Section section, DamCase loadCase) {
        return new Pools(
                loadCase.getUpstreamLevelM(),
                Objects.requireNonNullElse(loadCase.getDownstreamLevelM(), section.bottomM()),
                section.divideM());
    }

    /** False for a section that is drawn for its crest alone. */
    private static boolean isSolvable(SolverContext context, Section section, List<DamCase> cases) {
        List<Soil> lacking = section.soils().stream()
                .filter(soil -> !soil.drain() && Double.isNaN(soil.permeabilityMps()))
                .toList();
        boolean seeps = section.soils().stream().anyMatch(Soil::seeps);
        boolean neededForSlopes = section.hasStrength()
                && cases.stream().anyMatch(each -> Objects.toString(each.getPorePressureSource(), "seepage")
                        .equals("seepage"));
        boolean neededForNothing = section.hasStrength() || cases.stream().allMatch(each -> each.getWindMps() != null);
        if (!seeps && !neededForSlopes && neededForNothing) {
            context.report(Finding.of(Severity.NOTE, "dam.no_seepage", ElementRef.NONE, TEXTS.text("nothingSeeps")));
            return false;
        }
        List<Fault> faults = new ArrayList<>();
        lacking.forEach(soil -> faults.add(Fault.of(soil.element(), "permeability_mps", TEXTS.text("noPermeability"))));
        if (!seeps && faults.isEmpty()) {
            faults.add(Fault.of(section.soils().get(0).element(), "permeability_mps", TEXTS.text("nothingSeeps")));
        }
        cases.forEach(each -> checkLevels(section, each, faults));
        checkPoints(context, section, faults);
        Refusal.ifAny(faults);
        return true;
    }

    private static void checkLevels(Section section, DamCase loadCase, List<Fault> faults) {
        Pools pools = pools(section, loadCase);
        if (pools.upstreamM() > section.topM()) {
            faults.add(Fault.of(
                    loadCase, "upstream_level_m", TEXTS.text("overtopped", pools.upstreamM(), section.topM())));
        } else if (pools.downstreamM() > pools.upstreamM()) {
            faults.add(Fault.of(
                    loadCase, "upstream_level_m", TEXTS.text("reversed", pools.upstreamM(), pools.downstreamM())));
        }
    }

    private static void checkPoints(SolverContext context, Section section, List<Fault> faults) {
        for (SeepagePoint point : context.rows(SeepagePoint.class)) {
            PlanPoint at = new PlanPoint(point.getXM(), point.getYM());
            if (section.zoneAt(at.xM(), at.yM()).isEmpty()
                    && section.edges().stream().noneMatch(edge -> edge.distanceM(at) < 1e-9)) {
                faults.add(Fault.of(point, "", TEXTS.text("pointOutside", at.xM(), at.yM())));
            }
        }
    }

    private static void report(SolverContext context, DamCase loadCase, Seepage seepage) {
        String id = loadCase.getId();
        double discharge = Math.abs(seepage.inflowM2ps());
        context.add(SeepageResult.TABLE, List.of(new SeepageResult("section", id, discharge, seepage.exitM(), null)));
        context.add(
                BalanceResult.TABLE,
                List.of(new BalanceResult(
                        "section",
                        id,
                        seepage.mesh.nodeCount(),
                        seepage.solution.rounds,
                        seepage.inflowM2ps(),
                        seepage.outflowM2ps(),
                        seepage.converged())));
        context.add(
                PointResult.TABLE,
                context.rows(SeepagePoint.class).stream()
                        .map(point -> at(point, id, seepage))
                        .toList());
        context.summarise(TEXTS.text(
                seepage.converged() ? "summary" : "summaryUnsettled",
                id,
                Unit.M2PS.quantity(discharge),
                discharge * 86_400));
        if (!seepage.converged()) {
            context.report(Finding.of(
                            Severity.ERROR,
                            "dam.seepage_not_converged",
                            ElementRef.of(loadCase),
                            TEXTS.text("notConverged", seepage.solution.rounds))
                    .inCase(id));
        }
        reportFloodedDrain(context, loadCase, seepage);
        StrengthCheck strength = new StrengthCheck(context, id);
        strength.zones(seepage);
        strength.exit(seepage);
        DamSettings settings = context.settings(DamSettings.class);
        if (settings.getBodySoil() != null) {
            HydraulicCheck formula = new HydraulicCheck(context, seepage.section, settings);
            formula.of(loadCase, seepage.pools)
                    .ifPresentOrElse(
                            result -> {
                                context.add(SeepageResult.TABLE, List.of(result));
                                strength.mean(
                                        "hydraulic", formula.body(), Objects.requireNonNull(result.meanGradient()));
                            },
                            () -> context.report(Finding.of(
                                            Severity.NOTE,
                                            "dam.no_hydraulic_check",
                                            ElementRef.of(loadCase),
                                            TEXTS.text("formulaDoesNotApply"))
                                    .inCase(id)));
        }
    }

    private static void reportFloodedDrain(SolverContext context, DamCase loadCase, Seepage seepage) {
        Pools pools = seepage.pools;
        for (Zone zone : seepage.section.zones()) {
            boolean flooded = zone.edges().stream()
                    .map(edge -> edge.at(0.5))
                    .anyMatch(at -> at.xM() < pools.divideM()
                            && at.yM() < pools.upstreamM()
                            && Math.abs(at.yM() - seepage.section.groundM(at.xM())) < 1e-6);
            if (zone.soil().drain() && flooded) {
                context.report(Finding.of(
                                Severity.ERROR,
                                "dam.drain_in_reservoir",
                                zone.element(),
                                TEXTS.text("drainInReservoir", zone.name()))
                        .inCase(loadCase.getId()));
            }
        }
    }

    private static PointResult at(SeepagePoint point, String caseId, Seepage seepage) {
        double phreaticM = seepage.phreaticM(point.getXM());
        return new PointResult(
                point.getId(),
                caseId,
                point.getYM() + Math.max(0, seepage.signedM(point.getXM(), point.getYM())),
                phreaticM == PorePressure.NONE ? null : phreaticM,
                seepage.gradient(point.getXM(), point.getYM()));
    }
}
