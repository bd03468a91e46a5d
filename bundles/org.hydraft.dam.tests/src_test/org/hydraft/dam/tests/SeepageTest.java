package org.hydraft.dam.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.dam.model.results.BalanceResult;
import org.hydraft.dam.model.results.GradientResult;
import org.hydraft.dam.model.results.SeepageResult;
import org.hydraft.dam.model.results.StabilityResult;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;

class SeepageTest {
    private static final String CASE = "[dam_cases]\nid,upstream_level_m,downstream_level_m\n";

    /** A core, which may lean and be up to 100 000 times tighter or 100 times looser, on a pervious base. */
    @Property(tries = 15, seed = "9")
    void inflowEqualsOutflowInAnyZonedDam(
            @ForAll @IntRange(min = -10, max = -3) int coreExponent,
            @ForAll @IntRange(min = -8, max = -4) int baseExponent,
            @ForAll @DoubleRange(min = 8, max = 45) double coreFootM,
            @ForAll @DoubleRange(min = 3, max = 11.9) double upstreamM,
            @ForAll @DoubleRange(min = -3, max = 2.9) double downstreamM) {
        String zones = String.format(
                Locale.ROOT,
                "up shell 0 0 %1$s 0 32 12 30 12;core core %1$s 0 %2$s 0 35 12 32 12;down shell %2$s 0 66 0 38 12 35 12;base base -15 -6 80 -6 80 0 -15 0",
                coreFootM,
                coreFootM + 8);
        Calculation calculation = Dams.calculate(Dams.SOILS + "shell,,,,1e-5,\ncore,,,,1e" + coreExponent
                + ",\nbase,,,,1e" + baseExponent + ",\n" + Dams.zones(zones.split(";")) + CASE + "c," + upstreamM + ","
                + downstreamM + "\n[settings]\nkey,value\ndam.mesh_nodes,1200\n");
        BalanceResult balance = calculation.results(BalanceResult.TABLE).get(0);
        assertTrue(balance.converged());
        assertTrue(balance.inflowM2ps() > 0);
        assertEquals(balance.inflowM2ps(), balance.outflowM2ps(), 1e-6 * balance.inflowM2ps());
    }

    /** Pavlovsky's exact 0.34695 k H for a base twice as wide as the layer is thick. */
    @Test
    void theDischargeConvergesAsTheMeshIsRefined() {
        double before = Double.POSITIVE_INFINITY;
        for (int nodes : List.of(300, 1200, 4800)) {
            Calculation calculation = Dams.calculate(Dams.SOILS + "sand,,,,1,\nconcrete,,,,0,\n"
                    + Dams.zones("layer sand 0 0 100 0 100 10 0 10", "weir concrete 40 10 60 10 60 18 40 18")
                    + CASE + "c,12,11\n[settings]\nkey,value\ndam.mesh_nodes," + nodes + "\n");
            double error =
                    Math.abs(calculation.results(SeepageResult.TABLE).get(0).dischargeM2ps() / 0.34695 - 1);
            assertTrue(error < 0.7 * before, nodes + " nodes: " + error + " after " + before);
            before = error;
        }
        assertTrue(before < 0.005);
    }

    @Test
    void withoutADrainTheFormulaFindsASeepageFaceAndNearlyTheSameDischarge() {
        Calculation calculation = Dams.calculate(
                Dams.SOILS + "s,20,,,1e-6,\n" + Dams.zones("a s 0 0 66 0 42 12 36 12") + CASE
                        + "c,10,1\n[settings]\nkey,value\ndam.body_soil,s\ndam.bed_level_m,0\ndam.upstream_slope,3\ndam.downstream_slope,2\n");
        var results = calculation.resultsById(SeepageResult.TABLE, "c");
        SeepageResult formula = results.get("hydraulic");
        double faceM = formula.exitYM() - 1;
        assertEquals(1e-6 * faceM * (1 + Math.log(formula.exitYM() / faceM)) / 2.5, formula.dischargeM2ps(), 1e-12);
        assertEquals(1, formula.dischargeM2ps() / results.get("section").dischargeM2ps(), 0.08);
        assertTrue(
                calculation.resultsById(GradientResult.TABLE, "c").get("exit").gradient() > 0.4);
    }

    @Test
    void aThinWallFailsTheCheckOfSeepageStrength() {
        Calculation calculation =
                Dams.calculate(Dams.SOILS + "s,20,,,1e-6,\n" + Dams.zones("a s 0 0 4 0 4 12 0 12") + CASE + "c,10,0\n");
        assertEquals(1, Dams.findings(calculation, "dam.mean_gradient").size());
        assertEquals(1, Dams.findings(calculation, "dam.exit_gradient").size());
    }

    @Test
    void aCutOffThatSealsTheSectionPassesNothing() {
        Calculation calculation = Dams.calculate(Dams.SOILS + "s,,,,1e-5,\nwall,,,,0,\n"
                + Dams.zones("up s 0 0 20 0 20 10", "wall wall 20 0 21 0 21 10 20 10", "down s 21 0 40 0 21 10") + CASE
                + "c,8,2\n");
        assertEquals(0, calculation.results(SeepageResult.TABLE).get(0).dischargeM2ps(), 1e-12);
    }

    @Test
    void impossibleWaterIsRefused() {
        String dam = Dams.zones("a s 0 0 66 0 42 12 36 12") + CASE;
        Dams.assertSays(
                Dams.refusal(Dams.SOILS + "s,,,,1e-6,\n" + dam + "high,13,0\nback,2,5\n"),
                "above the top",
                "on the left");
        Dams.assertSays(Dams.refusal(Dams.SOILS + "s,18,5,30,,\n" + dam + "c,10,0\n"), "permeability_mps");
    }

    @Test
    void aCaseWhoseSeepageIsRefusedNeverPassesForDry() {
        Calculation calculation = TestProduct.attempt(TestProduct.project(
                Dams.SOILS + "s,18,5,30,,\n" + Dams.zones("a s 0 0 66 0 42 12 36 12") + CASE + "c,10,0\n"));
        assertEquals(List.of(), calculation.results(StabilityResult.TABLE));
    }
}
