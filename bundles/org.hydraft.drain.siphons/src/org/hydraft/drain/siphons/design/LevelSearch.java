package org.hydraft.drain.siphons.design;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.drain.model.field.Chamber;
import org.hydraft.drain.model.field.SolvedField;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drain.siphons.flow.FieldEquations;

/** Finds levels, in whole centimetres, for some chambers of a field. The others keep their duties. */
final class LevelSearch {
    private static final int MOST_ROUNDS = 40;
    private static final int HALVINGS = 10;
    private static final double CENTIMETRE = 0.01;

    private final WellField field;
    private final FieldEquations equations;
    private final List<Integer> free;

    /** @param isFree whether a chamber's level is to be found; such a chamber is held */
    LevelSearch(WellField field, Predicate<Chamber> isFree, Progress progress) {
        this.field = field;
        equations = new FieldEquations(field, progress);
        free = IntStream.range(0, field.chambers().size())
                .filter(chamber -> isFree.test(field.chambers().get(chamber)))
                .boxed()
                .toList();
    }

    /**
     * The lowest levels at which none of their wells is overdrawn.
     *
     * @param floorM for each chamber, the level that it may not go under
     */
    SolvedField lowest(IntToDoubleFunction floorM) {
        double staticM = field.aquifer().staticLevelM();
        double[] levelsM = new double[field.chambers().size()];
        free.forEach(chamber -> levelsM[chamber] = Math.max(
                floorM.applyAsDouble(chamber), staticM - field.aquifer().allowedDrawdownM()));
        double changeM = Double.POSITIVE_INFINITY;
        // A load grows about as the depth of its chamber under the static level does.
        for (int round = 0; round < MOST_ROUNDS && changeM > CENTIMETRE / 10; round++) {
            double[] loads = loads(solve(chamber -> levelsM[chamber]));
            changeM = 0;
            for (int chamber : free) {
                double levelM = Math.max(
                        floorM.applyAsDouble(chamber),
                        staticM - (staticM - levelsM[chamber]) / Math.max(0.5, loads[chamber]));
                changeM = Math.max(changeM, Math.abs(levelM - levelsM[chamber]));
                levelsM[chamber] = levelM;
            }
        }
        return raisedUntilSafe(levelsM);
    }

    private SolvedField raisedUntilSafe(double[] levelsM) {
        SolvedField solved = solve(chamber -> roundedUp(levelsM[chamber]));
        for (int round = 0; round < MOST_ROUNDS && !isSafe(solved); round++) {
            double[] loads = loads(solved);
            double riseM = CENTIMETRE * Math.pow(1.2, round);
            free.stream()
                    .filter(chamber -> loads[chamber] > 1)
                    .forEach(chamber ->
                            levelsM[chamber] = Math.min(field.aquifer().staticLevelM(), levelsM[chamber] + riseM));
            solved = solve(chamber -> roundedUp(levelsM[chamber]));
        }
        return solved;
    }

    /** Raises levels that are good enough, all by one share of their depth, for as long as they stay so: less is then pumped. */
    SolvedField eased(SolvedField lowest, Predicate<SolvedField> isEnough) {
        SolvedField best = lowest;
        double good = 0;
        double bad = 1;
        for (int i = 0; i < HALVINGS; i++) {
            double share = (good + bad) / 2;
            SolvedField trial = solve(chamber -> roundedUp(lowest.chamberLevelM(chamber)
                    + share * (field.aquifer().staticLevelM() - lowest.chamberLevelM(chamber))));
            if (isSafe(trial) && isEnough.test(trial)) {
                best = trial;
                good = share;
            } else {
                bad = share;
            }
        }
        return best;
    }

    /** Whether no well of the free chambers is overdrawn. */
    boolean isSafe(SolvedField solved) {
        double[] loads = loads(solved);
        return free.stream().allMatch(chamber -> loads[chamber] <= 1);
    }

    private static double roundedUp(double levelM) {
        return Math.ceil(levelM * 100 - 1e-6) / 100;
    }

    private SolvedField solve(IntToDoubleFunction levelM) {
        double[] duties = field.chambers().stream().mapToDouble(Chamber::duty).toArray();
        free.forEach(chamber -> duties[chamber] = levelM.applyAsDouble(chamber));
        return equations.solve(duties);
    }

    /** For each chamber, that of its most loaded well. */
    private double[] loads(SolvedField solved) {
        double[] loads = new double[field.chambers().size()];
        for (int well = 0; well < field.wells().size(); well++) {
            loads[field.chamberOf(well)] = Math.max(loads[field.chamberOf(well)], solved.load(well));
        }
        return loads;
    }
}
