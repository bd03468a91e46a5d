package org.hydraft.hydraulics.system;

import org.hydraft.numerics.function.BrokenLine;

/** A tank at work. */
final class Storage {
    /** A smaller inflow moves no level: 10⁻⁶ ft³/s. */
    private static final double STILL_M3PS = 2.8e-8;

    private final Tank tank;
    private final Balance balance;
    private final BrokenLine levels;
    private final double leastM3;
    private final double mostM3;
    private final int[] links;
    private double volumeM3;
    private double inflowM3ps;

    Storage(Tank tank, Balance balance) {
        this.tank = tank;
        this.balance = balance;
        levels = tank.volumes().inverse();
        leastM3 = tank.volumes().at(tank.leastLevelM());
        mostM3 = tank.volumes().at(tank.mostLevelM());
        volumeM3 = tank.volumes().at(tank.initialLevelM());
        links = balance.assembly.system.graph().edgesAt(tank.node());
        fill(0);
    }

    void measureInflow() {
        inflowM3ps = balance.loads.drawM3ps(tank.node());
    }

    /** Steps are whole seconds, so a tank within one second's flow of a limit is at it. */
    void fill(long seconds) {
        volumeM3 += inflowM3ps * seconds;
        if (volumeM3 + Math.max(0, inflowM3ps) >= mostM3) {
            volumeM3 = mostM3;
        } else if (volumeM3 + Math.min(0, inflowM3ps) <= leastM3) {
            volumeM3 = leastM3;
        }
        balance.hold(tank.node(), balance.assembly.system.elevationsM()[tank.node()] + levels.at(volumeM3));
    }

    /** Forbids its links to fill it if it is full, and to drain it if it is empty. */
    void barLinks() {
        boolean isFull = volumeM3 >= mostM3 && !tank.overflows();
        boolean isEmpty = volumeM3 <= leastM3;
        for (int link : links) {
            boolean leaves = balance.assembly.system.graph().from(link) == tank.node();
            balance.gateOf(link).barredForward |= leaves ? isEmpty : isFull;
            balance.gateOf(link).barredBackward |= leaves ? isFull : isEmpty;
        }
    }

    /** Within one second's flow counts. */
    boolean hasReached(double levelM, boolean fromBelow) {
        double beyondM3 = (volumeM3 - tank.volumes().at(levelM)) * (fromBelow ? 1 : -1);
        return beyondM3 >= -Math.abs(inflowM3ps) - 1e-9;
    }

    /** NaN unless it is moving that way. Negative if it is past that level. */
    double secondsTo(double levelM, boolean rising) {
        boolean moves = rising ? inflowM3ps > STILL_M3PS : inflowM3ps < -STILL_M3PS;
        return moves ? (tank.volumes().at(levelM) - volumeM3) / inflowM3ps : Double.NaN;
    }

    double secondsToLimit(boolean rising) {
        return secondsTo(rising ? tank.mostLevelM() : tank.leastLevelM(), rising);
    }

    double secondsToLimit() {
        return secondsToLimit(inflowM3ps > 0);
    }
}
