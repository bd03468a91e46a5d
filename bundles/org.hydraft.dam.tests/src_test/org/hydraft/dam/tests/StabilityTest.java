package org.hydraft.dam.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Finding;
import org.hydraft.dam.model.results.NoncircularResult;
import org.hydraft.dam.model.results.StabilityResult;
import org.hydraft.model.geometry.Polyline;
import org.junit.jupiter.api.Test;

class StabilityTest {
    private static final String SLOPE = Dams.zones("a s 0 0 60 0 60 10 40 10 20 20 0 20");
    private static final String CIRCLE = "[dam_cases]\nid,centre_x_m,centre_y_m,radius_m,slope\n";

    @Test
    void aMirroredSectionGivesTheSameFactor() {
        String soils = Dams.SOILS + "s,19,8,25,,\nt,18,15,12,,\n[dam_piezometric_lines]\nid,case,x_m,y_m\n";
        Calculation right = Dams.calculate(soils + "1,c,5,17\n2,c,45,12\n[dam_cases]\nid\nc\n"
                + Dams.zones("a s 0 8 60 6 60 10 40 10 20 20 0 20", "b t 0 0 60 0 60 6 0 8"));
        Calculation left = Dams.calculate(soils + "1,c,55,12\n2,c,95,17\n[dam_cases]\nid,slope\nc,left\n"
                + Dams.zones("a s 100 8 40 6 40 10 60 10 80 20 100 20", "b t 100 0 40 0 40 6 100 8"));
        assertEquals(4, right.results(StabilityResult.TABLE).size());
        for (StabilityResult one : right.results(StabilityResult.TABLE)) {
            StabilityResult other = left.resultsById(StabilityResult.TABLE, "c").get(one.id());
            assertEquals(one.safetyFactor(), other.safetyFactor(), 1e-3);
            assertEquals(one.centreXM(), 100 - other.centreXM(), 0.5);
        }
        assertEquals(
                right.results(NoncircularResult.TABLE).get(0).safetyFactor(),
                left.results(NoncircularResult.TABLE).get(0).safetyFactor(),
                5e-3);
    }

    @Test
    void aNoncircularSurfaceBeatsTheCircleAlongAWeakSeamAndGovernsTheFinding() {
        Calculation calculation =
                Dams.calculate(Dams.SOILS + "s,18.84,28.5,20,,\nseam,18.84,0,8,,\n[dam_cases]\nid,slope\nc,left\n"
                        + Dams.zones(
                                "top s 20 27 84 27 84 40 67.5 40 43 27.75 20 27.75",
                                "seam seam 20 26.5 84 26.5 84 27 20 27",
                                "base s 20 20 84 20 84 26.5 20 26.5"));
        for (NoncircularResult broken : calculation.results(NoncircularResult.TABLE)) {
            double circle = Dams.factor(calculation, "c", broken.id());
            assertTrue(circle > 1.2, "the circle passes: " + circle);
            assertTrue(broken.safetyFactor() < 0.93 * circle, broken + " against " + circle);
            assertTrue(Polyline.valueOf(broken.surface()).points().stream()
                            .filter(at -> at.yM() < 27 && at.yM() >= 26.5)
                            .count()
                    >= 2);
        }
        assertEquals(
                calculation.results(NoncircularResult.TABLE).stream()
                        .mapToDouble(NoncircularResult::safetyFactor)
                        .min()
                        .orElseThrow(),
                Dams.findings(calculation, "dam.slope_unstable").get(0).value());
    }

    @Test
    void underDeepWaterASeamIsFoundAsWithBuoyantWeights() {
        String zones = Dams.zones(
                        "a s 0 9 60 9 60 10 40 10 20 20 0 20", "b t 0 8.5 60 8.5 60 9 0 9", "c s 0 0 60 0 60 8.5 0 8.5")
                + "[dam_cases]\nid\nc\n";
        Calculation sunk = Dams.calculate(Dams.SOILS + "s,19.81,10,25,,\nt,19.81,0,10,,\n" + zones
                + "[dam_piezometric_lines]\nid,case,x_m,y_m\n1,c,0,30\n");
        Calculation buoyant = Dams.calculate(Dams.SOILS + "s,10,10,25,,\nt,10,0,10,,\n" + zones);
        assertEquals(
                buoyant.results(NoncircularResult.TABLE).get(0).safetyFactor(),
                sunk.results(NoncircularResult.TABLE).get(0).safetyFactor(),
                0.08);
    }

