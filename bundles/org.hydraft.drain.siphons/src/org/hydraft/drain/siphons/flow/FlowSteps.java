package org.hydraft.drain.siphons.flow;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.drain.model.DrainTopic;
import org.hydraft.drain.model.field.Aquifer;
import org.hydraft.drain.model.field.SolvedField;
import org.hydraft.drain.model.field.Well;
import org.hydraft.drain.model.field.WellField;

/** Works out for the note each kind of filter, and shows that the solution holds at the most loaded well. */
final class FlowSteps {
    private static final Messages TEXTS = Messages.of(FlowSteps.class);
    private static final int MOST_TERMS = 15;

    private FlowSteps() {}

    static void record(SolverContext context, SolvedField solved) {
        WellField field = solved.field();
        Aquifer aquifer = field.aquifer();
        Step thickness = context.record(DrainTopic.AQUIFER
                .step(ElementRef.NONE, TEXTS.text("thickness"))
                .given("Z_st", aquifer.staticLevelM(), Unit.M, TEXTS.text("staticLevel"))
                .given("Z_b", aquifer.baseM(), Unit.M, TEXTS.text("base"))
                .calculate("H = Z_st - Z_b", Unit.M));
        Step velocity = context.record(DrainTopic.FILTER
                .step(ElementRef.NONE, TEXTS.text("entranceVelocity"))
                .given("K", aquifer.permeabilityMpd(), Unit.MPD, TEXTS.text("permeability"))
                .calculate("v_f = 65 * K^(1/3)", Unit.MPD.withDecimals(1)));
        Set<List<Double>> kinds = new HashSet<>();
        field.wells().stream()
                .filter(well -> kinds.add(List.of(well.radiusM(), well.filterLengthM())))
                .forEach(well -> filter(context, aquifer, well, thickness, velocity));
        IntStream.range(0, field.wells().size())
                .boxed()
                .max(Comparator.comparingDouble(solved::load))
                .ifPresent(well -> proof(context, solved, well, thickness));
    }

    private static void filter(SolverContext context, Aquifer aquifer, Well well, Step thickness, Step velocity) {
        Step.Builder length = DrainTopic.FILTER.step(well.ref(), TEXTS.text("filterLength"));
        Step filter = context.record(
                Math.abs(well.filterLengthM() - aquifer.filterLengthM()) > 1e-9
                        ? length.state("l_f", well.filterLengthM(), Unit.M)
                        : length.given(thickness)
                                .given("S", aquifer.allowedDrawdownM(), Unit.M, TEXTS.text("allowedDrawdown"))
                                .given("l_1", Aquifer.BLANK_PIPE_M, Unit.M, TEXTS.text("blankPipe"))
                                .given("l_2", Aquifer.SUMP_M, Unit.M, TEXTS.text("sump"))
                                .calculate("l_f = H - S - l_1 - l_2", Unit.M));
        context.record(DrainTopic.FILTER
                .step(well.ref(), TEXTS.text("capacity"))
                .forColumn("capacity_lps")
                .given("r", well.radiusM(), Unit.M, TEXTS.text("radius"))
                .given(filter)
                .given(velocity)
                .calculate("Q_max = 2 * π * r * l_f * v_f / 86.4", Unit.LPS.withDecimals(2)));
    }

    private static void proof(SolverContext context, SolvedField solved, int index, Step thickness) {
        WellField field = solved.field();
        Aquifer aquifer = field.aquifer();
        Well well = field.well(index);
        context.record(DrainTopic.FLOW
                .step(well.pipe().ref(), TEXTS.text("loss"))
                .forColumn("headloss_m")
                .given("L", well.pipe().lengthM(), Unit.M, TEXTS.text("length"))
                .given("q", Math.abs(solved.pipeFlowLps(index)), Unit.LPS, TEXTS.text("pipeFlow"))
                .given("d", well.pipe().boreMm(), Unit.MM, TEXTS.text("bore"))
                .calculate("h = " + Polyethylene.FORMULA, Unit.M));
        List<Integer> near = IntStream.range(0, field.wells().size())
                .filter(other -> aquifer.reach(field.well(other), well.at()) > 0)
                .boxed()
                .toList();
        Step.Builder drawdown =
                DrainTopic.FLOW.step(well.ref(), TEXTS.text("drawdown")).forColumn("drawdown_m");
        context.record(
                near.size() > MOST_TERMS
                        ? drawdown.state("s", solved.drawdownM(index), Unit.M)
                        : drawdown.given(thickness)
                                .given(
                                        "Q_j",
                                        near.stream().map(solved::flowLps).toList(),
                                        Unit.LPS,
                                        TEXTS.text("nearFlows"))
                                .given("R", aquifer.influenceRadiusM(), Unit.M, TEXTS.text("influenceRadius"))
                                .given(
                                        "r_j",
                                        near.stream()
                                                .map(field::well)
                                                .map(other -> Math.max(
                                                        other.radiusM(),
                                                        other.at().distanceM(well.at())))
                                                .toList(),
                                        Unit.M,
                                        TEXTS.text("distances"))
                                .given("K", aquifer.permeabilityMpd(), Unit.MPD, TEXTS.text("permeability"))
                                .calculate("s = H - sqrt(H^2 - 86.4 / (π * K) * sum(Q_j * ln(R / r_j)))", Unit.M));
    }
}
