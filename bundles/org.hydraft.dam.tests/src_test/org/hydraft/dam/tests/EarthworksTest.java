package org.hydraft.dam.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hydraft.core.pipeline.Calculation;
import org.hydraft.dam.model.results.SummaryResult;
import org.hydraft.dam.model.results.WorkResult;
import org.junit.jupiter.api.Test;

class EarthworksTest {
    private static final String DAM =
            "[settings]\nkey,value\ndam.crest_width_m,8\ndam.upstream_slope,3\ndam.downstream_slope,2\n";
    /** A V-shaped valley 12 m deep, with banks of 1:5. */
    private static final String VALLEY = "dam.crest_level_m,110\n[terrain_points]\nid,x_m,y_m,ground_m\n"
            + "1,0,0,112\n2,60,0,100\n3,120,0,112\n4,0,50,112\n5,60,50,100\n6,120,50,112\n[dam_axis]\nid,x_m,y_m\n";

    private static double figure(Calculation calculation, String name) {
        return SummaryResult.find(calculation, name).orElseThrow();
    }

    /** A part of length l that rises from 0 to h holds l (b h / 2 + m h² / 3). */
    @Test
    void aSegmentIsSplitWhereItPassesThroughZero() {
        Calculation calculation =
                Dams.calculate(DAM + "[dam_segments]\nid,length_m,start_height_m,end_height_m\n1,40,-1,3\n");
        assertEquals(30 * (12 + 7.5), figure(calculation, "fill_m3"), 1e-9);
        assertEquals(10 * (4 + 2.5 / 3), figure(calculation, "cut_m3"), 1e-9);
        assertEquals(0.2 * 30 * (8 + 7.5), figure(calculation, "stripping_m3"), 1e-9);
    }

    @Test
    void anAxisOnTheTerrainGivesTheExactVolumeOfAValley() {
        Calculation calculation = Dams.calculate(DAM + VALLEY + "1,10,20\n2,110,20\n");
        assertEquals(100 * (40 + 250 / 3.0), figure(calculation, "fill_m3"), 1e-6);
        assertEquals(0, Dams.findings(calculation, "dam.axis_short").size());
        assertEquals(
                1,
                Dams.findings(Dams.calculate(DAM + VALLEY + "1,10,20\n2,80,20\n"), "dam.axis_short")
                        .size());
        Dams.assertSays(Dams.refusal(DAM + VALLEY + "1,10,20\n2,130,20\n"), "leaves the terrain, at x = 125.00");
    }

    @Test
    void stagesRunInNumericalOrderAndCrewsMultiplyLabour() {
        var works = Dams.calculate("[dam_works]\nid,stage,volume_m3,norm_h_per_100m3,machines,crew\n"
                        + "late,10,800,2,1,3\nstrip,2,2834,2.7,1,1\nquick,2,100,1,1,1\n")
                .resultsById(WorkResult.TABLE, "");
        assertEquals(76.52 / 8, works.get("strip").machineShifts(), 0.001);
        assertEquals(new WorkResult("late", 2, 6, 2, 10, 12, 800), works.get("late"));
        assertEquals(10, works.get("quick").finishShift());
    }

    @Test
    void everyMissingSettingIsNamedAtOnce() {
        Dams.assertSays(
                Dams.refusal(
                        "[settings]\nkey,value\ndam.spillway_flow_m3ps,28\ndam.tower_weight_kn,100\n[dam_works]\nid,stage,quantity,norm_h_per_100m3\nw,1,fill,2\n"),
                "dam.flood_level_m",
                "dam.basin_width_m",
                "dam.tower_uplift_kn",
                "dam.body_soil",
                "has no volume");
    }
}