    @Test
    void aFalseRootWithReversedShearIsNotTakenForTheCriticalSurface() {
        var found = Dams.calculate(Dams.SOILS + "s,10.19,15,30,,\nt,10.19,0,8,,\n[dam_cases]\nid\nc\n"
                        + Dams.zones(
                                "a s 0 -2 80 -2 80 0 50 0 30 10 0 10",
                                "w t 0 -2.5 80 -2.5 80 -2 0 -2",
                                "b s 0 -10 80 -10 80 -2.5 0 -2.5"))
                .results(NoncircularResult.TABLE);
        assertEquals(found.get(0).safetyFactor(), found.get(1).safetyFactor(), 0.08);
    }

    @Test
    void drySandFailsInItsSkinUnlessADepthIsAsked() {
        Calculation calculation =
                Dams.calculate(Dams.SOILS + "s,18,0,35,,\n" + SLOPE + "[dam_cases]\nid,min_depth_m\nskin,\ndeep,3\n");
        double skin = 2 * Math.tan(Math.toRadians(35));
        assertEquals(skin, Dams.factor(calculation, "skin", "spencer"), 0.003);
        assertTrue(Dams.factor(calculation, "deep", "spencer") > skin + 0.05);
        assertEquals(
                List.of("skin"),
                Dams.findings(calculation, "dam.skin_slide").stream()
                        .map(Finding::caseId)
                        .toList());
    }

    /** Taylor's stability number for φ = 0 is 0.261. Under still water only the buoyant weight drives. */
    @Test
    void aVerticalCutHasTaylorsFactorDryAndUnderWater() {
        Calculation calculation =
                Dams.calculate(Dams.SOILS + "s,20,52.2,0,,\n" + Dams.zones("a s 0 0 60 0 60 10 30 10 30 20 0 20")
                        + "[dam_cases]\nid\ndry\nsunk\n[dam_piezometric_lines]\nid,case,x_m,y_m\n1,sunk,0,25\n");
        assertEquals(1, Dams.factor(calculation, "dry", "bishop"), 0.005);
        assertEquals(20 / (20 - 9.81), Dams.factor(calculation, "sunk", "bishop"), 0.01);
    }

    @Test
    void aCircleThatCannotSlideIsRefused() {
        Dams.assertSays(
                Dams.refusal(Dams.SOILS + "s,18,5,30,,\n" + SLOPE + CIRCLE
                        + "air,35,50,5,\ndeep,30,25,26,\nback,35,30,22,left\nhalf,35,,22,\n"),
                "id air",
                "id deep",
                "no slip surface",
                "slide to the left",
                "Give all three");
    }

    @Test
    void theWrongSlopeGivesAFindingAndNoFactor() {
        Calculation calculation = Dams.calculate(Dams.SOILS + "s,18,5,30,,\n" + SLOPE + CIRCLE + "c,,,,left\n");
        assertEquals(List.of(), calculation.results(StabilityResult.TABLE));
        assertEquals(1, Dams.findings(calculation, "dam.no_stability").size());
    }

    @Test
    void theRequiredFactorFollowsClassCombinationAndMethod() {
        String slope = Dams.SOILS + "s,18,5,30,,\n" + SLOPE
                + "[dam_cases]\nid,centre_x_m,centre_y_m,radius_m,combination\nc,35,30,22,construction\n[settings]\nkey,value\n";
        var grave = Dams.calculate(slope + "dam.people_at_risk,60000\n").resultsById(StabilityResult.TABLE, "c");
        assertEquals(1.25 * 0.95, grave.get("spencer").requiredFactor(), 1e-9);
        assertEquals(1.25, grave.get("bishop").requiredFactor(), 1e-9);
        var low = Dams.calculate(slope + "dam.bed_level_m,10\n").resultsById(StabilityResult.TABLE, "c");
        assertEquals(1.2 * 0.95, low.get("spencer").requiredFactor(), 1e-9, "height alone does not lower it");
    }
}
