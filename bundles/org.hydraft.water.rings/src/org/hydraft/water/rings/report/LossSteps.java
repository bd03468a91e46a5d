package org.hydraft.water.rings.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.hydraulics.loss.ShevelevLaw;
import org.hydraft.water.model.balance.CaseFlows;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkPipe;
import org.hydraft.water.model.pipes.Bore;
import org.hydraft.water.model.pipes.Material;
import org.hydraft.water.rings.flow.Laws;

/** Works out the velocity and the loss for the note: of each law, in the pipe of the greatest flow. */
final class LossSteps {
    private static final Messages TEXTS = Messages.of(LossSteps.class);

    private final SolverContext context;
    private final Network network;
    private final CaseFlows flows;

    LossSteps(SolverContext context, Network network, CaseFlows flows) {
        this.context = context;
        this.network = network;
        this.flows = flows;
    }

    void record(List<Bore> bores) {
        for (boolean power : List.of(false, true)) {
            IntStream.range(0, bores.size())
                    .filter(pipe -> network.pipes().get(pipe).followsNorm()
                            && network.pipes().get(pipe).hasPowerLaw() == power
                            && flows.flowsLps()[pipe] != 0)
                    .boxed()
                    .max(Comparator.comparingDouble(pipe -> Math.abs(flows.flowsLps()[pipe])))
                    .ifPresent(pipe ->
                            record(network.pipes().get(pipe), bores.get(pipe), Math.abs(flows.flowsLps()[pipe])));
        }
    }

    private void record(NetworkPipe pipe, Bore bore, double flowLps) {
        double lineM3ps = flowLps / 1000 / pipe.lines();
        Step velocity = context.record(step(pipe, bore, "step.velocity")
                .forColumn("velocity_mps")
                .given("q", lineM3ps, Unit.M3PS, TEXTS.text("term.lineFlow"))
                .calculate("v = 4 * q / (π * d^2)", Unit.MPS));
        Step.Builder loss = step(pipe, bore, "step.loss")
                .given("K_s", pipe.ageingFactor(), Unit.NONE, TEXTS.text("term.ageing"))
                .given("l", pipe.lengthM(), Unit.M, TEXTS.text("term.length"));
        context.record(
                pipe.hasPowerLaw()
                        ? byPower(loss, bore.material(), lineM3ps)
                        : byShevelev(loss, Laws.shevelev(bore.material()), velocity));
    }

    private Step.Builder step(NetworkPipe pipe, Bore bore, String title) {
        return Step.of("water.headloss", pipe.ref(), TEXTS.text(title))
                .inCase(flows.asked().id())
                .given("d", bore.innerDiameterM(), Unit.M.withDecimals(4), TEXTS.text("term.innerDiameter"));
    }

    private static Step byPower(Step.Builder loss, Material material, double lineM3ps) {
        return loss.under(TEXTS.text("clause.powerLaw"))
                .given("k", material.powerK(), Unit.NONE, TEXTS.text("term.coefficient"))
                .given("q", lineM3ps, Unit.M3PS, TEXTS.text("term.lineFlow"))
                .given("β", material.powerBeta(), Unit.NONE, TEXTS.text("term.flowExponent"))
                .given("m", material.powerM(), Unit.NONE, TEXTS.text("term.exponent"))
                .calculate("h = K_s * l * k * q^β / d^m", Unit.M);
    }

    private static Step byShevelev(Step.Builder loss, ShevelevLaw law, Step velocity) {
        boolean quadratic = law.isQuadraticAt(velocity.value());
        return loss.under(TEXTS.text("clause.shevelev"))
                .given("a_1", quadratic ? law.quadraticA1() : law.a1(), Unit.NONE, TEXTS.text("term.a1"))
                .given("a_0", law.a0(), Unit.NONE, TEXTS.text("term.coefficient"))
                .given("c", quadratic ? 0 : law.c(), Unit.MPS.withDecimals(3), TEXTS.text("term.coefficient"))
                .given("m", law.m(), Unit.NONE, TEXTS.text("term.exponent"))
                .given(velocity)
                .calculate("h = K_s * l * a_1 * (a_0 + c / v)^m * v^2 / d^(m + 1)", Unit.M);
    }
}
