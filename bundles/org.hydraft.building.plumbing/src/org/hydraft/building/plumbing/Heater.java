package org.hydraft.building.plumbing;

import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.Topics;
import org.hydraft.building.model.Worksheet;
import org.hydraft.building.model.norms.HeaterSection;
import org.hydraft.building.model.systems.HeaterKind;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;

/** The heat that the hot water takes, the heater that gives it, and the store that evens it out. */
final class Heater {
    private static final Messages TEXTS = Symbols.TEXTS;
    /** Of the brass tubes of 16 × 1 mm in a section. */
    private static final double TUBE_BORE_M = 0.014;

    private static final double SLOWEST_MPS = 0.5;
    private static final double FASTEST_MPS = 3;
    private static final int HOURS = 24;

    /** The surface is empty without a carrier, and the sections also in a storage heater. */
    record Design(
            double meanKw,
            double peakKw,
            Optional<Double> areaM2,
            Optional<Integer> sections,
            Optional<Double> storageL) {}

    private Heater() {}

    static Design design(House house, Users.Use hot, double lostKw) {
        PlumbingValues values = house.values;
        Worksheet sheet = house.sheet(Topics.HOT);
        double meanKw = meanHeatKw(sheet, values, hot.meanHourM3ph(), lostKw);
        double peakKw = peakHeatKw(sheet, values, hot.peakHourM3ph(), lostKw);
        if (values.getHotWaterC() <= values.getColdWaterC()) {
            throw Refusal.badInput(house.scope.fault("hot_water_c", TEXTS.text("notWarmer", values.getColdWaterC())));
        }
        Optional<Double> areaM2 =
                differenceC(sheet, house.scope).map(differenceC -> areaM2(sheet, values, peakKw, differenceC));
        Optional<Integer> sections = areaM2.filter(any -> values.getHeaterKind() == HeaterKind.FLOW)
                .map(neededM2 -> {
                    HeaterSection section = house.context.catalogue(HeaterSection.CATALOGUE).stream()
                            .filter(row -> row.id().equals(values.getHeaterSection()))
                            .findFirst()
                            .orElseThrow(() ->
                                    Refusal.badInput(house.scope.fault("heater_section", TEXTS.text("noSuchSection"))));
                    double velocityMps =
                            hot.peakHourM3ph() / 3600 / (section.tubes() * Math.PI * TUBE_BORE_M * TUBE_BORE_M / 4);
                    if (velocityMps < SLOWEST_MPS || velocityMps > FASTEST_MPS) {
                        house.remark(
                                Severity.NOTE,
                                "tube_velocity",
                                ElementRef.of(values.getHeater()),
                                section.id(),
                                velocityMps);
                    }
                    return sections(sheet, neededM2, section);
                });
        return new Design(
                meanKw,
                peakKw,
                areaM2,
                sections,
                storedHeatMj(sheet, house.scope, hot.dayM3pd()).map(heatMj -> storageL(sheet, values, heatMj)));
    }

    static double meanHeatKw(Worksheet sheet, PlumbingValues values, double flowM3ph, double lostKw) {
        return sheet.calculate("Q_T = 1.16 * q_T.h * (55 - t_c) + Q_ht", flowM3ph, values.getColdWaterC(), lostKw);
    }

    static double peakHeatKw(Worksheet sheet, PlumbingValues values, double flowM3ph, double lostKw) {
        return sheet.calculate("Q_hr = 1.16 * q_hr.h * (55 - t_c) + Q_ht", flowM3ph, values.getColdWaterC(), lostKw);
    }

    /** The mean difference of temperature between the carrier and the water. */
    static Optional<Double> differenceC(Worksheet sheet, Scope<PlumbingValues> building) {
        PlumbingValues values = building.values();
        Double inC = values.getCarrierInC();
        Double outC = values.getCarrierOutC();
        if (inC == null && outC == null) {
            return Optional.empty();
        }
        if (inC == null || outC == null) {
            throw Refusal.badInput(
                    building.fault(inC == null ? "carrier_in_c" : "carrier_out_c", TEXTS.text("halfACarrier")));
        }
        checkCarrier(building, inC, outC);
        if (values.getHeaterKind() == HeaterKind.STORAGE) {
            return Optional.of(sheet.calculate(
                    "Δt_m = (T_1 + T_2) / 2 - (t_h + t_c) / 2",
                    inC,
                    outC,
                    values.getHotWaterC(),
                    values.getColdWaterC()));
        }
        double hotEndC = sheet.calculate("Δt_1 = T_1 - t_h", inC, values.getHotWaterC());
        double coldEndC = sheet.calculate("Δt_2 = T_2 - t_c", outC, values.getColdWaterC());
        return Optional.of(
                Math.abs(hotEndC - coldEndC) < 1e-9
                        ? sheet.state("Δt_m", hotEndC)
                        : sheet.calculate("Δt_m = (Δt_1 - Δt_2) / ln(Δt_1 / Δt_2)", hotEndC, coldEndC));
    }

    private static void checkCarrier(Scope<PlumbingValues> building, double inC, double outC) {
        PlumbingValues values = building.values();
        if (inC <= values.getHotWaterC()) {
            throw Refusal.badInput(building.fault("carrier_in_c", TEXTS.text("notWarmer", values.getHotWaterC())));
        }
        if (outC <= values.getColdWaterC()) {
            throw Refusal.badInput(building.fault("carrier_out_c", TEXTS.text("notWarmer", values.getColdWaterC())));
        }
        if (outC > inC) {
            throw Refusal.badInput(building.fault("carrier_out_c", TEXTS.text("carrierWarms", inC)));
        }
    }

    static double areaM2(Worksheet sheet, PlumbingValues values, double peakKw, double differenceC) {
        return sheet.calculate("F_h = Q_hr / (k * Δt_m)", peakKw, values.getHeaterKKwm2c(), differenceC);
    }

    static int sections(Worksheet sheet, double areaM2, HeaterSection section) {
        return (int) Math.ceil(sheet.calculate("n_s = F_h / f", areaM2, section.areaM2()) - 1e-9);
    }

    /** By hours, it is the span between the cumulative curves of even heating and of use. */
    static Optional<Double> storedHeatMj(Worksheet sheet, Scope<PlumbingValues> building, double dayM3pd) {
        PlumbingValues values = building.values();
        List<Double> shares = values.getHotUsePct();
        if (values.getStoredHeatMj() != null || shares.isEmpty()) {
            return Optional.ofNullable(values.getStoredHeatMj());
        }
        double sum = shares.stream().mapToDouble(Double::doubleValue).sum();
        if (shares.size() != HOURS || Collections.min(shares) < 0 || Math.abs(sum - 100) > 1) {
            throw Refusal.badInput(building.fault("hot_use_pct", TEXTS.text("badHours", shares.size(), sum)));
        }
        DoubleSummaryStatistics stored = new DoubleSummaryStatistics();
        double share = 0;
        for (double used : shares) {
            share += 1.0 / HOURS - used / sum;
            stored.accept(share);
        }
        return Optional.of(sheet.calculate(
                "Q_st = 3.6 * 1.16 * ψ * Q_d * (55 - t_c)",
                stored.getMax() - stored.getMin(),
                dayM3pd,
                values.getColdWaterC()));
    }

    static double storageL(Worksheet sheet, PlumbingValues values, double heatMj) {
        return sheet.calculate(
                "V_st = 1000 * Q_st / (4.187 * (t_h - t_c))", heatMj, values.getHotWaterC(), values.getColdWaterC());
    }
}
