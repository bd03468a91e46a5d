package org.hydraft.water.model.operation;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.water.model.network.ControlValve;
import org.hydraft.water.model.network.CurveUse;
import org.hydraft.water.model.network.InpFlowUnit;
import org.hydraft.water.model.network.InpPressureUnit;
import org.hydraft.water.model.network.RuleQuantity;
import org.hydraft.water.model.network.RunSettings;
import org.hydraft.water.model.network.WaterLink;

/** The units of an EPANET file, each as so many of Hydraft's own. */
public record InpUnits(InpFlowUnit flow, InpPressureUnit pressure, double specificGravity) {
    private static final double FOOT_M = 0.3048;
    private static final double CUBIC_FOOT_L = 28.316846592;
    private static final double GALLON_L = 3.785411784;
    private static final double DAY_S = 86_400;
    private static final double PSI_PER_FOOT = 0.4333;

    public static InpUnits of(RunSettings run) {
        InpPressureUnit usual = isUs(run.getInpFlowUnit()) ? InpPressureUnit.PSI : InpPressureUnit.METERS;
        return new InpUnits(
                run.getInpFlowUnit(),
                run.isSetInpPressureUnit() ? run.getInpPressureUnit() : usual,
                run.getSpecificGravity());
    }

    /** A cubic foot as EPANET has it, by its rounded factor for the unit of flow. */
    public static double cubicFootM3(RunSettings run) {
        double perCubicFoot =
                switch (run.getInpFlowUnit()) {
                    case LPS -> 28.317;
                    case LPM -> 1699.0;
                    case MLD -> 2.4466;
                    case CMH -> 101.94;
                    case CMD -> 2446.6;
                    case CMS -> 0.028317;
                    case CFS -> 1;
                    case GPM -> 448.831;
                    case MGD -> 0.64632;
                    case IMGD -> 0.5382;
                    case AFD -> 1.9837;
                };
        return perCubicFoot * flowLps(run.getInpFlowUnit()) / 1000;
    }

    private static boolean isUs(InpFlowUnit unit) {
        return unit.compareTo(InpFlowUnit.CFS) >= 0;
    }

    public boolean isUs() {
        return isUs(flow);
    }

    public double flowLps() {
        return flowLps(flow);
    }

    private static double flowLps(InpFlowUnit unit) {
        return switch (unit) {
            case LPS -> 1;
            case LPM -> 1.0 / 60;
            case MLD -> 1e6 / DAY_S;
            case CMH -> 1000.0 / 3600;
            case CMD -> 1000 / DAY_S;
            case CMS -> 1000;
            case CFS -> CUBIC_FOOT_L;
            case GPM -> GALLON_L / 60;
            case MGD -> 1e6 * GALLON_L / DAY_S;
            case IMGD -> 4.54609e6 / DAY_S;
            case AFD -> 43_560 * CUBIC_FOOT_L / DAY_S;
        };
    }

    /** Also the millimetres in a unit of the roughness of Darcy and Weisbach. */
    public double lengthM() {
        return isUs() ? FOOT_M : 1;
    }

    public double volumeM3() {
        return lengthM() * lengthM() * lengthM();
    }

    public double diameterMm() {
        return isUs() ? 25.4 : 1;
    }

    public double powerKw() {
        return isUs() ? 0.7457 : 1;
    }

    public double pressureM() {
        return switch (pressure) {
            case METERS -> 1;
            case FEET -> FOOT_M;
            case PSI -> psiM();
            case KPA -> psiM() / 6.895;
            case BAR -> psiM() / 0.068948;
        };
    }

    private double psiM() {
        return FOOT_M / (PSI_PER_FOOT * specificGravity);
    }

    /** Emitters take psi or metres, whatever the unit of pressure. */
    public double emitterLps(double exponent) {
        return flowLps() / Math.pow(isUs() ? psiM() : 1, exponent);
    }

    /** Of the speed or the setting of a link. */
    public double settingOf(@Nullable WaterLink link) {
        if (!(link instanceof ControlValve valve)) {
            return 1;
        }
        return switch (valve.getType()) {
            case PRV, PSV, PBV -> pressureM();
            case FCV -> flowLps();
            case TCV, GPV, PCV -> 1;
        };
    }

    /** Of the value in a clause of a rule. Times are in hours. */
    public double of(RuleQuantity quantity, @Nullable WaterLink link) {
        return switch (quantity) {
            case DEMAND, FLOW -> flowLps();
            case HEAD, LEVEL -> lengthM();
            case PRESSURE -> pressureM();
            case SETTING -> settingOf(link);
            case FILL_TIME, DRAIN_TIME, STATUS, TIME, CLOCK_TIME -> 1;
        };
    }

    public double xOf(CurveUse use) {
        return switch (use) {
            case PUMP, LOSS -> flowLps();
            case VOLUME -> lengthM();
            case OPENING, OTHER -> 1;
        };
    }

    public double yOf(CurveUse use) {
        return switch (use) {
            case PUMP, LOSS -> lengthM();
            case VOLUME -> volumeM3();
            case OPENING, OTHER -> 1;
        };
    }
}
