package org.hydraft.drain.siphons.hand;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.hydraft.drain.model.field.Aquifer;
import org.hydraft.drain.model.field.Branch;
import org.hydraft.drain.model.field.Well;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drain.model.results.HandRound;

/**
 * The rounds of <i>The Merla reservoir</i>, 4.7, for one branch. It adds drawdowns, takes a well's own flow for each of
 * its neighbours, and fixes neither the level nor the flow of the chamber, so its answer depends on the first guess.
 *
 * @param resistancesS2m5 of every pipe of the field; they stay as they are from round to round
 */
record HandMethod(WellField field, Branch branch, double[] resistancesS2m5) {
    static final double TOLERANCE_LPS = 0.5;
    private static final int MOST_ROUNDS = 30;
    /** π / ln 10, as the method rounds it. */
    private static final double DUPUIT_FACTOR = 1.36;

    /** Each round has a row for each well, in the order of their table. None where the aquifer cannot give the first flows. */
    List<List<HandRound>> rounds(IntToDoubleFunction firstLps) {
        List<Integer> wells = branch.wells().stream().sorted().toList();
        double[] flowsLps = new double[field.wells().size()];
        wells.forEach(well -> flowsLps[well] = firstLps.applyAsDouble(well));
        List<List<HandRound>> rounds = new ArrayList<>();
        while (rounds.size() < MOST_ROUNDS) {
            List<HandRound> round = round(rounds.size() + 1, wells, flowsLps);
            if (!round.stream().allMatch(row -> Double.isFinite(row.newFlowLps()))) {
                break;
            }
            rounds.add(round);
            if (isSettled(round)) {
                break;
            }
            for (int i = 0; i < wells.size(); i++) {
                flowsLps[wells.get(i)] = (round.get(i).flowLps() + round.get(i).newFlowLps()) / 2;
            }
        }
        return rounds;
    }

    static boolean isSettled(List<HandRound> round) {
        return round.stream().allMatch(row -> Math.abs(row.newFlowLps() - row.flowLps()) <= TOLERANCE_LPS);
    }

    private List<HandRound> round(int number, List<Integer> wells, double[] flowsLps) {
        double[] pipesM3ps = field.gathered(well -> flowsLps[well] / 1000);
        double[] lossesM = field.toChamber(pipe -> resistancesS2m5[pipe] * pipesM3ps[pipe] * pipesM3ps[pipe]);
        double[] drawdownsM = new double[flowsLps.length];
        wells.forEach(well -> drawdownsM[well] = drawdownM(field.well(well), flowsLps[well]));
        double workingHeadM = wells.stream()
                .mapToDouble(well -> drawdownsM[well] + lossesM[well])
                .average()
                .orElseThrow();
        String name = field.well(branch.outlet()).pipe().id();
        List<HandRound> rows = new ArrayList<>();
        for (int well : wells) {
            double resistanceS2m5 = lossesM[well] / Math.pow(flowsLps[well] / 1000, 2);
            double newLps = 1000 * Math.sqrt(Math.max(0, workingHeadM - drawdownsM[well]) / resistanceS2m5);
            String id = field.well(well).id();
            rows.add(new HandRound(
                    id + "/" + number,
                    name,
                    number,
                    id,
                    flowsLps[well],
                    drawdownsM[well],
                    resistanceS2m5,
                    drawdownsM[well] + lossesM[well],
                    workingHeadM,
                    newLps));
        }
        return rows;
    }

    /** Not a number where the flow is more than the aquifer gives. */
    private double drawdownM(Well well, double flowLps) {
        Aquifer aquifer = field.aquifer();
        double thicknessM = aquifer.thicknessM();
        double perReachM2 = flowLps * Aquifer.M3PD_PER_LPS / (Math.log(10) * DUPUIT_FACTOR * aquifer.permeabilityMpd());
        return field.wells().stream()
                .mapToDouble(other -> aquifer.reach(other, well.at()))
                .filter(reach -> reach > 0)
                .map(reach -> thicknessM - Math.sqrt(thicknessM * thicknessM - perReachM2 * reach))
                .sum();
    }
}
