package org.hydraft.hydraulics.system;

import java.util.function.DoubleFunction;
import org.hydraft.hydraulics.loss.LinearLoss;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.hydraulics.newton.Slots;

/** A valve whose setting chooses its law. */
class ThrottleGate extends Gate {
    private final DoubleFunction<LinkLoss> lawAt;

    ThrottleGate(Site site, DoubleFunction<LinkLoss> lawAt) {
        super(site);
        this.lawAt = lawAt;
    }

    /** Passes that flow, whatever the heads. */
    static LinkLoss passing(double flowM3ps) {
        return new LinearLoss(-Slots.CLOSED_RESISTANCE * flowM3ps, Slots.CLOSED_RESISTANCE);
    }

    @Override
    Command understood(Command given) {
        return given;
    }

    @Override
    State stateOnCommand() {
        return isSet() ? State.ACTIVE : State.OPEN;
    }

    @Override
    LinkLoss law() {
        return state == State.ACTIVE ? lawAt.apply(command.setting()) : site.open();
    }

    final double openLossM() {
        return Math.abs(site.open().lossM(flowM3ps()));
    }
}
