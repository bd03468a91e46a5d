package org.hydraft.sewer.design;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Step;
import org.hydraft.core.survey.Terrain;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.sewer.design.rules.Duty;
import org.hydraft.sewer.design.rules.Rules;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.layout.SewerTree;
import org.hydraft.sewer.model.network.SewerPipe;
import org.hydraft.sewer.model.network.YardSewer;
import org.hydraft.sewer.model.results.ReachFlow;

/** Reads from the project what each reach has to do. */
final class Duties {
    private static final Messages TEXTS = Messages.of(Duties.class);
    private static final double SAME_LEVEL_M = 0.0005;

    private static final double SAMPLE_M = 2;
    private static final int MOST_SAMPLES = 500;

    /** A slighter dip is rounding on a straight slope. */
    private static final double LEAST_DIP_M = 1e-6;

    private Duties() {}

    /** By the id of the reach. */
    static Map<String, Duty> of(SolverContext context, SewerTree tree, Rules rules) {
        Map<String, ReachFlow> flows = context.resultsById(ReachFlow.TABLE, "");
        List<Fault> faults = new ArrayList<>();
        Map<String, Double> yardCrownsM = new HashMap<>();
        for (YardSewer yard : context.rows(YardSewer.class)) {
            yardCrownsM.merge(yard.getManhole().getId(), crownDepthM(context, yard, rules), Math::max);
        }
        Crossings crossings = new Crossings(context);
        Map<String, Duty> duties = new HashMap<>();
        for (SewerPipe pipe : context.rows(SewerPipe.class)) {
            Reach reach = tree.leaving(pipe.getFrom().getId()).orElseThrow();
            Duty.Locks locks = new Duty.Locks(
                    pipe.getDiameterMm(), pipe.getSlope(), pipe.getInvertStartM(), invertEndM(pipe, faults));
            duties.put(
                    reach.id(),
                    new Duty(
                            reach,
                            flows.get(reach.id()).designFlowLps(),
                            locks,
                            pipe.getFrom().getStartDepthM(),
                            yardCrownsM.getOrDefault(reach.from().id(), 0.0),
                            crossings.of(reach, faults),
                            rules.settings().isCoverBetweenManholes()
                                    ? hollows(reach, context.survey().terrain())
                                    : List.of()));
        }
        Refusal.ifAny(faults);
        return duties;
    }

    /** A straight pipe is covered everywhere if it is at the corners of the lower convex hull of the ground. */
    private static List<Duty.Hollow> hollows(Reach reach, Terrain terrain) {
        int samples = (int) Math.min(MOST_SAMPLES, Math.ceil(reach.lengthM() / SAMPLE_M));
        List<Duty.Hollow> hull = new ArrayList<>();
        for (int i = 0; i <= samples; i++) {
            double distanceM = reach.lengthM() * i / samples;
            Duty.Hollow next = new Duty.Hollow(distanceM, reach.groundM(distanceM, terrain));
            while (hull.size() > 1 && dipM(hull.get(hull.size() - 2), hull.get(hull.size() - 1), next) < LEAST_DIP_M) {
                hull.remove(hull.size() - 1);
            }
            hull.add(next);
        }
        return List.copyOf(hull.subList(1, hull.size() - 1));
    }

    private static double dipM(Duty.Hollow before, Duty.Hollow at, Duty.Hollow after) {
        double share = (at.distanceM() - before.distanceM()) / (after.distanceM() - before.distanceM());
        return before.groundM() + share * (after.groundM() - before.groundM()) - at.groundM();
    }

    private static @Nullable Double invertEndM(SewerPipe pipe, List<Fault> faults) {
        Double ownM = pipe.getInvertEndM();
        Double outfallM = pipe.getTo().getOutfallInvertM();
        if (ownM != null && outfallM != null && Math.abs(ownM - outfallM) > SAME_LEVEL_M) {
            faults.add(Fault.of(
                    pipe, "invert_end_m", TEXTS.text("twoLevels", pipe.getTo().getId(), outfallM)));
        }
        return ownM == null ? outfallM : ownM;
    }

    /** The street sewer joins it crown to crown, so its start depth is this and its own diameter. */
    private static double crownDepthM(SolverContext context, YardSewer yard, Rules rules) {
        double streetM = context.survey().groundM(yard.getManhole());
        return context.record(Step.of("sewer.depths", ElementRef.of(yard), TEXTS.text("yard"))
                        .given(
                                "h",
                                Objects.requireNonNullElse(yard.getDepthM(), rules.leastDepthM(yard.getDiameterMm())),
                                Unit.M,
                                TEXTS.text("yard.depth"))
                        .given("i", yard.getSlope(), Unit.NONE, TEXTS.text("yard.slope"))
                        .given("L", yard.getLengthM(), Unit.M, TEXTS.text("yard.length"))
                        .given("Z_s", streetM, Unit.M, TEXTS.text("yard.street"))
                        .given(
                                "Z_y",
                                Objects.requireNonNullElse(yard.getGroundM(), streetM),
                                Unit.M,
                                TEXTS.text("yard.ground"))
                        .given("d", yard.getDiameterMm() / 1000, Unit.M, TEXTS.text("yard.diameter"))
                        .calculate("H_c = h + i * L + (Z_s - Z_y) - d", Unit.M))
                .value();
    }
}
