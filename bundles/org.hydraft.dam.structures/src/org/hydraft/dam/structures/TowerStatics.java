package org.hydraft.dam.structures;

import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.dam.model.Clauses;
import org.hydraft.dam.model.DamModel;
import org.hydraft.dam.model.Needs;
import org.hydraft.dam.model.Topics;
import org.hydraft.dam.model.Worksheet;
import org.hydraft.dam.model.input.DamSettings;
import org.hydraft.dam.model.input.SpillwayTowerSettings;
import org.hydraft.dam.model.section.Soil;

/** Flotation, sliding, overturning and base pressure of the tower in the slope. Water presses equally on both sides. */
public final class TowerStatics implements Solver {
    private static final Messages TEXTS = Messages.of(TowerStatics.class);
    private static final ElementRef TOWER = ElementRef.setting("dam.tower_weight_kn");
    private static final double LEAST_FACTOR = 1.2;
    private static final double MOST_PRESSURE_RATIO = 3;

    @Override
    public void solve(SolverContext context) {
        SpillwayTowerSettings given = context.settings(SpillwayTowerSettings.class);
        if (given.getTowerWeightKn() == null) {
            return;
        }
        Worksheet sheet = worksheet(context, given);
        check(context, "flotation", sheet.summarise("tower_flotation_factor", "K_f = G / U", Unit.NONE));
        sheet.calculate("netWeight", "N = G - U", Unit.KN);
        sheet.calculate("buoyantWeight", "γ = γ_sat - 9.81", Unit.KNM3.withDecimals(2));
        sheet.calculate("activeFactor", "K_a = tan((45 - φ / 2) * π / 180)^2", Unit.NONE);
        sheet.summarise("tower_active_kn", "P_a = γ * B * H_1^2 * K_a / 2", Unit.KN);
        sheet.summarise("tower_passive_kn", "P_p = γ * B * H_2^2 / (2 * K_a)", Unit.KN);
        sheet.calculate("reaction", "P_r = min(P_a, P_p)", Unit.KN);
        check(context, "sliding", sheet.summarise("tower_sliding_factor", "K_s = (f * N + P_p) / P_a", Unit.NONE));
        sheet.calculate("arm", "a = l / 2 + e", Unit.M);
        check(
                context,
                "overturning",
                sheet.summarise(
                        "tower_overturning_factor",
                        "K_o = (G * a + P_r * H_2 / 3) / (U * a + P_a * H_1 / 3)",
                        Unit.NONE));
        sheet.calculate("moment", "M = abs(P_a * H_1 / 3 - P_r * H_2 / 3 - N * e)", Unit.KNM);
        Unit pressure = Unit.KPA.withDecimals(2);
        double maxKpa = sheet.summarise("tower_max_pressure_kpa", "σ_max = N / (l * b) + 6 * M / (l^2 * b)", pressure);
        double minKpa = sheet.summarise("tower_min_pressure_kpa", "σ_min = N / (l * b) - 6 * M / (l^2 * b)", pressure);
        if (maxKpa >= MOST_PRESSURE_RATIO * minKpa) {
            context.report(Finding.of(
                            Severity.ERROR, "dam.tower_pressure", TOWER, TEXTS.text("tower.pressure", maxKpa, minKpa))
                    .measuring(maxKpa, MOST_PRESSURE_RATIO * minKpa, Unit.KPA)
                    .under(Clauses.thesis("2.3")));
        }
    }

    private static void check(SolverContext context, String name, double factor) {
        if (factor < LEAST_FACTOR) {
            context.report(Finding.of(
                            Severity.ERROR,
                            "dam.tower_" + name,
                            TOWER,
                            TEXTS.text("tower." + name, factor, LEAST_FACTOR))
                    .measuring(factor, LEAST_FACTOR, Unit.NONE)
                    .under(Clauses.thesis("2.2")));
        }
    }

    private static Worksheet worksheet(SolverContext context, SpillwayTowerSettings given) {
        Needs needs = new Needs(TOWER.id());
        double highM = needs.setting("tower_fill_high_m", given.getTowerFillHighM());
        double lowM = needs.setting("tower_fill_low_m", given.getTowerFillLowM());
        double lengthM = needs.setting("tower_slab_length_m", given.getTowerSlabLengthM());
        if (lowM > highM) {
            needs.fault("tower_fill_low_m", TEXTS.text("fillsSwapped"));
        }
        if (Math.abs(given.getTowerOffsetM()) >= lengthM / 2) {
            needs.fault("tower_offset_m", TEXTS.text("offSlab"));
        }
        Worksheet sheet = new Worksheet(context, TEXTS, Topics.TOWER)
                .under(Clauses.thesis("2.2"))
                .given("towerWeight", "G", given.getTowerWeightKn(), Unit.KN)
                .given("uplift", "U", needs.setting("tower_uplift_kn", given.getTowerUpliftKn()), Unit.KN)
                .given("towerWidth", "B", needs.setting("tower_width_m", given.getTowerWidthM()), Unit.M)
                .given("highFill", "H_1", highM, Unit.M)
                .given("lowFill", "H_2", lowM, Unit.M)
                .given("slabLength", "l", lengthM, Unit.M)
                .given("slabWidth", "b", needs.setting("tower_slab_width_m", given.getTowerSlabWidthM()), Unit.M)
                .given("offset", "e", given.getTowerOffsetM(), Unit.M)
                .given("baseFriction", "f", given.getTowerBaseFriction(), Unit.NONE);
        Optional<Soil> body = Optional.ofNullable(
                        context.settings(DamSettings.class).getBodySoil())
                .map(Soil::of)
                .filter(soil -> soil.saturatedKnm3() > DamModel.WATER_KNM3 && soil.frictionDeg() >= 0);
        body.ifPresentOrElse(
                soil -> sheet.given("saturatedWeight", "γ_sat", soil.saturatedKnm3(), Unit.KNM3)
                        .given("friction", "φ", soil.frictionDeg(), Unit.DEG),
                () -> needs.fault("body_soil", TEXTS.text("noBodySoil")));
        needs.refuseIfAny();
        return sheet;
    }
}
