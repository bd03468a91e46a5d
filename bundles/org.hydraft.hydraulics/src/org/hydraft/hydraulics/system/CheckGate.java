package org.hydraft.hydraulics.system;

/** A pipe that closes on reverse flow or head, and opens on forward head. */
final class CheckGate extends Gate {
    CheckGate(Site site) {
        super(site);
    }

    @Override
    State next() {
        if (fallM() < -HEAD_MARGIN_M || flowM3ps() < -FLOW_MARGIN_M3PS) {
            return State.SHUT;
        }
        return fallM() > HEAD_MARGIN_M ? State.OPEN : state;
    }

    @Override
    boolean isOneWay() {
        return true;
    }
}
