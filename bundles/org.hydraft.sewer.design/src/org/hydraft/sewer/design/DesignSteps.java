package org.hydraft.sewer.design;

import java.util.Collections;
import java.util.Comparator;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.hydraulics.gravity.PartFullPipe;
import org.hydraft.sewer.design.rules.Joint;
import org.hydraft.sewer.design.rules.Laid;
import org.hydraft.sewer.design.rules.Rule;
import org.hydraft.sewer.design.rules.Rules;
import org.hydraft.sewer.model.norms.SewerNorms;

/** Records for the note how the figures of a design follow from its sizes and slopes. */
final class DesignSteps {
    private static final Messages TEXTS = Messages.of(DesignSteps.class);
    private static final Unit FINE_M = Unit.M.withDecimals(3);
    private static final Unit MONEY = Unit.NONE.withDecimals(0);

    private final SolverContext context;
    private final Design design;
    private final Rules rules;

    DesignSteps(SolverContext context, Design design) {
        this.context = context;
        this.design = design;
        this.rules = design.rules();
    }

    /** The reach with the largest flow stands for all. */
    void record() {
        Laid largest = Collections.max(
                design.reaches(), Comparator.comparingDouble(laid -> laid.duty().flowLps()));
        leastDepth(largest);
        if (largest.duty().flowLps() > 0) {
            hydraulics(largest);
        }
        cost();
    }

    private void leastDepth(Laid laid) {
        context.record(Step.of("sewer.depths", laid.duty().reach().element(), TEXTS.text("leastDepth"))
                .given("h_f", rules.settings().getFrostDepthM(), Unit.M, TEXTS.text("frost"))
                .given("a", SewerNorms.aboveFrostM(laid.diameterMm()), Unit.M, TEXTS.text("aboveFrost"))
                .given("D", laid.diameterMm() / 1000, FINE_M, TEXTS.text("diameter"))
                .under(Rule.MIN_DEPTH.clause())
                .calculate("h_min = max(h_f - a, 0.7 + D)", Unit.M));
    }

    private void hydraulics(Laid laid) {
        PartFullPipe pipe = rules.pipe(laid.diameterMm());
        double filling =
                pipe.carrying(laid.duty().flowLps() / 1000, laid.slope()).filling();
        if (filling >= 1) {
            return;
        }
        context.record(step(laid, "filling").forColumn("filling").state("f", filling, Unit.NONE.withDecimals(3)));
        Step radius =
                context.record(step(laid, "radius").state("R", pipe.hydraulicRadiusM(filling), Unit.M.withDecimals(4)));
        Step power = context.record(step(laid, "power")
                .given("n", pipe.roughness(), Unit.NONE, TEXTS.text("roughness"))
                .given(radius)
                .calculate("y = 2.5 * sqrt(n) - 0.13 - 0.75 * sqrt(R) * (sqrt(n) - 0.1)", Unit.NONE));
        Step velocity = context.record(step(laid, "velocity")
                .forColumn("velocity_mps")
                .given(radius)
                .given(power)
                .given("n", pipe.roughness(), Unit.NONE, TEXTS.text("roughness"))
                .given("i", laid.slope(), Unit.NONE, TEXTS.text("slope"))
                .calculate("v = R ^ y / n * sqrt(R * i)", Unit.MPS));
        context.record(step(laid, "carried")
                .given("A", pipe.areaM2(filling), Unit.M2.withDecimals(4), TEXTS.text("area"))
                .given(velocity)
                .calculate("q = 1000 * A * v", Unit.LPS.withDecimals(2)));
    }

    private static Step.Builder step(Laid laid, String title) {
        return Step.of("sewer.hydraulics", laid.duty().reach().element(), TEXTS.text(title));
    }

    private void cost() {
        double pipes = 0;
        double lifts = 0;
        int drops = 0;
        for (Laid laid : design.reaches()) {
            Joint joint = design.joint(laid);
            pipes += laid.cost(rules);
            drops += joint.drops();
            lifts += joint.isLift() ? joint.cost(rules, laid.duty().flowLps()) : 0;
        }
        context.record(Step.of("sewer.cost", ElementRef.NONE, TEXTS.text("cost"))
                .given("C_p", pipes, MONEY, TEXTS.text("cost.pipes"))
                .given("n_d", drops, MONEY, TEXTS.text("cost.drops"))
                .given("c_d", rules.settings().getDropCost(), MONEY, TEXTS.text("cost.drop"))
                .given("C_s", lifts, MONEY, TEXTS.text("cost.lifts"))
                .calculate("C = C_p + n_d * c_d + C_s", MONEY));
    }
}
