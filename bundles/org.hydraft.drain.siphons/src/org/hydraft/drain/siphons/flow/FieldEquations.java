package org.hydraft.drain.siphons.flow;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.text.Messages;
import org.hydraft.drain.model.field.Chamber;
import org.hydraft.drain.model.field.SolvedField;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.numerics.dense.Gauss;

/**
 * Solves all wells and chambers together by Newton's method. The unknowns are the wells' flows, then the levels of the
 * pumped chambers. A well's equation is (H² - h·|h|) / 2H, with h from the pipes, against the sum of the wells'
 * deficits. With h·|h| for h² there is no false root under the base, and a well that would run dry shows as h ≤ 0.
 */
public final class FieldEquations {
    private static final int MOST_ITERATIONS = 100;
    private static final int MOST_HALVINGS = 30;
    /** In metres and in l/s. */
    private static final double TOLERANCE = 1e-7;
    /** Keeps a chamber's level in the equations when its wells are at the base. */
    private static final double LEAST_THICKNESS_SHARE = 1e-3;

    private final WellField field;
    private final Progress progress;
    private final int count;
    private final double thicknessM;
    private final double[][] interference;
    private final List<LinkLoss> pipes;
    /** For each chamber, the place of its level among the unknowns; -1 if it is held. */
    private final int[] levelPlace;

    private final double[][] jacobian;
    private double[] unknowns;

    /** The unknowns, and what follows from them. */
    private record Trial(
            double[] unknowns, double[] chamberLevelsM, double[] wellLevelsM, double[] pathSlopes, double[] residuals) {
        double error() {
            return Math.sqrt(Arrays.stream(residuals).map(each -> each * each).sum());
        }
    }

    public FieldEquations(WellField field, Progress progress) {
        this.field = field;
        this.progress = progress;
        count = field.wells().size();
        thicknessM = field.aquifer().thicknessM();
        pipes = field.wells().stream()
                .map(well -> Polyethylene.loss(well.pipe()))
                .toList();
        interference = new double[count][count];
        for (int i = 0; i < count; i++) {
            for (int j = 0; j < count; j++) {
                interference[i][j] = field.aquifer()
                                .deficitM2PerLps(field.well(j), field.well(i).at())
                        / (2 * thicknessM);
            }
        }
        levelPlace = new int[field.chambers().size()];
        int size = count;
        for (int chamber = 0; chamber < levelPlace.length; chamber++) {
            levelPlace[chamber] = field.chambers().get(chamber).isHeld() ? -1 : size++;
        }
        jacobian = new double[size][size];
        unknowns = new double[size];
        Arrays.fill(unknowns, 0, count, 0.1);
        Arrays.fill(unknowns, count, size, field.aquifer().staticLevelM());
        shareOutPumpedFlows();
    }

    /** The flows of a pumped chamber then add up from the start, and every step keeps them so. */
    private void shareOutPumpedFlows() {
        int[] wells = new int[levelPlace.length];
        IntStream.range(0, count).forEach(well -> wells[field.chamberOf(well)]++);
        for (int well = 0; well < count; well++) {
            int chamber = field.chamberOf(well);
            if (levelPlace[chamber] >= 0) {
                unknowns[well] = field.chambers().get(chamber).duty() / wells[chamber];
            }
        }
    }

    /** With the chambers' own duties. */
    public SolvedField solve() {
        return solve(field.chambers().stream().mapToDouble(Chamber::duty).toArray());
    }

    /**
     * Starts from the last answer. A level in a well may come out at the base or under it.
     *
     * @param duties for each chamber, its level if it is held, else its flow
     * @throws Refusal if no answer is found
     */
    public SolvedField solve(double[] duties) {
        Trial trial = trial(unknowns, duties);
        for (int iteration = 0; iteration < MOST_ITERATIONS; iteration++) {
            progress.checkCancelled();
            double[] step = trial.residuals().clone();
            differentiate(trial);
            if (!Gauss.solve(jacobian, step)) {
                break;
            }
            boolean isSettled = Arrays.stream(step).allMatch(each -> Math.abs(each) < 1000 * TOLERANCE);
            trial = advance(trial, step, duties);
            if (isSettled && trial.error() < tolerance(trial)) {
                unknowns = trial.unknowns();
                return new SolvedField(
                        field, Arrays.copyOf(unknowns, count), trial.wellLevelsM(), trial.chamberLevelsM());
            }
        }
        throw failure(trial.residuals());
    }

