package org.hydraft.water.tests.town;

import static org.hydraft.water.tests.town.Towns.RINGS;
import static org.hydraft.water.tests.town.Towns.STATION;
import static org.hydraft.water.tests.town.Towns.ZONE;
import static org.hydraft.water.tests.town.Towns.calculate;
import static org.hydraft.water.tests.town.Towns.chosen;
import static org.hydraft.water.tests.town.Towns.finding;
import static org.hydraft.water.tests.town.Towns.load;
import static org.hydraft.water.tests.town.Towns.only;
import static org.hydraft.water.tests.town.Towns.row;
import static org.hydraft.water.tests.town.Towns.value;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Map;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.model.demand.CaseLoad;
import org.hydraft.water.model.demand.NodalDemand;
import org.hydraft.water.model.demand.NodeShare;
import org.hydraft.water.model.demand.TownResult;
import org.hydraft.water.model.network.Catchment;
import org.hydraft.water.model.network.LoadCase;
import org.hydraft.water.model.network.Spread;
import org.hydraft.water.model.network.WaterFactory;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.Zone;
import org.hydraft.water.model.results.CaseResult;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.structures.StationResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** The cases and the nodal demands. Worked figures are those of Tkachuk and Shadura, sections 2.5 and 3.2. */
class NodalDemandTest {
    private static final Calculation TEXTBOOK = TestProduct.calculate(Towns.textbook());

    @ParameterizedTest(name = "{0}")
    @CsvSource({"peak, 9, 314.9, 48.0", "fire, 9, 432.9, 0", "transit, 6, 314.9, -34.8"})
    void theTowerMakesUpTheBalance(String caseId, int hour, double pumpLps, double towerLps) {
        CaseLoad load = load(TEXTBOOK, caseId);

        assertEquals(hour, load.hour());
        assertEquals(pumpLps, load.pumpLps(), 0.05);
        assertEquals(towerLps, load.towerLps(), 0.05);
        assertEquals(
                0,
                load.demandsLps().values().stream()
                        .mapToDouble(Double::doubleValue)
                        .sum(),
                1e-9);
    }

    @Test
    void aGivenHourReplacesThatOfTheKind() {
        CaseLoad load = load(Towns.textbookWith(LoadCase.class, peak -> peak.setHour(2)), "peak");

        assertEquals(2, load.hour());
        assertEquals(197.15, load.pumpLps(), 0.005);
    }

    @Test
    void aBoundaryPipeCountsHalfForEachZone() {
        List<Double> weightsM = TEXTBOOK.results(NodeShare.TABLE).stream()
                .filter(row -> row.id().equals("1"))
                .map(NodeShare::weight)
                .toList();

        assertEquals(List.of(765.0, 185.0), weightsM);
        assertEquals(44.28, row(TEXTBOOK, NodalDemand.TABLE, "peak", "1").demandLps(), 0.005);
    }

    @ParameterizedTest
    @EnumSource(names = {"POPULATION", "AREA"})
    void catchmentsShareAZone(Spread spread) {
        Project project = Towns.textbook();
        List<WaterNode> nodes = Projects.rows(project, WaterNode.class);
        for (Zone zone : Projects.rows(project, Zone.class)) {
            zone.setSpread(spread);
            double first = zone.getId().equals("I") ? 5725 : 1600;
            addCatchment(project, zone, nodes.get(0), first);
            addCatchment(project, zone, nodes.get(7), zone.getPopulation() - first);
        }

        assertEquals(
                38.27,
                row(TestProduct.calculate(project), NodalDemand.TABLE, "peak", "1")
                        .demandLps(),
                0.006);
    }

    private static void addCatchment(Project project, Zone zone, WaterNode node, double weight) {
        Catchment row = WaterFactory.eINSTANCE.createCatchment();
        row.setId(zone.getId() + node.getId());
        row.setZone(zone);
        row.setNode(node);
        row.setPopulation(zone.getSpread() == Spread.POPULATION ? weight : 1);
        row.setAreaHa(zone.getSpread() == Spread.AREA ? weight / 100 : 1);
        Projects.add(project, row);
    }

    @Test
    void givenDemandsAreSuppliedToo() {
        Calculation town = calculate(ZONE + RINGS + STATION
                + "[water_cases]\nid,kind\npeak,peak\n[water_demands]\nid,node,demand_lps\nfarm,e,4\n");
        double pumpLps = only(town, TownResult.TABLE).peakLps() + 4;

        assertEquals(-pumpLps, row(town, NodeResult.TABLE, "peak", "ps").demandLps(), 1e-6);
        assertEquals(pumpLps, only(town, StationResult.TABLE).flowLps(), 1e-6);
    }

    @Test
    void ringsAPopulationAndAStationAreEnough() {
        Calculation town = calculate("[water_zones]\nid,population\nz,5000\n" + RINGS + STATION);

        assertEquals(1150, only(town, TownResult.TABLE).maxM3pd(), 1e-9);
        assertEquals("d", only(town, CaseResult.TABLE).dictatingNode());
        assertEquals(10, row(town, NodeResult.TABLE, "main", "d").freeHeadM(), 1e-6);
        assertEquals(0, row(town, NodalDemand.TABLE, "main", "ps").demandLps());
        assertEquals(100 * 3.0 / 14, row(town, NodeShare.TABLE, "", "c").sharePct(), 1e-9);
        for (String assumed : List.of("norm_assumed", "storeys_assumed", "suction_assumed", "too_few_fires")) {
            assertEquals(Severity.WARNING, finding(town, "water." + assumed).severity());
        }
    }

