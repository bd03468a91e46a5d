package org.hydraft.drain.siphons.flow;

import org.hydraft.drain.model.field.Siphon;
import org.hydraft.hydraulics.loss.FullPipe;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.hydraulics.loss.PowerLaw;

/** Friction in polyethylene pipes by Shevelev's law for plastic, with no local losses. */
public final class Polyethylene {
    /** The law as the note prints it, for a flow in l/s and a bore in millimetres. */
    public static final String FORMULA = "0.001052 * L * (q / 1000)^1.774 / (d / 1000)^4.774";

    private static final PowerLaw LAW = new PowerLaw(0.001052, 1.774, 4.774);

    private Polyethylene() {}

    public static LinkLoss loss(Siphon pipe) {
        return LAW.pipe(pipe.boreMm() / 1000, pipe.lengthM(), 1);
    }

    public static double velocityMps(Siphon pipe, double flowLps) {
        return FullPipe.velocityMps(flowLps / 1000, pipe.boreMm() / 1000);
    }
}
