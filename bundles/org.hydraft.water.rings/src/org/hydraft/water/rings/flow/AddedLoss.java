package org.hydraft.water.rings.flow;

import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.water.model.balance.NetworkPipe;
import org.hydraft.water.model.pipes.Bore;
import org.hydraft.water.model.pipes.FrictionLaw;

/** The loss in a pipe by the law of a plug-in. */
record AddedLoss(FrictionLaw law, NetworkPipe pipe, Bore bore) implements LinkLoss {
    private static final double RELATIVE_STEP = 1e-6;

    @Override
    public double lossM(double flowM3ps) {
        if (flowM3ps == 0) {
            return 0;
        }
        double gradient = law.gradient(Math.abs(flowM3ps) / pipe.lines(), bore);
        if (gradient < 0 || Double.isNaN(gradient)) {
            throw new ArithmeticException("the law " + pipe.law() + " gives " + gradient + " in pipe " + pipe.id());
        }
        return Math.copySign(gradient * pipe.ageingFactor() * pipe.lengthM(), flowM3ps);
    }

    @Override
    public double slope(double flowM3ps, double lossM) {
        double stepM3ps = flowM3ps * RELATIVE_STEP;
        return stepM3ps == 0 ? 0 : Math.max(0, (lossM(flowM3ps + stepM3ps) - lossM) / stepM3ps);
    }

    /** At 1 m/s. */
    @Override
    public double typicalFlowM3ps() {
        return pipe.lines() * Math.PI / 4 * bore.innerDiameterM() * bore.innerDiameterM();
    }
}
