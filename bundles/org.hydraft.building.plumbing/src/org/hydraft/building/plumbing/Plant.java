package org.hydraft.building.plumbing;

import java.util.List;
import java.util.Optional;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.Worksheet;
import org.hydraft.building.model.norms.Meter;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.building.model.systems.TankKind;
import org.hydraft.core.fault.Refusal;

/** The meter, the booster and the tank of a building. */
final class Plant {
    private static final double OPEN_STARTS = 3;
    private static final double PNEUMATIC_STARTS = 8;
    private static final double STEADY_RESERVE = 1.1;
    private static final double SMALL_FIRE_LPS = 35;
    private static final double SMALL_FIRE_M3 = 1.5;
    private static final double LARGE_FIRE_M3 = 3;
    private static final double ATMOSPHERE_M = 10;

    record Tank(double regulatingM3, double volumeM3) {}

    private Plant() {}

    /** The first that takes the mean hour and does not lose too much. */
    static Optional<Meter> meter(List<Meter> meters, PlumbingValues values, double meanHourM3ph, double flowLps) {
        return meters.stream()
                .filter(meter -> !Limits.exceeds(meanHourM3ph, meter.operatingM3ph()))
                .filter(meter -> !Limits.exceeds(
                        meter.resistance() * flowLps * flowLps,
                        meter.type().equals("vane") ? values.getVaneMeterLossM() : values.getTurbineMeterLossM()))
                .findFirst();
    }

    static double meterLossM(Worksheet sheet, Meter meter, double flowLps) {
        return sheet.calculate("h_m = S_m * q^2", meter.resistance(), flowLps);
    }

    static double requiredHeadM(
            Worksheet sheet, Water kind, double riseM, double lossesM, double meterLossM, double freeM) {
        return sheet.calculate(kind.in("H_req.# = H_geom + h_l + h_m + H_f"), riseM, lossesM, meterLossM, freeM);
    }

    static double boosterHeadM(Worksheet sheet, double requiredM, double guaranteedM) {
        return sheet.calculate("H_p = max(H_req - H_g, 0)", requiredM, guaranteedM);
    }

    static double boosterFlowM3ph(Worksheet sheet, PlumbingValues values, Users.Use metered) {
        if (values.getTank() == TankKind.NONE) {
            return sheet.calculate("Q_p = 3.6 * q", metered.flow().lps());
        }
        return sheet.state("Q_p", values.getPumpFlowM3ph() == null ? metered.peakHourM3ph() : values.getPumpFlowM3ph());
    }

    static Tank tank(
            Worksheet sheet, Scope<PlumbingValues> building, double pumpM3ph, Users.Use metered, double coldMeanM3ph) {
        PlumbingValues values = building.values();
        boolean isSteady = pumpM3ph > 0 && Limits.exceeds(metered.peakHourM3ph(), pumpM3ph);
        double regulatingM3;
        if (values.getShortageH() != null) {
            regulatingM3 = sheet.calculate("W = T_s * q_T.c", values.getShortageH(), coldMeanM3ph);
        } else if (isSteady) {
            regulatingM3 = steadyM3(sheet, building, pumpM3ph, metered);
        } else {
            regulatingM3 = sheet.calculate("W = Q_p / (4 * n_p)", pumpM3ph, starts(values));
        }
        double reserve = isSteady && !values.isSetTankReserve() ? STEADY_RESERVE : values.getTankReserve();
        return new Tank(
                regulatingM3,
                values.getTank() == TankKind.OPEN
                        ? sheet.calculate("V = B * W + W_1", reserve, regulatingM3, fireReserveM3(values))
                        : sheet.calculate("V = B * W / (1 - A)", reserve, regulatingM3, values.getTankPressureRatio()));
    }

    private static double steadyM3(
            Worksheet sheet, Scope<PlumbingValues> building, double pumpM3ph, Users.Use metered) {
        PlumbingValues values = building.values();
        if (Limits.exceeds(metered.meanHourM3ph(), pumpM3ph)) {
            throw Refusal.badInput(
                    building.fault("pump_flow_m3ph", Symbols.TEXTS.text("weakPump", metered.meanHourM3ph())));
        }
        if (values.getTankPhi() == null) {
            throw Refusal.badInput(building.fault("tank_phi", Symbols.TEXTS.text("noPhi", metered.peakHourM3ph())));
        }
        return sheet.calculate("W = φ * T * q_T", values.getTankPhi(), values.getHoursH(), metered.meanHourM3ph());
    }

    private static double starts(PlumbingValues values) {
        double usual = values.getTank() == TankKind.OPEN ? OPEN_STARTS : PNEUMATIC_STARTS;
        return values.getPumpStarts() == null ? usual : values.getPumpStarts();
    }

    private static double fireReserveM3(PlumbingValues values) {
        if (values.isSetFireReserveM3() || values.getTankFireFlowLps() == null) {
            return values.getFireReserveM3();
        }
        return values.getTankFireFlowLps() <= SMALL_FIRE_LPS ? SMALL_FIRE_M3 : LARGE_FIRE_M3;
    }

    /** The head at which the pump of a pneumatic tank stops. The ratio is of absolute pressures. */
    static double stopHeadM(PlumbingValues values, double leastM) {
        return (leastM + ATMOSPHERE_M) / values.getTankPressureRatio() - ATMOSPHERE_M;
    }
}
