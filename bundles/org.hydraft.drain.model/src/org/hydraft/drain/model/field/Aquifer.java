package org.hydraft.drain.model.field;

import org.hydraft.model.geometry.PlanPoint;

/** A uniform unconfined aquifer on a level base, with steady flow to wells that reach that base. */
public record Aquifer(
        double staticLevelM, double baseM, double permeabilityMpd, double influenceRadiusM, double allowedDrawdownM) {
    public static final double M3PD_PER_LPS = 86.4;
    /** Between the lowest allowed level and the filter. */
    public static final double BLANK_PIPE_M = 3;

    public static final double SUMP_M = 2;

    public double thicknessM() {
        return staticLevelM - baseM;
    }

    /** What is left for a filter; it may be none. */
    public double filterLengthM() {
        return thicknessM() - allowedDrawdownM - BLANK_PIPE_M - SUMP_M;
    }

    /** The flow at which water enters the filter at the allowed velocity, 65 · K^(1/3) m/day. */
    public double capacityLps(Well well) {
        return 2 * Math.PI * well.radiusM() * well.filterLengthM() * 65 * Math.cbrt(permeabilityMpd) / M3PD_PER_LPS;
    }

    /** ln(R / r) of a well at a place: r is never less than its radius, and beyond R the well adds nothing. */
    public double reach(Well well, PlanPoint at) {
        double dxM = at.xM() - well.at().xM();
        double dyM = at.yM() - well.at().yM();
        double squareM2 = Math.max(dxM * dxM + dyM * dyM, well.radiusM() * well.radiusM());
        double limitM2 = influenceRadiusM * influenceRadiusM;
        return squareM2 >= limitM2 ? 0 : Math.log(limitM2 / squareM2) / 2;
    }

    /** What each l/s of a well takes from the square of the saturated thickness at a place (Dupuit, Forchheimer). */
    public double deficitM2PerLps(Well well, PlanPoint at) {
        return M3PD_PER_LPS * reach(well, at) / (Math.PI * permeabilityMpd);
    }

    /** The water table where the wells take so much from that square; the base, where they take all of it. */
    public double levelM(double deficitM2) {
        return deficitM2 == 0 ? staticLevelM : baseM + Math.sqrt(Math.max(0, thicknessM() * thicknessM() - deficitM2));
    }
}
