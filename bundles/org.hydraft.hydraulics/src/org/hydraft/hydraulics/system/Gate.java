package org.hydraft.hydraulics.system;

import java.util.Optional;
import org.hydraft.hydraulics.loss.LinearLoss;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.hydraulics.newton.Newton;
import org.hydraft.hydraulics.newton.Slots;

/** A device at work: what it was told, and the state that the flows have put it in. This class is a plain pipe. */
class Gate {
    /** The margins by which a state changes, as in EPANET: 0.0005 ft and 0.0001 ft³/s. */
    static final double HEAD_MARGIN_M = 1.524e-4;

    static final double FLOW_MARGIN_M3PS = 2.83e-6;

    /** More than any real fall of head: it shows that demands are drawn through a link that will not pass them. */
    static final double STARVED_M = 2000;

    private static final LinkLoss CLOSED = new LinearLoss(0, Slots.CLOSED_RESISTANCE);

    enum State {
        OPEN,
        ACTIVE,
        SHUT,
        FORCED_OPEN
    }

    /** Where a device lies: its branch and the indices of its ends. */
    record Site(Newton newton, int link, int branch, int from, int to, LinkLoss open) {}

    final Site site;
    Command command = Command.CLOSED;
    State state = State.OPEN;

    /** Whether a full or empty tank at one of its ends forbids flow in that direction. */
    boolean barredForward;

    boolean barredBackward;
    private boolean blocked;
    private boolean wasClosed = true;

    Gate(Site site) {
        this.site = site;
    }

    /** The command as this kind of link takes it. */
    Command understood(Command given) {
        if (given.mode() != Command.Mode.SET) {
            return given;
        }
        return given.setting() > 0 ? Command.OPEN : Command.CLOSED;
    }

    /** While it is not closed. */
    LinkLoss law() {
        return site.open();
    }

    State stateOnCommand() {
        return State.OPEN;
    }

    /** The state that the present flows and heads call for. */
    State next() {
        return state;
    }

    boolean isOneWay() {
        return false;
    }

    double startFlowM3ps() {
        return 0;
    }

    Optional<Trouble.Kind> trouble() {
        return Optional.empty();
    }

    final double flowM3ps() {
        return site.newton().flowM3ps(site.branch());
    }

    final double fallM() {
        return site.newton().headM(site.from()) - site.newton().headM(site.to());
    }

    final boolean isSet() {
        return command.mode() == Command.Mode.SET;
    }

    final boolean isToldClosed() {
        return command.mode() == Command.Mode.CLOSED;
    }

    final boolean isClosed() {
        return isToldClosed() || blocked || state == State.SHUT;
    }

    /** What a rule sees. */
    final Command.Mode status() {
        if (isClosed()) {
            return Command.Mode.CLOSED;
        }
        return state == State.ACTIVE ? Command.Mode.SET : Command.Mode.OPEN;
    }

    /** Whether it is not just as that command would leave it. */
    final boolean differsFrom(Command given) {
        return !understood(given).equals(command) || !isToldClosed() && (blocked || state != stateOnCommand());
    }

    /** Returns whether that is news to it. */
    final boolean obey(Command given) {
        Command wanted = understood(given);
        if (wanted.equals(command)) {
            return false;
        }
        command = wanted;
        state = stateOnCommand();
        blocked = false;
        apply();
        return true;
    }

    /** Returns whether its state changes. */
    final boolean review() {
        if (isToldClosed()) {
            return false;
        }
        State wanted = blocked ? state : next();
        boolean barred = isBarred();
        if (wanted == state && barred == blocked) {
            return false;
        }
        state = wanted;
        blocked = barred;
        apply();
        return true;
    }

    private boolean isBarred() {
        if (barredForward && (barredBackward || isOneWay())) {
            return true;
        }
        if (!barredForward && !barredBackward) {
            return false;
        }
        int sign = barredForward ? 1 : -1;
        return blocked ? sign * fallM() > -HEAD_MARGIN_M : sign * flowM3ps() > FLOW_MARGIN_M3PS / 100;
    }

    /** Before a new time is solved. */
    void prepare() {
        if (blocked && !barredForward && !barredBackward) {
            blocked = false;
            apply();
        }
    }

    final void enter(State wanted) {
        state = wanted;
        apply();
    }

    final void apply() {
        if (isClosed() != wasClosed) {
            wasClosed = isClosed();
            site.newton().setFlow(site.branch(), wasClosed ? 0 : startFlowM3ps());
        }
        site.newton().setLaw(site.branch(), wasClosed ? CLOSED : law());
    }

    /** Leaves the flow as it is. */
    void copy(Gate same) {
        barredForward = same.barredForward;
        barredBackward = same.barredBackward;
        if (!isLike(same)) {
            command = same.command;
            state = same.state;
            blocked = same.blocked;
            wasClosed = same.wasClosed;
            apply();
        }
    }

    final boolean isLike(Gate same) {
        return state == same.state && blocked == same.blocked && command.equals(same.command);
    }
}
