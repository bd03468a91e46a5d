package org.hydraft.hydraulics.system;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.hydraulics.newton.Newton;
import org.hydraft.numerics.graph.Graph;

/** Finds the flows of a system at one time, together with the states of its devices. It serves one thread. */
final class Balance {
    /** Up to this step, every second one reviews all devices. Later they wait until the flows have settled. */
    private static final int EARLY_STEPS = 10;

    /** From this step on the pressure valves wait too, only one device switches at a time, and some steps are short. */
    private static final int CAREFUL_FROM = 40;

    /** From this step on no device switches, so that what is reported at least keeps the laws of the links. */
    private static final int FROZEN_FROM = 400;

    private static final int MOST_STEPS = 450;
    private static final double NEGLIGIBLE_M3PS = 1e-8;

    /**
     * When flows count as found.
     *
     * @param accuracy the sum of their last changes over their sum
     * @param headM the most by which a fall of head may miss its loss
     * @param valveM3ps the most by which the pressure valves may lag behind what their nodes need
     */
    record Tolerance(double accuracy, double headM, double valveM3ps) {}

    final Assembly assembly;
    final Newton newton;
    final Loads loads;

    /** By branch. */
    final List<Gate> gates;

    private final List<PressureGate> pressureValves;
    private final List<PumpGate> poweredPumps;
    private final List<Operation.Control> pressureControls;
    private int restlessLink = -1;
    private long stepsTaken;

    Balance(Assembly assembly) {
        this.assembly = assembly;
        PipeSystem system = assembly.system;
        newton = new Newton(assembly.skeleton, system.losses());
        newton.start(
                new double[system.losses().length],
                Arrays.stream(system.elevationsM()).max().orElse(0) + 100);
        loads = new Loads(assembly, newton);
        gates = IntStream.range(0, assembly.devices.size())
                .mapToObj(branch -> assembly.gateOf(branch, newton))
                .toList();
        for (Gate gate : gates) {
            gate.obey(assembly.devices.get(gate.site.branch()).initial());
            gate.apply();
        }
        pressureValves = gatesOf(PressureGate.class).toList();
        poweredPumps = gatesOf(PumpGate.class).filter(PumpGate::isPowered).toList();
        pressureControls = system.operation().controls().stream()
                .filter(control -> control.node() >= 0 && !assembly.isSource[control.node()])
                .toList();
        Arrays.stream(assembly.islandRoots).forEach(node -> hold(node, system.elevationsM()[node]));
    }

    private <T extends Gate> Stream<T> gatesOf(Class<T> type) {
        return gates.stream().filter(type::isInstance).map(type::cast);
    }

    Gate gateOf(int link) {
        return gates.get(assembly.branchOf[link]);
    }

    void hold(int node, double headM) {
        newton.hold(assembly.skeleton.indexOf(node), headM);
    }

    /** Of a node of the core; of a source, as it is now held. */
    double headM(int node) {
        int index = assembly.skeleton.indexOf(node);
        return assembly.isSource[node] ? newton.heldM(index) : newton.headM(index);
    }

    double pressureM(int node) {
        return headM(node) - assembly.system.elevationsM()[node];
    }

    /** Takes the flows, heads and states of another solution, but not its demands. */
    void startFrom(Balance solved) {
        newton.startFrom(solved.newton);
        for (int branch = 0; branch < gates.size(); branch++) {
            gates.get(branch).copy(solved.gates.get(branch));
        }
    }

    /** Returns whether a solution was found. */
    boolean solve(Tolerance tolerance) {
        gates.forEach(Gate::prepare);
        restlessLink = -1;
        newton.linearise();
        for (int step = 1; step <= MOST_STEPS; step++) {
            double changeM3ps = advance(step);
            double lagM3ps = adjustDevices();
            if (!Double.isFinite(changeM3ps)) {
                return false;
            }
            boolean switched = step < CAREFUL_FROM && review(pressureValves, false);
            boolean settled = newton.linearise() < tolerance.headM && isSmall(changeM3ps, lagM3ps, tolerance);
            if (settled && !switched) {
                if (step >= FROZEN_FROM || !reviewSettled(step >= CAREFUL_FROM)) {
                    return step < FROZEN_FROM;
                }
                newton.linearise();
            } else {
                reviewEarly(step);
            }
        }
        return false;
    }

    private boolean isSmall(double changeM3ps, double lagM3ps, Tolerance tolerance) {
        return changeM3ps + lagM3ps <= tolerance.accuracy * newton.flowSumM3ps() + NEGLIGIBLE_M3PS
                && lagM3ps <= tolerance.valveM3ps;
    }

    private double advance(int step) {
        stepsTaken++;
        pressureValves.stream().filter(this::mayHold).forEach(valve -> newton.hold(valve.heldIndex(), Double.NaN));
        pressureValves.stream().filter(this::mayHold).forEach(PressureGate::hold);
        return newton.step(step < CAREFUL_FROM || step % 3 == 0 ? 1 : 0.5);
    }

    private boolean mayHold(PressureGate valve) {
        Graph graph = assembly.system.graph();
        int node = valve.heldIndex() == valve.site.from() ? graph.from(valve.site.link()) : graph.to(valve.site.link());
        return !assembly.isSource[node] && Arrays.binarySearch(assembly.islandRoots, node) < 0;
    }

    /** Returns by how much that leaves nodes out of balance. */
    private double adjustDevices() {
        double lagM3ps = 0;
        for (PumpGate pump : poweredPumps) {
            lagM3ps += pump.keepFlowPositive();
        }
        for (PressureGate valve : pressureValves) {
            lagM3ps += mayHold(valve) ? valve.balance() : 0;
        }
        return lagM3ps;
    }

    private void reviewEarly(int step) {
        boolean switched = step <= EARLY_STEPS && step % 2 == 0 && review(others(), false);
        // A pump given by its power starts again only on settled heads, since it would lift to any height.
        if (review(poweredPumps.stream().filter(pump -> !pump.isClosed()).toList(), false) || switched) {
            newton.linearise();
        }
    }

    private List<Gate> others() {
        return gates.stream()
                .filter(gate -> !(gate instanceof PressureGate || gate instanceof PumpGate pump && pump.isPowered()))
                .toList();
    }

    private boolean reviewSettled(boolean oneAtATime) {
        boolean switched = review(gates, oneAtATime);
        for (Operation.Control control : pressureControls) {
            double aboveM = pressureM(control.node()) - control.value();
            boolean holds = control.trigger() == Operation.Trigger.ABOVE
                    ? aboveM >= -Gate.HEAD_MARGIN_M
                    : aboveM <= Gate.HEAD_MARGIN_M;
            if (holds && gateOf(control.link()).obey(control.command())) {
                restlessLink = control.link();
                switched = true;
            }
        }
        return switched || pressureValves.stream().anyMatch(PressureGate::relieve);
    }

    private boolean review(List<? extends Gate> some, boolean oneAtATime) {
        boolean switched = false;
        // One at a time, they take turns, so that a restless one cannot keep the others waiting.
        int first = oneAtATime && restlessLink >= 0 ? assembly.branchOf[restlessLink] + 1 : 0;
        for (int i = 0; i < some.size() && !(switched && oneAtATime); i++) {
            Gate gate = some.get(first == 0 ? i : (first + i) % some.size());
            if (gate.review()) {
                restlessLink = gate.site.link();
                switched = true;
            }
        }
        return switched;
    }

    /** After a failure: the link that switched last, else that which is furthest from its law. */
    int culprit() {
        return restlessLink >= 0 ? restlessLink : newton.worstLink();
    }

    long stepsTaken() {
        return stepsTaken;
    }
}
