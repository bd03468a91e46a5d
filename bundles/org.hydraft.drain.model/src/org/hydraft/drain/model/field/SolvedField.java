package org.hydraft.drain.model.field;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.core.results.ResultKey;
import org.hydraft.model.geometry.PlanPoint;

/** The flows and levels of a field, and the water table that they make. */
public final class SolvedField {
    public static final ResultKey<SolvedField> KEY = new ResultKey<>("drain_solution", SolvedField.class);

    private final WellField field;
    private final double[] flowsLps;
    private final double[] pipeFlowsLps;
    private final double[] wellLevelsM;
    private final double[] chamberLevelsM;

    public SolvedField(WellField field, double[] flowsLps, double[] wellLevelsM, double[] chamberLevelsM) {
        this.field = field;
        this.flowsLps = flowsLps.clone();
        this.pipeFlowsLps = field.gathered(well -> flowsLps[well]);
        this.wellLevelsM = wellLevelsM.clone();
        this.chamberLevelsM = chamberLevelsM.clone();
    }

    public WellField field() {
        return field;
    }

    /** Positive out of the aquifer. */
    public double flowLps(int well) {
        return flowsLps[well];
    }

    public double pipeFlowLps(int well) {
        return pipeFlowsLps[well];
    }

    public double wellLevelM(int well) {
        return wellLevelsM[well];
    }

    public double drawdownM(int well) {
        return field.aquifer().staticLevelM() - wellLevelsM[well];
    }

    public double chamberLevelM(int chamber) {
        return chamberLevelsM[chamber];
    }

    public double chamberFlowLps(int chamber) {
        return field.branchesOf(chamber).stream()
                .mapToDouble(branch -> pipeFlowsLps[branch.outlet()])
                .sum();
    }

    public double totalFlowLps() {
        return Arrays.stream(flowsLps).sum();
    }

    /** The greater of a well's flow over its capacity and its drawdown over the allowed one. Above 1 it is overdrawn. */
    public double load(int well) {
        Aquifer aquifer = field.aquifer();
        return Math.max(
                flowsLps[well] / aquifer.capacityLps(field.well(well)), drawdownM(well) / aquifer.allowedDrawdownM());
    }

    public boolean isOverdrawn(int well) {
        return load(well) > 1;
    }

    public List<Integer> overdrawn() {
        return IntStream.range(0, flowsLps.length)
                .filter(this::isOverdrawn)
                .boxed()
                .toList();
    }

    /** Within a well, it is that well's level. */
    public double waterTableM(PlanPoint at) {
        double deficitM2 = 0;
        for (int i = 0; i < flowsLps.length; i++) {
            Well well = field.well(i);
            if (Math.abs(well.at().xM() - at.xM()) <= well.radiusM()
                    && well.at().distanceM(at) <= well.radiusM()) {
                return wellLevelsM[i];
            }
            deficitM2 += flowsLps[i] * field.aquifer().deficitM2PerLps(well, at);
        }
        return field.aquifer().levelM(deficitM2);
    }
}
