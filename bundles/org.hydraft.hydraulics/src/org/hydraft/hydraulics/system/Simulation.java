package org.hydraft.hydraulics.system;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A system as it runs: solve, look, advance, and again. It keeps only the present time, and takes EPANET's very steps,
 * since finer ones give other levels. It serves one thread.
 */
public final class Simulation {
    /** The most by which the fall of head along a link may miss its loss. */
    public static final double HEAD_TOLERANCE_M = 0.001;

    /** Of the first instant, from which designs and sweeps start. */
    private static final Balance.Tolerance FINE = new Balance.Tolerance(1e-6, 1e-5, 1e-7);

    private static final double VALVE_TOLERANCE_M3PS = 1e-4;

    private final PipeSystem system;
    private final Operation.Timing timing;
    private final Balance balance;
    private final Map<Integer, Storage> tanks = new LinkedHashMap<>();
    private final Switchboard switchboard;
    private final Isolation isolation;
    private long timeS;
    private long period = -1;
    private boolean balanced;

    public Simulation(PipeSystem system) {
        this.system = system;
        timing = system.operation().timing();
        balance = new Balance(new Assembly(system));
        system.tanks().forEach(tank -> tanks.put(tank.node(), new Storage(tank, balance)));
        switchboard = new Switchboard(balance, tanks);
        isolation = new Isolation(balance);
    }

    public long timeS() {
        return timeS;
    }

    public boolean isReportTime() {
        return timeS % timing.reportStepS() == 0;
    }

    /** The steps of Newton's method so far. */
    public long iterations() {
        return balance.stepsTaken();
    }

    /** Solves the present time, and returns whether it balanced. */
    public boolean solve() {
        applyPatterns();
        switchboard.applyControls(timeS);
        for (Gate gate : balance.gates) {
            gate.barredForward = false;
            gate.barredBackward = false;
        }
        tanks.values().forEach(Storage::barLinks);
        balanced = timeS == 0 && balance.solve(FINE)
                || balance.solve(new Balance.Tolerance(system.accuracy(), HEAD_TOLERANCE_M, VALVE_TOLERANCE_M3PS));
        tanks.values().forEach(Storage::measureInflow);
        return balanced;
    }

    private void applyPatterns() {
        if (period != timing.periodAt(timeS)) {
            period = timing.periodAt(timeS);
            system.draws().demandsIn(period, balance.loads.askedM3ps);
            balance.loads.apply();
            system.fixedHeads()
                    .forEach(fixed -> balance.hold(
                            fixed.node(), fixed.headM() * fixed.factors().in(period)));
        }
        for (Device device : system.devices()) {
            if (device instanceof Device.Pump pump && pump.speeds().isPresent()) {
                balance.gateOf(pump.link()).obey(Command.set(pump.speeds().get().in(period)));
            }
        }
    }

    /** Moves on from a time that is solved. Returns false at the end of the run. */
    public boolean advance() {
        if (timeS >= timing.durationS()) {
            return false;
        }
        long endS = timeS + switchboard.untilControl(timeS, longestStepS());
        boolean hasRules = !system.operation().rules().isEmpty();
        boolean interrupted = false;
        while (timeS < endS && !interrupted) {
            long afterS = timeS;
            timeS = hasRules ? Math.min(endS, (afterS / timing.ruleStepS() + 1) * timing.ruleStepS()) : endS;
            tanks.values().forEach(tank -> tank.fill(timeS - afterS));
            interrupted = hasRules && switchboard.applyRules(afterS, timeS);
        }
        return true;
    }

    private long longestStepS() {
        long stepS = Math.min(timing.stepS(), timing.durationS() - timeS);
        stepS = Math.min(stepS, timing.patternStepS() - (timeS + timing.patternStartS()) % timing.patternStepS());
        stepS = Math.min(stepS, timing.reportStepS() - timeS % timing.reportStepS());
        for (Storage tank : tanks.values()) {
            long untilS = Math.round(tank.secondsToLimit());
            stepS = untilS > 0 ? Math.min(stepS, untilS) : stepS;
        }
        return stepS;
    }

    /** Of the time that was last solved. */
    public SystemState state() {
        double[] headsM = balance.newton.nodeHeadsM();
        isolation.blank(headsM);
        double[] flowsM3ps = balance.newton.linkFlowsM3ps();
        for (Gate gate : balance.gates) {
            if (gate.isClosed()) {
                flowsM3ps[gate.site.link()] = 0;
            }
        }
        return new SystemState(timeS, headsM, balance.loads.drawsM3ps(), flowsM3ps);
    }

    /** Of the time that was last solved. */
    public List<Trouble> troubles() {
        List<Trouble> troubles = new ArrayList<>();
        if (!balanced) {
            troubles.add(new Trouble(Trouble.Kind.UNBALANCED, balance.culprit()));
        }
        for (Gate gate : balance.gates) {
            gate.trouble().ifPresent(kind -> troubles.add(new Trouble(kind, gate.site.link())));
        }
        return troubles;
    }

    /**
     * From the time that was last solved. This simulation must stand still while they run.
     *
     * @param junctions by node, whether its pressure counts
     */
    public Sweeps sweeps(boolean[] junctions) {
        return new Sweeps(balance, junctions);
    }
}
