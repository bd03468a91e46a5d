package org.hydraft.hydraulics.system;

import java.util.Optional;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.hydraulics.newton.Newton;
import org.hydraft.hydraulics.newton.Slots;

/**
 * A reducing or a sustaining valve. While it is active it holds the head of one of its ends, and passes what that node
 * was found to need in the step before.
 */
final class PressureGate extends ThrottleGate {
    private final boolean sustains;
    private final double elevationM;
    private double passedM3ps;

    /** @param elevationM of the node that it holds */
    PressureGate(Site site, boolean sustains, double elevationM) {
        super(site, ThrottleGate::passing);
        this.sustains = sustains;
        this.elevationM = elevationM;
    }

    int heldIndex() {
        return sustains ? site.from() : site.to();
    }

    private double targetM() {
        return elevationM + command.setting();
    }

    private boolean isActive() {
        return state == State.ACTIVE && !isClosed();
    }

    /** Of several valves at one node, that which opens first holds it. */
    void hold() {
        double heldM = site.newton().heldM(heldIndex());
        if (isActive() && (Double.isNaN(heldM) || (sustains ? targetM() < heldM : targetM() > heldM))) {
            site.newton().hold(heldIndex(), targetM());
        }
    }

    @Override
    LinkLoss law() {
        if (state != State.ACTIVE) {
            return site.open();
        }
        passedM3ps = flowM3ps();
        return passing(passedM3ps);
    }

    /** Balances the node that it holds, and returns by how much its flow changes. */
    double balance() {
        Newton newton = site.newton();
        if (!isActive() || newton.heldM(heldIndex()) != targetM()) {
            return 0;
        }
        double neededM3ps = flowM3ps() + (sustains ? 1 : -1) * newton.surplusM3ps(heldIndex());
        double changeM3ps = Math.abs(neededM3ps - passedM3ps);
        pass(neededM3ps);
        return changeM3ps;
    }

    private void pass(double flowM3ps) {
        passedM3ps = flowM3ps;
        site.newton().setFlow(site.branch(), flowM3ps + fallM() / Slots.CLOSED_RESISTANCE);
        site.newton().setLaw(site.branch(), passing(flowM3ps));
    }

    /** A sustaining valve is a reducing one seen from behind, with all heads negated. */
    @Override
    State next() {
        if (!isSet()) {
            return state;
        }
        int sign = sustains ? -1 : 1;
        double heldM = sign * (site.newton().headM(heldIndex()) - targetM());
        double freeM = heldM + fallM();
        if (state == State.SHUT) {
            return afterShut(freeM, heldM);
        }
        if ((state == State.ACTIVE ? passedM3ps : flowM3ps()) < -FLOW_MARGIN_M3PS) {
            return State.SHUT;
        }
        if (state == State.ACTIVE) {
            return afterActive(freeM, heldM);
        }
        return state == State.OPEN && heldM > HEAD_MARGIN_M ? State.ACTIVE : state;
    }

    private static State afterShut(double freeM, double heldM) {
        if (freeM > HEAD_MARGIN_M && heldM < -HEAD_MARGIN_M) {
            return State.ACTIVE;
        }
        return freeM <= HEAD_MARGIN_M && freeM > heldM + HEAD_MARGIN_M ? State.OPEN : State.SHUT;
    }

    /** The held head misses the target only where a tank or another valve sets it. */
    private State afterActive(double freeM, double heldM) {
        if (heldM > HEAD_MARGIN_M) {
            return State.SHUT;
        }
        return heldM < -HEAD_MARGIN_M || freeM - openLossM() < -HEAD_MARGIN_M ? State.OPEN : State.ACTIVE;
    }

    /** Once all else has settled. Returns whether it had to open. */
    boolean relieve() {
        boolean starves = sustains && !isToldClosed() && (state == State.SHUT || isActive()) && fallM() > STARVED_M;
        if (starves) {
            enter(State.FORCED_OPEN);
        }
        return starves;
    }

    @Override
    void prepare() {
        super.prepare();
        if (state == State.FORCED_OPEN) {
            enter(State.OPEN);
        }
    }

    @Override
    boolean isOneWay() {
        return isSet();
    }

    @Override
    void copy(Gate same) {
        super.copy(same);
        if (isActive() && same instanceof PressureGate valve) {
            pass(valve.passedM3ps);
        }
    }

    @Override
    Optional<Trouble.Kind> trouble() {
        return state == State.FORCED_OPEN ? Optional.of(Trouble.Kind.VALVE_FORCED_OPEN) : Optional.empty();
    }
}