    /** Rounding grows with the square of the levels, which a flow far beyond the aquifer's makes huge. */
    private double tolerance(Trial trial) {
        double lowestM = Arrays.stream(trial.chamberLevelsM()).min().orElse(0);
        return TOLERANCE + 1e-12 * lowestM * lowestM / thicknessM;
    }

    private Refusal failure(double[] residuals) {
        int worst = IntStream.range(0, count)
                .boxed()
                .max(Comparator.comparingDouble(well -> Math.abs(residuals[well])))
                .orElseThrow();
        Chamber chamber = field.chambers().get(field.chamberOf(worst));
        return Refusal.noSolution(Fault.of(
                chamber.ref(),
                "",
                Messages.of(FieldEquations.class)
                        .text("notConverged", chamber.id(), field.well(worst).id())));
    }

    /** Halves the step until it brings the equations nearer to holding. */
    private Trial advance(Trial from, double[] step, double[] duties) {
        Trial trial = from;
        for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
            double share = Math.scalb(1.0, -halvings);
            double[] moved = new double[step.length];
            Arrays.setAll(moved, i -> from.unknowns()[i] - share * step[i]);
            trial = trial(moved, duties);
            if (trial.error() < Math.max(from.error(), tolerance(from))) {
                break;
            }
        }
        return trial;
    }

    private Trial trial(double[] values, double[] duties) {
        double[] flowsM3ps = field.gathered(well -> values[well] / 1000);
        double[] lossesM = new double[count];
        Arrays.setAll(lossesM, pipe -> pipes.get(pipe).lossM(flowsM3ps[pipe]));
        double[] chambersM = duties.clone();
        double[] residuals = new double[values.length];
        for (int chamber = 0; chamber < levelPlace.length; chamber++) {
            if (levelPlace[chamber] >= 0) {
                chambersM[chamber] = values[levelPlace[chamber]];
                residuals[levelPlace[chamber]] = -duties[chamber];
            }
        }
        double[] wellsM = field.toChamber(pipe -> lossesM[pipe]);
        for (int i = 0; i < count; i++) {
            int chamber = field.chamberOf(i);
            wellsM[i] += chambersM[chamber];
            double depthM = wellsM[i] - field.aquifer().baseM();
            residuals[i] = (depthM * Math.abs(depthM) - thicknessM * thicknessM) / (2 * thicknessM);
            for (int j = 0; j < count; j++) {
                residuals[i] += interference[i][j] * values[j];
            }
            if (levelPlace[chamber] >= 0) {
                residuals[levelPlace[chamber]] += values[i];
            }
        }
        double[] slopes = field.toChamber(pipe -> pipes.get(pipe).slope(flowsM3ps[pipe], lossesM[pipe]) / 1000);
        return new Trial(values, chambersM, wellsM, slopes, residuals);
    }

    private void differentiate(Trial trial) {
        for (double[] row : jacobian) {
            Arrays.fill(row, 0);
        }
        double[] shared = new double[count];
        int[] onPathOf = new int[count];
        Arrays.fill(onPathOf, -1);
        for (int i = 0; i < count; i++) {
            System.arraycopy(interference[i], 0, jacobian[i], 0, count);
            double byLevel = Math.max(
                    LEAST_THICKNESS_SHARE,
                    Math.abs(trial.wellLevelsM()[i] - field.aquifer().baseM()) / thicknessM);
            for (int j : field.path(i)) {
                onPathOf[j] = i;
            }
            // Another well's flow raises this one's level by the slopes of the pipes that they share.
            for (int j : field.branchOf(i).wells()) {
                shared[j] = onPathOf[j] == i ? trial.pathSlopes()[j] : shared[field.next(j)];
                jacobian[i][j] += byLevel * shared[j];
            }
            int level = levelPlace[field.chamberOf(i)];
            if (level >= 0) {
                jacobian[i][level] = byLevel;
                jacobian[level][i] = 1;
            }
        }
    }
}
