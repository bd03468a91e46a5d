package org.hydraft.hydraulics.system;

import java.util.Optional;
import org.hydraft.hydraulics.loss.LinkLoss;

/** A pump, which shuts while the lift is more than it can give. */
final class PumpGate extends Gate {
    private final PumpLaw pump;
    private double lastM3ps;

    private record AtSpeed(PumpLaw pump, double speed) implements LinkLoss {
        @Override
        public double lossM(double flowM3ps) {
            return -speed * speed * pump.gainM(flowM3ps / speed);
        }

        @Override
        public double slope(double flowM3ps, double lossM) {
            return speed * pump.fall(flowM3ps / speed);
        }

        @Override
        public double typicalFlowM3ps() {
            return speed * pump.designFlowM3ps();
        }
    }

    PumpGate(Site site, PumpLaw pump) {
        super(site);
        this.pump = pump;
    }

    boolean isPowered() {
        return pump instanceof PumpLaw.Powered;
    }

    @Override
    Command understood(Command given) {
        if (given.mode() == Command.Mode.OPEN) {
            return Command.set(1);
        }
        return given.setting() > 0 ? given : Command.CLOSED;
    }

    @Override
    LinkLoss law() {
        lastM3ps = flowM3ps();
        return new AtSpeed(pump, command.setting());
    }

    @Override
    double startFlowM3ps() {
        return command.setting() * pump.designFlowM3ps();
    }

    @Override
    boolean isOneWay() {
        return true;
    }

    /** Of a pump given by its power. Returns by how much its flow was raised. */
    double keepFlowPositive() {
        double raisedM3ps = isClosed() ? 0 : Math.max(0, lastM3ps / 3 - flowM3ps());
        lastM3ps = flowM3ps() + raisedM3ps;
        site.newton().setFlow(site.branch(), lastM3ps);
        return raisedM3ps;
    }

    @Override
    State next() {
        double speed = command.setting();
        if (isPowered()) {
            // It shuts if next to nothing can flow, but not a second time if that little is then missed.
            if (state == State.SHUT) {
                return fallM() < STARVED_M ? State.SHUT : State.FORCED_OPEN;
            }
            return state == State.OPEN && pump.gainM(flowM3ps() / speed) > pump.mostLiftM() ? State.SHUT : state;
        }
        return -fallM() > speed * speed * pump.mostLiftM() + HEAD_MARGIN_M ? State.SHUT : State.OPEN;
    }

    @Override
    void prepare() {
        super.prepare();
        if (isPowered() && state != State.OPEN) {
            enter(State.OPEN);
        }
    }

    @Override
    void copy(Gate same) {
        super.copy(same);
        lastM3ps = flowM3ps();
    }

    @Override
    Optional<Trouble.Kind> trouble() {
        if (isClosed()) {
            return state == State.SHUT ? Optional.of(Trouble.Kind.PUMP_CANNOT_LIFT) : Optional.empty();
        }
        return state == State.FORCED_OPEN || flowM3ps() > command.setting() * pump.mostFlowM3ps()
                ? Optional.of(Trouble.Kind.PUMP_BEYOND_CURVE)
                : Optional.empty();
    }
}
