package org.hydraft.sewer.tests;

import static org.hydraft.sewer.tests.Sewers.design;
import static org.hydraft.sewer.tests.Sewers.line;
import static org.hydraft.sewer.tests.Sewers.row;
import static org.hydraft.sewer.tests.Sewers.rules;
import static org.hydraft.sewer.tests.Sewers.settings;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.layout.SewerTree;
import org.hydraft.sewer.model.results.ChamberResult;
import org.hydraft.sewer.model.results.IntermediateManhole;
import org.hydraft.sewer.model.results.ManholePart;
import org.hydraft.sewer.model.results.ManholeResult;
import org.hydraft.sewer.model.results.ReachResult;
import org.hydraft.sewer.model.results.TrenchResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ManholeTest {
    private static String single(double diameterMm, double depthM) {
        return "[sewer_manholes]\nid,x_m,y_m,ground_m\nA,0,0,100\nB,300,0,97\n[sewer_pipes]\nid,from,to,diameter_mm,slope,invert_start_m\nAB,A,B,"
                + diameterMm + ",0.01," + (100 - depthM) + "\n";
    }

    @ParameterizedTest
    @CsvSource({
        "150,1.1,8,Ø700",
        "200,2,5,Ø1000",
        "450,3.2,5,Ø1500",
        "600,2,3,Ø1000",
        "700,2.5,2,Ø1500",
        "1200,2.9,1,Ø2000",
        "1500,4,1,1900×2000"
    })
    void spacingAndSizeFollowThePipe(double diameterMm, double depthM, int between, String size) {
        Calculation calculation = design(single(diameterMm, depthM));

        assertEquals(between, calculation.results(IntermediateManhole.TABLE).size());
        assertEquals(size, row(calculation, ChamberResult.TABLE, "A/1").size());
        assertEquals(
                List.of(1, 2),
                List.of(
                        calculation.results(ReachResult.TABLE).size(),
                        calculation.results(ManholeResult.TABLE).size()));
    }

    @Test
    void theStackFillsTheDepth() {
        Calculation calculation = design(single(200, 2.9) + settings("paving,open", "groundwater_depth_m,2"));
        ChamberResult manhole = row(calculation, ChamberResult.TABLE, "A");

        assertEquals(List.of(3200, 1800), List.of(manhole.heightMm(), manhole.workingHeightMm()));
        assertEquals(100.2, manhole.coverM(), 1e-9);
        assertEquals(2, row(calculation, ManholePart.TABLE, "A/КС10.9").count());
        assertEquals(Math.PI * 1.16 * 1.6, manhole.waterproofingM2(), 0.2);
    }

    @Test
    void anUnknownPavingIsRefused() {
        Sewers.assertSays(Sewers.refusal(line() + settings("paving,grass")), "sewer.paving", "lawn");
    }

    @Test
    void trenchOfAnEvenDepth() {
        TrenchResult trench = row(design(single(200, 1.9)), TrenchResult.TABLE, "AB");

        assertEquals(300 * 2 * (0.8 + 0.5 * 2), trench.excavationM3(), 1e-6);
        assertEquals(trench.excavationM3() - 300 * (0.085 + Math.PI * 0.01), trench.backfillM3(), 1e-6);
    }

    @Test
    void kindsAndDrops() {
        Calculation calculation = design(line("bends,invert_start_m", "30 40,", ",", ",95"));

        assertEquals(
                List.of("head", "turning", "linear", "turning", "linear", "drop", "linear", "outfall"),
                calculation.results(ChamberResult.TABLE).stream()
                        .map(ChamberResult::kind)
                        .toList());
        assertEquals("riser_bend", row(calculation, ChamberResult.TABLE, "C").drop());
        assertEquals(50, row(calculation, IntermediateManhole.TABLE, "A/1").distanceM(), 1e-9);
    }

    @Test
    void aHollowBetweenManholesIsAFinding() {
        String terrain =
                "[terrain_points]\nid,x_m,y_m,ground_m\n1,-1,-9,100\n2,-1,9,100\n3,150,-9,97\n4,150,9,97\n5,301,-9,97\n6,301,9,97\n";

        assertTrue(rules(design(single(200, 1.6) + terrain)).contains("sewer.depth_between"));
        String free = single(200, 1.6).replace(",0.01,98.4", ",,") + terrain;
        assertEquals(
                1.5,
                row(design(free + settings("cover_between_manholes,yes")), IntermediateManhole.TABLE, "A/3")
                        .depthM(),
                0.002);
        assertTrue(Sewers.refusal(single(200, 1.6)
                                .replace(",0.01,98.4", ",,98.4,95.4")
                                .replace("invert_start_m", "invert_start_m,invert_end_m")
                        + terrain
                        + settings("cover_between_manholes,yes"))
                .contains("rule min_depth"));
    }

    @Test
    void collectorsRunFromTheFarthestHeadAndThenTheBranches() {
        Calculation calculation = design(line().replace("[sewer_pipes]", "E,200,50,100\n[sewer_pipes]") + "EC,E,C,1\n");

        assertEquals(
                List.of(List.of("AB", "BC", "CD"), List.of("EC")),
                calculation.result(SewerTree.KEY).orElseThrow().collectors().stream()
                        .map(collector -> collector.stream().map(Reach::id).toList())
                        .toList());
        assertEquals("junction", row(calculation, ChamberResult.TABLE, "C").kind());
    }
}
