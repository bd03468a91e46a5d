package org.hydraft.drain.siphons.flow;

import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.drain.model.DrainTopic;
import org.hydraft.drain.model.field.Chamber;
import org.hydraft.drain.model.field.SolvedField;
import org.hydraft.drain.model.network.DrainSettings;
import org.hydraft.drain.model.results.CollectorResult;

/** What follows from the level in a chamber: the highest crown of its siphons, its floor and its least side. */
public final class ChamberLevels {
    /** The loss in a siphon's falling leg. */
    public static final double FALLING_LEG_M = 0.1;

    private static final Messages TEXTS = Messages.of(ChamberLevels.class);

    private ChamberLevels() {}

    /** The diameter of the bell on a suction pipe. */
    public static double bellM(double suctionMm) {
        return 2 * suctionMm / 1000;
    }

    static CollectorResult of(SolverContext context, SolvedField solved, int index) {
        Chamber chamber = solved.field().chambers().get(index);
        double levelM = solved.chamberLevelM(index);
        Step crown = context.record(DrainTopic.SIPHON
                .step(chamber.ref(), TEXTS.text("maxCrown"))
                .forColumn("max_crown_m")
                .given("Z_ch", levelM, Unit.M, TEXTS.text("chamberLevel"))
                .given(
                        "H_vac",
                        context.settings(DrainSettings.class).getAllowedVacuumM(),
                        Unit.M,
                        TEXTS.text("allowedVacuum"))
                .calculate("Z_max = Z_ch + H_vac - " + FALLING_LEG_M, Unit.M));
        Double suctionMm = chamber.suctionMm();
        Double groundM = chamber.groundM();
        if (suctionMm == null || groundM == null) {
            return new CollectorResult(
                    chamber.id(), solved.chamberFlowLps(index), levelM, crown.value(), null, null, null);
        }
        Step bell = context.record(step(chamber, "bell", "")
                .given("d_s", suctionMm, Unit.MM, TEXTS.text("suction"))
                .calculate("B = 2 * d_s / 1000", Unit.M));
        Step floor = context.record(step(chamber, "floor", "floor_m")
                .given("Z_ch", levelM, Unit.M, TEXTS.text("chamberLevel"))
                .given(bell)
                .calculate("Z_f = Z_ch - 2 * B - max(0.8 * B, 0.5)", Unit.M));
        Step depth = context.record(step(chamber, "depth", "depth_m")
                .given("Z", groundM, Unit.M, TEXTS.text("ground"))
                .given(floor)
                .calculate("H_ch = Z - Z_f", Unit.M));
        if (levelM >= groundM) {
            throw Refusal.badInput(
                    Fault.of(chamber.ref(), "ground_m", TEXTS.text("flooded", chamber.id(), levelM, groundM)));
        }
        Step side = context.record(
                step(chamber, "minSide", "min_side_m").given(bell).calculate("a_min = 5 * B", Unit.M));
        return new CollectorResult(
                chamber.id(),
                solved.chamberFlowLps(index),
                levelM,
                crown.value(),
                floor.value(),
                depth.value(),
                side.value());
    }

    private static Step.Builder step(Chamber chamber, String title, String column) {
        return DrainTopic.STATION.step(chamber.ref(), TEXTS.text(title)).forColumn(column);
    }
}
