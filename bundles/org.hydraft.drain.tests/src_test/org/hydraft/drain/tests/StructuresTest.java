package org.hydraft.drain.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Projects;
import org.hydraft.drain.model.network.Borewell;
import org.hydraft.drain.model.network.Collector;
import org.hydraft.drain.model.network.DrainSettings;
import org.hydraft.drain.model.results.BoreholeResult;
import org.hydraft.drain.model.results.CollectorResult;
import org.hydraft.drain.model.results.PumpingResult;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;

/** Pumps, siphons and chambers beyond the source's figures. */
class StructuresTest {
    private final Project project = Merla.line(10, "flow_lps,120");
    private final Collector chamber = Projects.rows(project, Collector.class).get(0);
    private final DrainSettings settings = Merla.settings(project);

    @Test
    void pumpsAreCountedByTheirCurve() {
        settings.setDeliveryLevelM(80.0);
        settings.setPumpShutoffHeadM(25.0);
        settings.setPumpResistanceS2m5(4000.0);
        chamber.setMainLengthM(500);
        chamber.setMainDiameterMm(300.0);
        Calculation calculation = TestProduct.calculate(project);
        PumpingResult station = Merla.row(calculation, PumpingResult.TABLE, "C0");
        // The main loses 0.001052 · 500 · 0.12^1.774 / 0.3^4.774 = 3.83 m, and one pump gives about 45 l/s.
        assertEquals(
                80 - Merla.row(calculation, CollectorResult.TABLE, "C0").levelM() + 2 + 3.83, station.headM(), 0.01);
        assertEquals(List.of(3, 1), List.of(station.workingPumps(), station.standbyPumps()));
        assertEquals(4.5, station.sideM());
        settings.setPumpShutoffHeadM(10.0);
        assertEquals(List.of("C0"), Merla.flagged(TestProduct.calculate(project), "drain.weak_pump"));
    }

    @Test
    void givenSizesAreChecked() {
        settings.setAllowedVacuumM(4);
        chamber.setCrownM(74.5);
        chamber.setSideM(2.0);
        Calculation calculation = TestProduct.calculate(project);
        assertEquals(List.of("P4", "P5"), Merla.flagged(calculation, "drain.vacuum"));
        assertEquals(List.of("C0"), Merla.flagged(calculation, "drain.shallow_siphon"));
        assertEquals(List.of("C0"), Merla.flagged(calculation, "drain.small_chamber"));
    }

    @Test
    void unlikelyGroundAndSoilAreFlagged() {
        List<String> rules = List.of("drain.water_over_ground", "drain.deep_siphon", "drain.tight_aquifer");
        Calculation usual = TestProduct.calculate(project);
        rules.forEach(rule -> assertEquals(List.of(), Merla.flagged(usual, rule)));
        List<Borewell> wells = Projects.rows(project, Borewell.class);
        wells.get(1).setGroundM(73.0);
        wells.get(2).setGroundM(74.0);
        wells.get(7).setGroundM(81.0);
        settings.setPermeabilityMpd(0.0003);
        chamber.setFlowLps(null);
        chamber.setLevelM(70.0);
        Calculation odd = TestProduct.calculate(project);
        assertEquals(
                List.of(List.of("W1"), List.of("W7"), List.of("drain.permeability_mpd")),
                rules.stream().map(rule -> Merla.flagged(odd, rule)).toList());
    }

    @Test
    void theSiphonKeepsItsCoverInAHollow() {
        Projects.rows(project, Borewell.class).get(0).setGroundM(74.2);
        assertEquals(
                73.2,
                Merla.row(TestProduct.calculate(project), BoreholeResult.TABLE, "W0")
                        .crownM(),
                1e-9);
    }
}
