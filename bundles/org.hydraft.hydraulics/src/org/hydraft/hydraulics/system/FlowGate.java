package org.hydraft.hydraulics.system;

import java.util.Optional;

/** Passes its setting; it stands open, to either direction, while the head across it is too small for that. */
final class FlowGate extends ThrottleGate {
    FlowGate(Site site) {
        super(site, ThrottleGate::passing);
    }

    @Override
    State next() {
        if (state == State.ACTIVE) {
            return fallM() < openLossM() - HEAD_MARGIN_M ? State.OPEN : state;
        }
        return isSet() && flowM3ps() > command.setting() + FLOW_MARGIN_M3PS / 100 ? State.ACTIVE : state;
    }

    @Override
    Optional<Trouble.Kind> trouble() {
        return state == State.ACTIVE && !isClosed() && fallM() > STARVED_M
                ? Optional.of(Trouble.Kind.VALVE_OVERDRAWN)
                : Optional.empty();
    }
}
