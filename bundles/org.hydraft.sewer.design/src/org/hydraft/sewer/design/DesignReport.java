package org.hydraft.sewer.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Unit;
import org.hydraft.hydraulics.gravity.PartFullPipe;
import org.hydraft.sewer.design.rules.Breach;
import org.hydraft.sewer.design.rules.Duty;
import org.hydraft.sewer.design.rules.Joint;
import org.hydraft.sewer.design.rules.Laid;
import org.hydraft.sewer.design.rules.Rule;
import org.hydraft.sewer.design.rules.Rules;
import org.hydraft.sewer.design.rules.Utility;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.network.Manhole;
import org.hydraft.sewer.model.network.Passage;
import org.hydraft.sewer.model.network.UtilityKind;
import org.hydraft.sewer.model.norms.SewerSize;
import org.hydraft.sewer.model.results.CrossingResult;
import org.hydraft.sewer.model.results.ManholeResult;
import org.hydraft.sewer.model.results.ReachFlow;
import org.hydraft.sewer.model.results.ReachResult;

/** Writes a design as result tables, choices and findings. */
final class DesignReport {
    private static final Messages TEXTS = Messages.of(DesignReport.class);
    private static final double LEVEL_SLACK_M = 0.002;

    private final SolverContext context;
    private final Design design;
    private final Rules rules;

    DesignReport(SolverContext context, Design design) {
        this.context = context;
        this.design = design;
        this.rules = design.rules();
    }

    void write() {
        Map<String, ReachFlow> flows = context.resultsById(ReachFlow.TABLE, "");
        Map<String, Joint> joints = new HashMap<>();
        List<ReachResult> reaches = new ArrayList<>();
        List<CrossingResult> crossings = new ArrayList<>();
        for (Laid laid : design.reaches()) {
            Reach reach = laid.duty().reach();
            Joint joint = design.joint(laid);
            joints.put(reach.from().id(), joint);
            reaches.add(result(laid, joint, flows.get(reach.id())));
            laid.duty().utilities().forEach(utility -> crossings.add(crossing(crossings.size() + 1, laid, utility)));
            choose(laid);
            if (joint.isLift()) {
                context.report(Finding.of(
                        Severity.NOTE,
                        "sewer.lift_station",
                        reach.from().element(),
                        TEXTS.text("lift", laid.duty().flowLps(), joint.liftMm() / 1000.0)));
            }
        }
        context.add(ReachResult.TABLE, reaches);
        context.add(
                ManholeResult.TABLE,
                context.rows(Manhole.class).stream()
                        .map(manhole -> {
                            Joint joint = joints.getOrDefault(manhole.getId(), new Joint(0, 0, 0, 0));
                            return new ManholeResult(manhole.getId(), joint.dropMm() / 1000.0, joint.liftMm() / 1000.0);
                        })
                        .toList());
        if (!crossings.isEmpty()) {
            context.add(CrossingResult.TABLE, crossings);
        }
        noteUnconfirmedSizes();
    }

    private ReachResult result(Laid laid, Joint joint, ReachFlow flow) {
        List<Breach> breaches = rules.breaches(laid, joint);
        for (Breach breach : breaches) {
            context.report(Finding.of(
                            Severity.ERROR,
                            "sewer." + breach.rule().code(),
                            laid.duty().reach().element(),
                            TEXTS.text("broken", breach.describe()))
                    .measuring(breach.value(), breach.limit(), breach.unit())
                    .under(breach.rule().clause()));
        }
        String status = breaches.stream()
                .map(Breach::rule)
                .filter(rule -> rule.compareTo(Rule.MAX_VELOCITY) <= 0)
                .map(Rule::code)
                .collect(Collectors.joining(" "));
        PartFullPipe.State state = rules.pipe(laid.diameterMm()).carrying(flow.designFlowLps() / 1000, laid.slope());
        return new ReachResult(
                flow.id(),
                flow.meanFlowLps(),
                flow.peakFactor(),
                flow.designFlowLps(),
                laid.diameterMm(),
                laid.slope(),
                state.velocityMps(),
                state.filling(),
                laid.invertStartM(),
                laid.invertEndM(),
                laid.depthStartM(),
                laid.depthEndM(),
                status.isEmpty() ? "ok" : status);
    }

    private CrossingResult crossing(int number, Laid laid, Utility utility) {
        Reach reach = laid.duty().reach();
        double invertM = reach.between(laid.invertStartM(), laid.invertEndM(), utility.distanceM());
        double underM = utility.bottomM() - invertM - laid.diameterMm() / 1000;
        double overM = invertM - utility.bottomM() - utility.diameterM();
        Passage passage = underM >= overM ? Passage.UNDER : Passage.OVER;
        double clearM = Math.max(underM, overM);
        if (clearM < utility.clearanceM() - LEVEL_SLACK_M) {
            context.report(Finding.of(
                            Severity.ERROR,
                            "sewer.crossing",
                            reach.element(),
                            TEXTS.text("clash", utility.element().id(), clearM, utility.clearanceM()))
                    .measuring(clearM, utility.clearanceM(), Unit.M));
        } else if (passage == Passage.OVER && utility.kind() == UtilityKind.WATER) {
            context.report(Finding.of(
                    Severity.WARNING,
                    "sewer.over_water",
                    reach.element(),
                    TEXTS.text("overWater", utility.element().id())));
        } else if (utility.passage() != Passage.EITHER && utility.passage() != passage) {
            context.report(Finding.of(
                    Severity.ERROR,
                    "sewer.crossing",
                    reach.element(),
                    TEXTS.text("wrongSide", utility.element().id())));
        }
        return new CrossingResult(
                Integer.toString(number),
                reach.id(),
                utility.distanceM(),
                utility.kind().getLiteral(),
                utility.element().table(),
                utility.element().id(),
                1000 * utility.diameterM(),
                utility.bottomM(),
                invertM,
                passage.getLiteral(),
                clearM);
    }

    private void choose(Laid laid) {
        Duty.Locks locks = laid.duty().locks();
        choose(laid, "diameter_mm", locks.diameterMm(), laid.diameterMm());
        choose(laid, "slope", locks.slope(), laid.slope());
        choose(laid, "invert_start_m", locks.invertStartM(), laid.invertStartM());
        choose(laid, "invert_end_m", locks.invertEndM(), laid.invertEndM());
    }

    private void choose(Laid laid, String column, @Nullable Double given, double value) {
        if (given == null) {
            context.choose(new Choice(laid.duty().reach().element(), column, Numbers.exact(value)));
        }
    }

    private void noteUnconfirmedSizes() {
        List<Double> sizesMm = design.reaches().stream()
                .map(Laid::diameterMm)
                .distinct()
                .sorted()
                .filter(size -> rules.limits(size).confirmed().equals("no"))
                .toList();
        if (!sizesMm.isEmpty()) {
            context.report(Finding.of(
                    Severity.NOTE,
                    "sewer.unconfirmed_size",
                    ElementRef.wholeTable(SewerSize.CATALOGUE.name()),
                    TEXTS.text("unconfirmed", sizesMm)));
        }
    }
}
