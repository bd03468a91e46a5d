package org.hydraft.dam.model.water;

import java.util.List;
import java.util.Map;
import org.hydraft.core.results.ResultKey;
import org.hydraft.core.schema.Inputs;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.input.PiezometricPoint;

/** The fields that a solution of seepage gives, by case. */
public record PorePressures(Map<String, PorePressure> byCase) {
    public static final ResultKey<PorePressures> KEY = new ResultKey<>("dam_pore_pressures", PorePressures.class);

    public PorePressures {
        byCase = Map.copyOf(byCase);
    }

    /** Whether the case takes its water from a solution of seepage. */
    public static boolean areWanted(Inputs inputs, DamCase loadCase) {
        return loadCase.getUpstreamLevelM() != null
                && ("seepage".equals(loadCase.getPorePressureSource())
                        || loadCase.getPorePressureRatio() == null
                                && lineOf(inputs, loadCase).isEmpty());
    }

    /** The points of the case's piezometric line. */
    public static List<PiezometricPoint> lineOf(Inputs inputs, DamCase loadCase) {
        return lineOf(inputs.rows(PiezometricPoint.class), loadCase);
    }

    public static List<PiezometricPoint> lineOf(List<PiezometricPoint> points, DamCase loadCase) {
        return points.stream().filter(point -> point.getLoadCase() == loadCase).toList();
    }
}
