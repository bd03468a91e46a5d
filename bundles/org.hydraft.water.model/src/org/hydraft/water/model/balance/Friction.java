package org.hydraft.water.model.balance;

/**
 * What the laws of EPANET need to know of a pipe.
 *
 * @param roughness C, millimetres or n; NaN where none is given
 * @param viscosity relative to {@link #VISCOSITY_M2PS}
 * @param cubicFootM3 as EPANET rounds it for the project's unit of flow
 */
public record Friction(double roughness, double minorLoss, double viscosity, double cubicFootM3) {
    public static final String HAZEN_WILLIAMS = "hazen_williams";
    public static final String DARCY_WEISBACH = "darcy_weisbach";
    public static final String CHEZY_MANNING = "chezy_manning";

    /** 1.1·10⁻⁵ ft²/s. */
    public static final double VISCOSITY_M2PS = 1.1e-5 * 0.3048 * 0.3048;

    public static boolean needsRoughness(String law) {
        return law.equals(HAZEN_WILLIAMS) || law.equals(DARCY_WEISBACH) || law.equals(CHEZY_MANNING);
    }
}
