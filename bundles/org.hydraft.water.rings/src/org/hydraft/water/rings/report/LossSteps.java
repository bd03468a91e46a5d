package org.hydraft.water.rings.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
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

/** Works out the velocity and the loss of any pipe on demand, and for the note in the greatest flow of each law. */
final class LossSteps {
    private static final Messages TEXTS = Messages.of(LossSteps.class);

    private final Network network;
    private final CaseFlows flows;
    private final List<Bore> bores;

    LossSteps(Network network, CaseFlows flows, List<Bore> bores) {
        this.network = network;
        this.flows = flows;
        this.bores = bores;
    }

    void addTo(SolverContext context) {
        List<Integer> recorded = Stream.of(false, true)
                .flatMap(power -> flowing()
                        .filter(pipe -> network.pipes().get(pipe).hasPowerLaw() == power)
                        .max(Comparator.comparingDouble(pipe -> Math.abs(flows.flowsLps()[pipe])))
                        .stream())
                .toList();
        recorded.stream().flatMap(this::stepsOf).forEach(context::record);
        context.explain(element -> flowing()
                .filter(pipe -> network.pipes().get(pipe).ref().equals(element) && !recorded.contains(pipe))
                .flatMap(this::stepsOf)
                .toList());
    }

    private Stream<Integer> flowing() {
        return IntStream.range(0, bores.size())
                .filter(pipe -> network.pipes().get(pipe).followsNorm() && flows.flowsLps()[pipe] != 0)
                .boxed();
    }

    private Stream<Step> stepsOf(int index) {
        NetworkPipe pipe = network.pipes().get(index);
        Bore bore = bores.get(index);
        double lineM3ps = Math.abs(flows.flowsLps()[index]) / 1000 / pipe.lines();
        Step velocity = step(pipe, bore, "step.velocity")
                .forColumn("velocity_mps")
                .given("q", lineM3ps, Unit.M3PS, TEXTS.text("term.lineFlow"))
                .calculate("v = 4 * q / (π * d^2)", Unit.MPS);
        Step.Builder loss = step(pipe, bore, "step.loss")
                .forColumn("headloss_m")
                .given("K_s", pipe.ageingFactor(), Unit.NONE, TEXTS.text("term.ageing"))
                .given("l", pipe.lengthM(), Unit.M, TEXTS.text("term.length"));
        return Stream.of(
                velocity,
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