    @Test
    void theVillageIsDesignedWithoutAWarning() {
        Calculation village = TestProduct.calculate(TestProduct.read("examples/village"));

        assertEquals(
                List.of("main", "fire", "transit"),
                village.results(CaseResult.TABLE).stream().map(CaseResult::id).toList());
        assertEquals(
                List.of(),
                village.findings().stream()
                        .filter(each -> each.severity() != Severity.NOTE)
                        .map(Finding::rule)
                        .toList());
    }

    @Test
    void firesImplyTheirCaseAndGoToHighFarNodes() {
        Calculation town = calculate(ZONE + RINGS + STATION + "[water_fires]\nid\nfirst\nsecond\n");

        assertEquals(Map.of("d", 10.0, "e", 10.0), load(town, "fire").firesLps());
        assertEquals("18", chosen(town, "d", "required_head_m"));
    }

    @Test
    void aRequiredHeadBelowThatOfTheHousingIsReported() {
        Finding low = finding(
                Towns.textbookWith(WaterNode.class, node -> node.setRequiredHeadM(10.0)), "water.required_head_low");

        assertEquals("1", low.element().id());
        assertEquals(14, value(low.limit()));
    }

    @Test
    void aNodeThatIsLeftWithoutARequiredHeadIsReported() {
        Calculation town = Towns.textbookWith(WaterNode.class, node -> node.setRequiredHeadM(null));

        assertEquals(2, Towns.findings(town, "water.head_unchecked").size());
    }

    @ParameterizedTest(name = "{0}")
    @CsvSource({"ab, west, west", "bc, west, west", "cf, east, west", "cd, '', east", "de, '', east", "feed, '', ''"})
    void pipesTakeTheirSidesFromOutlines(String pipe, String left, String right) {
        Calculation town = calculate(RINGS + STATION + """
                [water_zones]
                id,population,norm_lpd,outline
                west,3000,200,-400 -100; -400 500; 400 500; 400 -100
                east,2000,200,408 8; 792 8; 792 392; 408 392; 408 8
                """);

        assertEquals(List.of(left, right), List.of(chosen(town, pipe, "zone_left"), chosen(town, pipe, "zone_right")));
    }

    @Test
    void aPipesOwnZoneIsKept() {
        Calculation town = Towns.textbookWith(
                Zone.class, zone -> zone.setOutline(Polyline.valueOf("2500 1800; 5000 1800; 5000 3500; 2500 3500")));

        assertEquals(TEXTBOOK.results(NodeShare.TABLE), town.results(NodeShare.TABLE));
    }

    @Test
    void aTownWithoutAStationIsToldToAddOne() {
        Calculation town = TestProduct.attempt(TestProduct.project(ZONE + RINGS));

        assertEquals(
                "water_stations", finding(town, "water.demand_unused").element().table());
        assertEquals(1000, only(town, TownResult.TABLE).maxM3pd(), 1e-9);
    }

    @Test
    void aFixedHeadsOwnPipeTakesNoDemandAndNoFire() {
        String fedFromHill =
                RINGS.replace("ground_m", "ground_m,fixed_head_m").replace("ps,-300,0,99", "ps,-300,0,138,140");
        Calculation town = calculate(ZONE + fedFromHill + "[water_fires]\nid\nfirst\n");

        assertEquals(0, row(town, NodalDemand.TABLE, "main", "ps").demandLps());
        assertEquals(Map.of("d", 10.0), load(town, "fire").firesLps());
        assertEquals(List.of(), Towns.findings(town, "water.low_head"));
    }

    @ParameterizedTest(name = "lines {0}, role {1}")
    @CsvSource({"2, network, ''", "1, conduit, ''", "1, network, z"})
    void aConduitOfSeveralPipesTakesNoZone(int lines, String role, String zone) {
        String overRidge = RINGS.replace("ps,-300,0,99", "ps,-300,0,99\nridge,-150,0,110")
                .replace("material", "material,lines,role")
                .replace(
                        "feed,ps,a,200,cast_iron",
                        "up,ps,ridge,200,steel,2\ndown,ridge,a,200,steel," + lines + "," + role);

        assertEquals(zone, chosen(calculate(ZONE + overRidge + STATION), "down", "zone_left"));
    }

    @Test
    void aGivenConsumerJoinsTheImpliedCasesOfAStation() {
        Calculation town = calculate(
                ZONE + RINGS + STATION + "[water_fires]\nid\nfirst\n[water_demands]\nid,node,demand_lps\nfarm,e,4\n");
        double pumpLps = only(town, TownResult.TABLE).peakLps() + 4;

        assertEquals(pumpLps, only(town, StationResult.TABLE).flowLps(), 1e-6);
        assertEquals(-pumpLps - 10, row(town, NodeResult.TABLE, "fire", "ps").demandLps(), 1e-6);
    }
}
