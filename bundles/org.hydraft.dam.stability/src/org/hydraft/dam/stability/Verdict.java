package org.hydraft.dam.stability;

import java.util.List;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.dam.model.Clauses;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.slope.Slip;
import org.hydraft.dam.model.slope.SlipCircle;
import org.hydraft.dam.model.slope.SlopeCase;
import org.hydraft.dam.model.water.PorePressures;
import org.hydraft.dam.stability.Analysis.Method;

/** The findings and the summary of one case's stability. */
record Verdict(SolverContext context, DamCase loadCase) {
    private static final Messages TEXTS = Messages.of(Verdict.class);
    private static final double SKIN_M = 0.3;

    private Finding finding(Severity severity, String rule, Text message) {
        return Finding.of(severity, rule, ElementRef.of(loadCase), message).inCase(loadCase.getId());
    }

    void noSeepage() {
        context.report(finding(Severity.ERROR, "dam.no_stability", TEXTS.text("noSeepage")));
    }

    void report(SlopeCase result, List<Method> methods) {
        Optional<Slip> governing = result.governing();
        if (governing.isEmpty()) {
            context.report(finding(
                    Severity.ERROR,
                    "dam.no_stability",
                    TEXTS.text("nothingSlides", loadCase.getSlope().getLiteral())));
            return;
        }
        Slip worst = governing.get();
        Text shape = shapeOf(worst);
        context.summarise(TEXTS.text(
                result.water().converged() ? "summary" : "summaryUnsettled",
                loadCase.getId(),
                worst.factor(),
                worst.requiredFactor(),
                worst.method().label(),
                shape));
        if (!result.water().converged()) {
            context.report(finding(Severity.ERROR, "dam.stability_not_converged", TEXTS.text("waterUnsettled")));
        }
        if (!worst.ok()) {
            context.report(finding(
                            Severity.ERROR,
                            "dam.slope_unstable",
                            TEXTS.text(
                                    "unstable",
                                    worst.factor(),
                                    worst.requiredFactor(),
                                    worst.method().label(),
                                    shape))
                    .measuring(worst.factor(), worst.requiredFactor(), Unit.NONE)
                    .under(Clauses.EARTH_DAMS));
        }
        if (worst.mass().depthM() < SKIN_M && SlipCircle.of(loadCase).isEmpty()) {
            context.report(finding(
                    Severity.NOTE,
                    "dam.skin_slide",
                    TEXTS.text("skinSlide", worst.mass().depthM())));
        }
        methods.forEach(method -> reportOn(method, result, worst));
        reportUnusedWater();
    }

    private static Text shapeOf(Slip slip) {
        if (slip.mass().depthM() < SKIN_M) {
            return TEXTS.text("skin");
        }
        return TEXTS.text(slip.circle().isPresent() ? "circular" : "noncircular");
    }

    private void reportOn(Method method, SlopeCase result, Slip worst) {
        Text name = method.method().label();
        List<Slip> own = result.slips().stream()
                .filter(slip -> slip.methodId().equals(method.id()))
                .toList();
        if (own.isEmpty()) {
            context.report(finding(Severity.WARNING, "dam.stability_not_converged", TEXTS.text("notConverged", name)));
            return;
        }
        Slip slip = own.get(0);
        if (!slip.method().trusts(slip.mass(), slip.equilibrium())) {
            context.report(finding(Severity.WARNING, "dam.steep_toe", TEXTS.text("steepToe", name)));
        } else if (worst.ok() && !slip.ok()) {
            context.report(finding(
                            Severity.NOTE,
                            "dam.simplified_method_low",
                            TEXTS.text("simplifiedLow", name, slip.factor(), slip.requiredFactor()))
                    .measuring(slip.factor(), slip.requiredFactor(), Unit.NONE));
        } else if (own.size() == 1
                && slip.method().isRigorous()
                && SlipCircle.of(loadCase).isEmpty()) {
            context.report(finding(Severity.WARNING, "dam.no_noncircular", TEXTS.text("noNoncircular", name)));
        }
    }

    private void reportUnusedWater() {
        if (loadCase.getPorePressureSource() != null) {
            return;
        }
        boolean hasRatio = loadCase.getPorePressureRatio() != null;
        boolean hasLine = !PorePressures.lineOf(context, loadCase).isEmpty();
        if (hasRatio && hasLine) {
            context.report(finding(Severity.WARNING, "dam.unused_water", TEXTS.text("ratioAndLine")));
        } else if (!hasLine && loadCase.getUpstreamLevelM() == null && loadCase.getDownstreamLevelM() != null) {
            context.report(finding(Severity.WARNING, "dam.unused_water", TEXTS.text("tailwaterAlone")));
        }
    }
}
