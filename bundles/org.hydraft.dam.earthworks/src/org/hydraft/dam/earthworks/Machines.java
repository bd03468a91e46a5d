package org.hydraft.dam.earthworks;

import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.dam.model.Clauses;
import org.hydraft.dam.model.Needs;
import org.hydraft.dam.model.Topics;
import org.hydraft.dam.model.Worksheet;
import org.hydraft.dam.model.input.EarthworkSettings;
import org.hydraft.dam.model.results.SummaryResult;

/** The output of an excavator at the pit, and the trucks and the roller that keep pace with it. */
final class Machines {
    private static final Messages TEXTS = Messages.of(Machines.class);
    /** So that a quotient which is whole but for rounding counts as whole. */
    static final double WHOLE = 1e-9;

    private Machines() {}

    static void size(SolverContext context, double borrowM3) {
        EarthworkSettings given = context.settings(EarthworkSettings.class);
        if (given.getBucketM3() == null) {
            return;
        }
        Worksheet sheet = worksheet(context, given).given("borrow_m3", "V_b", borrowM3, Unit.M3);
        sheet.calculate("scoop", "q_s = q * k_f / k_b", Unit.M3);
        sheet.summarise("excavator_output_m3", "P = 3600 * T * q_s * k_t / t_c", Unit.M3.withDecimals(1));
        sheet.summarise("excavator_shifts", "N = V_b / P", Unit.NONE);
        double buckets =
                Math.floor(sheet.calculate("bucketsThatFit", "n_0 = min(G / ρ, W / k_b) / q_s", Unit.NONE) + WHOLE);
        if (buckets < 1) {
            throw Refusal.badInput(Fault.of(ElementRef.setting("dam.bucket_m3"), "", TEXTS.text("bucketTooLarge")));
        }
        count(context, sheet, "buckets_per_truck", "n", buckets);
        sheet.summarise("truck_loading_min", "t_l = n * t_c / (60 * k_s)", Unit.MIN.withDecimals(2));
        sheet.summarise("truck_cycle_min", "t_t = t_l + 120 * L / v + t_u", Unit.MIN.withDecimals(2));
        double trucks = Math.ceil(sheet.calculate("trucksInPace", "N_0 = t_t / t_l", Unit.NONE) - WHOLE);
        count(context, sheet, "trucks_per_excavator", "N_t", trucks);
        sheet.calculate("haulingNorm", "H_t = 100 * t_t / (60 * n * q_s)", Unit.H);
        sheet.calculate("rolledArea", "A_r = P / δ", Unit.M2.withDecimals(0));
        sheet.calculate("rollerNorm", "H_r = 1000 * T / (n_r * A_r)", Unit.H);
    }

    private static void count(SolverContext context, Worksheet sheet, String name, String symbol, double count) {
        SummaryResult.add(context, name, sheet.state(name, symbol, count, Unit.NONE));
    }

    private static Worksheet worksheet(SolverContext context, EarthworkSettings given) {
        Needs needs = new Needs("dam.bucket_m3");
        Worksheet sheet = new Worksheet(context, TEXTS, Topics.MACHINES)
                .under(Clauses.thesis("5.4"))
                .given("bucket", "q", given.getBucketM3(), Unit.M3.withDecimals(2))
                .given("bucketFill", "k_f", given.getBucketFill(), Unit.NONE)
                .given("bulking", "k_b", given.getBulking(), Unit.NONE)
                .given("shift", "T", given.getShiftH(), Unit.H)
                .given("timeUse", "k_t", given.getTimeUse(), Unit.NONE)
                .given("cycle", "t_c", needs.setting("excavator_cycle_s", given.getExcavatorCycleS()), Unit.S)
                .given("payload", "G", needs.setting("truck_payload_t", given.getTruckPayloadT()), Unit.T)
                .given("body", "W", needs.setting("truck_body_m3", given.getTruckBodyM3()), Unit.M3.withDecimals(1))
                .given("density", "ρ", needs.setting("soil_density_tpm3", given.getSoilDensityTpm3()), Unit.TPM3)
                .given("supply", "k_s", given.getTruckSupply(), Unit.NONE)
                .given("haul", "L", needs.setting("haul_km", given.getHaulKm()), Unit.KM)
                .given("speed", "v", needs.setting("truck_speed_kmph", given.getTruckSpeedKmph()), Unit.KMPH)
                .given(
                        "unloading",
                        "t_u",
                        needs.setting("unloading_min", given.getUnloadingMin()),
                        Unit.MIN.withDecimals(2))
                .given("layer", "δ", given.getLayerM(), Unit.M)
                .given("passes", "n_r", given.getRollerPasses(), Unit.NONE);
        needs.refuseIfAny();
        return sheet;
    }
}
