package org.hydraft.water.rings.flow;

import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.hydraulics.loss.ChezyManning;
import org.hydraft.hydraulics.loss.DarcyWeisbach;
import org.hydraft.hydraulics.loss.Feet;
import org.hydraft.hydraulics.loss.HazenWilliams;
import org.hydraft.hydraulics.loss.HeadLossLaw;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.hydraulics.loss.PowerLaw;
import org.hydraft.hydraulics.loss.ShevelevLaw;
import org.hydraft.hydraulics.loss.WithMinorLoss;
import org.hydraft.water.model.balance.Friction;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkPipe;
import org.hydraft.water.model.pipes.Bore;
import org.hydraft.water.model.pipes.FrictionLaw;
import org.hydraft.water.model.pipes.Material;

/** The law of head loss that a pipe asks for, with the coefficients of its material. */
public final class Laws {
    private Laws() {}

    public static LinkLoss lossOf(NetworkPipe pipe, Bore bore) {
        LinkLoss friction = frictionOf(pipe, bore);
        double coefficient = pipe.friction().minorLoss() / (pipe.lines() * pipe.lines());
        return coefficient == 0
                ? friction
                : new WithMinorLoss(
                        friction,
                        new Feet(pipe.friction().cubicFootM3()).minorResistance(coefficient, bore.innerDiameterM()));
    }

    static LinkLoss frictionOf(NetworkPipe pipe, Bore bore) {
        Friction friction = pipe.friction();
        Feet feet = new Feet(friction.cubicFootM3());
        FrictionLaw added = pipe.addedLaw();
        if (added != null) {
            return new AddedLoss(added, pipe, bore);
        }
        Material material = bore.material();
        HeadLossLaw law =
                switch (pipe.law()) {
                    case Friction.HAZEN_WILLIAMS -> new HazenWilliams(friction.roughness(), feet);
                    case Friction.DARCY_WEISBACH ->
                        new DarcyWeisbach(
                                friction.roughness() / 1000, friction.viscosity() * Friction.VISCOSITY_M2PS, feet);
                    case Friction.CHEZY_MANNING -> new ChezyManning(friction.roughness(), feet);
                    default ->
                        pipe.hasPowerLaw()
                                ? new PowerLaw(material.powerK(), material.powerBeta(), material.powerM())
                                : shevelev(material);
                };
        return law.pipe(bore.innerDiameterM(), pipe.ageingFactor() * pipe.lengthM(), pipe.lines());
    }

    public static LinkLoss[] lossesOf(Network network, List<Bore> bores) {
        return IntStream.range(0, bores.size())
                .mapToObj(pipe -> lossOf(network.pipes().get(pipe), bores.get(pipe)))
                .toArray(LinkLoss[]::new);
    }

    public static ShevelevLaw shevelev(Material material) {
        Double quadraticA1 = material.quadraticA1();
        return new ShevelevLaw(
                material.shevelevM(),
                material.shevelevA0(),
                material.shevelevA1(),
                material.shevelevC(),
                quadraticA1 == null ? 0 : quadraticA1);
    }
}
