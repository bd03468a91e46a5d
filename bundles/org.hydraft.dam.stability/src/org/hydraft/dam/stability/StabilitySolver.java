package org.hydraft.dam.stability;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.dam.model.Clauses;
import org.hydraft.dam.model.Coefficient;
import org.hydraft.dam.model.Topics;
import org.hydraft.dam.model.Worksheet;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.input.SlopeSide;
import org.hydraft.dam.model.results.ClassResult;
import org.hydraft.dam.model.results.NoncircularResult;
import org.hydraft.dam.model.results.StabilityResult;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.section.Soil;
import org.hydraft.dam.model.slope.SliceMethod;
import org.hydraft.dam.model.slope.SlidingMass;
import org.hydraft.dam.model.slope.Slip;
import org.hydraft.dam.model.slope.SlipCircle;
import org.hydraft.dam.model.slope.SlopeCase;
import org.hydraft.dam.model.slope.SlopeCases;
import org.hydraft.dam.stability.Analysis.Broken;
import org.hydraft.dam.stability.Analysis.Method;
import org.hydraft.dam.stability.search.Slope;

/** Gives each case its factors of safety, on its own circle or on the critical surfaces. */
public final class StabilitySolver implements Solver {
    private static final Messages TEXTS = Messages.of(StabilitySolver.class);

    @Override
    public void solve(SolverContext context) {
        context.result(Section.KEY).ifPresent(section -> {
            List<String> lacking = section.soils().stream()
                    .filter(soil -> Double.isNaN(soil.frictionDeg()))
                    .map(Soil::id)
                    .toList();
            if (lacking.isEmpty()) {
                solve(context, section);
            } else if (lacking.size() < section.soils().size()) {
                context.report(Finding.of(
                        Severity.WARNING,
                        "dam.no_stability",
                        new ElementRef("dam_soils", lacking.get(0)),
                        TEXTS.text("noFriction", lacking)));
            }
        });
    }

    private static void solve(SolverContext context, Section section) {
        List<DamCase> cases = context.rows(DamCase.class);
        if (cases.isEmpty()) {
            context.report(Finding.of(
                    Severity.NOTE, "dam.no_stability", ElementRef.wholeTable("dam_cases"), TEXTS.text("noCases")));
            return;
        }
        List<Fault> faults = new ArrayList<>();
        section.soils().stream()
                .filter(soil -> Double.isNaN(soil.unitWeightKnm3()))
                .forEach(soil -> faults.add(Fault.of(soil.element(), "unit_weight_knm3", TEXTS.text("noUnitWeight"))));
        Map<String, SlopeCase> solved = new HashMap<>();
        for (int i = 0; i < cases.size(); i++) {
            DamCase loadCase = cases.get(i);
            context.progress().report(TEXTS.text("searching", loadCase.getId()), (double) i / cases.size());
            try {
                checkCircle(loadCase);
                Optional<CaseWater> water = CaseWater.of(context, section, loadCase);
                if (water.isEmpty()) {
                    new Verdict(context, loadCase).noSeepage();
                } else if (section.soils().stream().noneMatch(soil -> Double.isNaN(soil.unitWeightKnm3()))) {
                    solved.put(loadCase.getId(), solve(context, section, loadCase, water.get()));
                }
            } catch (Refusal refusal) {
                faults.addAll(refusal.faults());
            }
        }
        Refusal.ifAny(faults);
        context.give(SlopeCases.KEY, new SlopeCases(solved));
        Coefficient.reportUnconfirmed(context, "reliability", "combination", "simplified_method");
    }

    private static void checkCircle(DamCase loadCase) {
        long given = Stream.of(loadCase.getCentreXM(), loadCase.getCentreYM(), loadCase.getRadiusM())
                .filter(Objects::nonNull)
                .count();
        if (given % 3 != 0) {
            throw Refusal.badInput(Fault.of(loadCase, "radius_m", TEXTS.text("partOfCircle")));
        }
    }

    private static SlopeCase solve(SolverContext context, Section section, DamCase loadCase, CaseWater water) {
        List<Method> methods = methods(context, loadCase);
        Analysis analysis =
                new Analysis(new Slope(section, water.field(), loadCase.getSlope() == SlopeSide.LEFT), methods);
        Optional<SlipCircle> given = SlipCircle.of(loadCase);
        given.ifPresent(circle -> checkSlides(analysis, loadCase, circle));
        List<Slip> circles = given.map(analysis::on)
                .orElseGet(() -> analysis.searchCircles(loadCase.getMinDepthM(), context.progress()));
        List<Broken> broken = given.isPresent()
                ? List.of()
                : analysis.searchPolylines(circles, loadCase.getMinDepthM(), context.progress());
        context.add(
                StabilityResult.TABLE,
                circles.stream().map(slip -> row(loadCase, slip)).toList());
        context.add(
                NoncircularResult.TABLE,
                broken.stream().map(each -> row(loadCase, each)).toList());
        SlopeCase result = new SlopeCase(
                water.source(),
                water.field(),
                Stream.concat(circles.stream(), broken.stream().map(Broken::slip))
                        .toList(),
                analysis::on);
        new Verdict(context, loadCase).report(result, methods);
        return result;
    }

    private static void checkSlides(Analysis analysis, DamCase loadCase, SlipCircle circle) {
        SlidingMass mass = analysis.massOf(circle)
                .orElseThrow(() -> Refusal.badInput(Fault.of(loadCase, "radius_m", TEXTS.text("noSlipSurface"))));
        if (!(mass.drivingKn() > 1e-9)) {
            throw Refusal.badInput(Fault.of(
                    loadCase,
                    "slope",
                    TEXTS.text("wrongWay", loadCase.getSlope().getLiteral())));
        }
    }

    private static List<Method> methods(SolverContext context, DamCase loadCase) {
        double combination = Coefficient.read(
                context, "combination", loadCase.getCombination().getValue() + 1);
        Worksheet sheet = new Worksheet(context, TEXTS, Topics.STABILITY)
                .inCase(loadCase.getId())
                .under(Clauses.EARTH_DAMS)
                .given("reliability", "γ_n", ClassResult.reliability(context), Unit.NONE)
                .given("combination", "γ_lc", combination, Unit.NONE)
                .given("simplified", "γ_c", Coefficient.read(context, "simplified_method", 0), Unit.NONE);
        double rigorous = sheet.calculate("required", "F_1 = γ_n * γ_lc", Unit.NONE);
        double simplified = sheet.calculate("requiredSimplified", "F_2 = F_1 / γ_c", Unit.NONE);
        return context.extensions().at(SliceMethod.POINT).stream()
                .map(extension -> {
                    SliceMethod method = extension.create(SliceMethod.class);
                    return new Method(extension.id(), method, method.isRigorous() ? rigorous : simplified);
                })
                .toList();
    }

    private static StabilityResult row(DamCase loadCase, Slip slip) {
        SlipCircle circle = slip.circle().orElseThrow();
        return new StabilityResult(
                slip.methodId(),
                loadCase.getId(),
                slip.factor(),
                circle.centreXM(),
                circle.centreYM(),
                circle.radiusM(),
                slip.requiredFactor(),
                slip.ok(),
                slip.equilibrium().intersliceRatio());
    }

    private static NoncircularResult row(DamCase loadCase, Broken broken) {
        Slip slip = broken.slip();
        return new NoncircularResult(
                slip.methodId(),
                loadCase.getId(),
                slip.factor(),
                slip.requiredFactor(),
                slip.ok(),
                slip.equilibrium().intersliceRatio(),
                broken.vertices().toString());
    }
}
