package org.hydraft.water.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Numbers;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Caption;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Item;
import org.hydraft.drawing.display.Stroke;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Sheet;
import org.hydraft.drawing.sheet.SheetSets;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.results.PipeResult;
import org.hydraft.water.sheets.WaterFigures;
import org.hydraft.water.sheets.WaterProfiles;
import org.junit.jupiter.api.Test;

class WaterSheetsTest {
    private static final Calculation TOWN = TestProduct.calculate(TestProduct.read("examples/town"));
    private static final Map<String, List<String>> TOWN_SHEETS = sheets(TOWN, Language.EN);

    private static final String MAIN = """
            [water_nodes]
            id,x_m,y_m,ground_m,required_head_m,fixed_head_m
            A,0,0,10,,50
            B,300,0,12,14,
            [water_pipes]
            id,from,to,diameter_mm,material
            p,B,A,100,plastic
            [water_demands]
            id,node,demand_lps
            d,B,5
            """;

    private static List<Sheet> drawn(Calculation calculation, Language language) {
        return SheetSets.draw(TestProduct.generatorContext(calculation, language)).stream()
                .filter(set -> set.id().equals("water"))
                .flatMap(set -> set.sheets().stream())
                .toList();
    }

    private static Map<String, List<String>> sheets(Calculation calculation, Language language) {
        Map<String, List<String>> texts = new LinkedHashMap<>();
        drawn(calculation, language)
                .forEach(sheet -> texts.put(sheet.id(), sheet.drawing().texts()));
        return texts;
    }

    private static Map<String, List<String>> sheets(String tables) {
        return sheets(TestProduct.calculate(TestProduct.project(tables)), Language.EN);
    }

    private static void assertSays(Map<String, List<String>> sheets, String id, String... texts) {
        for (String text : texts) {
            assertTrue(sheets.getOrDefault(id, List.of()).contains(text), id + " does not say " + text);
        }
    }

    @Test
    void theTownHasTheWholeSet() {
        assertEquals(
                "general plan distribution-peak distribution-fire distribution-transit scheme-peak scheme-fire scheme-transit profile-main profile-ring "
                        + "levels-peak levels-fire levels-transit free-heads-peak free-heads-fire free-heads-transit demand pumps heights tower reservoir",
                String.join(" ", TOWN_SHEETS.keySet()));
    }

    /** Tkachuk and Shadura, tables 3.8 and 3.9 and section 4.2. */
    @Test
    void theTownShowsTheFiguresOfTheTextbook() {
        assertSays(
                TOWN_SHEETS, "scheme-peak", "Ø300 – 540", "2×Ø500 – 2850", "Q=44.3", "Z=88.09", "Z=76.50", "H=26.00");
        assertSays(TOWN_SHEETS, "scheme-fire", "Qf=35.0", "Z=86.55", "Z=60.50", "H=10.00");
        assertSays(TOWN_SHEETS, "profile-ring", "88.09", "82.52", "70.22", "97.12");
        assertSays(TOWN_SHEETS, "tower", "81.91 lowest", "85.91 highest");
        assertSays(TOWN_SHEETS, "reservoir", "53.50 highest", "50.16 lowest", "48.66 floor");
    }

    @Test
    void aSchemeShowsEveryPipeAndNodeOfItsCase() {
        for (PipeResult pipe : TOWN.results(PipeResult.TABLE)) {
            String figures = Numbers.fixed(Math.abs(pipe.flowLps()), 1, Language.EN) + " – "
                    + Numbers.fixed(pipe.velocityMps(), 2, Language.EN) + " – "
                    + Numbers.fixed(Math.abs(pipe.headlossM()), 2, Language.EN);
            assertSays(TOWN_SHEETS, "scheme-" + pipe.caseId(), figures);
        }
        for (NodeResult node : TOWN.results(NodeResult.TABLE)) {
            assertSays(TOWN_SHEETS, "scheme-" + node.caseId(), "H=" + Numbers.fixed(node.freeHeadM(), 2, Language.EN));
        }
    }

    @Test
    void aChangedDiameterReachesTheSchemeAndTheProfile() {
        Project project = TestProduct.project(MAIN);
        Projects.rows(project, WaterPipe.class).get(0).setDiameterMm(150.0);
        Calculation changed = TestProduct.calculate(project);
        String head = Numbers.fixed(changed.results(NodeResult.TABLE).get(1).headM(), 2, Language.UK);

        Map<String, List<String>> sheets = sheets(changed, Language.UK);

        assertSays(sheets, "scheme-main", "Ø150 – 300", "П=" + head);
        assertSays(sheets, "profile-main", "Ø150 пластмаса", head);
        assertFalse(sheets(MAIN).getOrDefault("profile-main", List.of()).contains(head.replace(',', '.')));
    }

    @Test
    void theArrowFollowsTheFlowInAPipeEnteredBackwards() {
        Sheet scheme = drawn(TestProduct.calculate(TestProduct.project(MAIN)), Language.EN).stream()
                .filter(sheet -> sheet.id().equals("scheme-main"))
                .findFirst()
                .orElseThrow();

        List<Xy> arrow = scheme.drawing().items().stream()
                .filter(item -> item.element().id().equals("p")
                        && item instanceof Stroke stroke
                        && stroke.kind() == Stroke.Kind.FILLED)
                .map(item -> ((Stroke) item).points())
                .findFirst()
                .orElseThrow();

        assertTrue(arrow.get(0).x() > arrow.get(1).x(), "the tip points east, from A to B");
    }

    @Test
    void aDeadEndInTheMiddleOfARingIsNotWrittenOver() {
        String ring = MAIN.replace("B,300,0,12,14,", "B,300,0,12,14,\nC,300,300,12,,\nD,0,300,12,,\nE,150,150,12,,")
                .replace(
                        "p,B,A,100,plastic",
                        "p,B,A,100,plastic\nq,B,C,100,plastic\nr,C,D,100,plastic\ns,D,A,100,plastic\nt,A,E,100,plastic");

        for (Sheet sheet : drawn(TestProduct.calculate(TestProduct.project(ring)), Language.EN)) {
            List<Box> boxes = sheet.drawing().items().stream()
                    .filter(item ->
                            item instanceof Caption caption && caption.text().matches("E|R1|Δh=.*"))
                    .map(Item::bounds)
                    .toList();
            boxes.forEach(box ->
                    assertEquals(1, boxes.stream().filter(box::intersects).count(), sheet.id()));
        }
    }

    @Test
    void theGeneralDataCountsWhatIsDrawnAtASource() {
        assertSays(sheets(MAIN + "e,A,2\n"), "general", "7.0", "25.2");
    }

    @Test
    void thePlanNamesAnUnderlayThatIsMissing() {
        List<String> texts =
                sheets(MAIN + "[underlays]\nid,file\nbase,lost.dxf\n").getOrDefault("plan", List.of());

        assertTrue(texts.stream().anyMatch(text -> text.contains("lost.dxf")));
    }

    @Test
    void onePipeHasNoRingAndNoMap() {
        assertEquals(
                List.of("general", "plan", "scheme-main", "profile-main"),
                List.copyOf(sheets(MAIN).keySet()));
    }

    @Test
    void nodesWithoutCoordinatesHaveNoPlan() {
        Map<String, List<String>> sheets = sheets(MAIN.replace("B,300", "B,0")
                .replace("material\n", "material,length_m\n")
                .replace("plastic", "plastic,300"));

        assertEquals(List.of("general", "scheme-main", "profile-main"), List.copyOf(sheets.keySet()));
    }

    @Test
    void demandAloneGivesTheChartsAndTheTank() {
        Calculation demand = TestProduct.calculate(TestProduct.read("cases/water-tower-schedule/input"));

        assertEquals(
                List.of("general", "demand", "tower"),
                List.copyOf(sheets(demand, Language.EN).keySet()));
    }

    @Test
    void aRefusedNetworkStillHasItsPlan() {
        Calculation refused = TestProduct.attempt(TestProduct.project(MAIN.replace("B,300,0,12", "B,300,0,")));

        assertEquals(
                List.of("general", "plan"),
                List.copyOf(sheets(refused, Language.EN).keySet()));
    }

    @Test
    void chosenRoutesReplaceTheUsualOnesAndABadOneIsReported() {
        Calculation calculation =
                TestProduct.calculate(TestProduct.project(MAIN + "[water_routes]\nid,nodes\nback,B;A\nstub,A\n"));

        assertEquals(
                List.of("general", "plan", "scheme-main", "profile-back"),
                List.copyOf(sheets(calculation, Language.EN).keySet()));
        assertEquals(
                List.of("stub"),
                calculation.findings().stream()
                        .filter(finding -> finding.rule().equals("water.route_not_drawn"))
                        .map(finding -> finding.element().id())
                        .toList());
    }

    @Test
    void theProfileFollowsAHillBetweenTheNodes() {
        String terrain =
                "[terrain_points]\nid,x_m,y_m,ground_m\n1,0,-9,10\n2,0,9,10\n3,150,-9,17\n4,150,9,17\n5,300,-9,12\n6,300,9,12\n";

        assertSays(sheets(MAIN + terrain), "profile-main", "17.00", "15.20", "150.00");
    }

    @Test
    void theWindowGetsTheProfileBetweenTwoNodes() {
        Drawing profile =
                WaterProfiles.between(TOWN, Language.EN, "1", "3", 300, 200).orElseThrow();

        assertTrue(profile.texts().containsAll(List.of("88.09", "82.52", "990.00")));
        assertEquals(Optional.empty(), WaterProfiles.between(TOWN, Language.EN, "1", "1", 300, 200));
    }

    @Test
    void theFiguresStayLegibleOnAPageOfTheNote() {
        WaterFigures figures = WaterFigures.of(TestProduct.generatorContext(TOWN, Language.UK));

        Stream.of(
                        figures.plan(),
                        figures.firstDistribution("peak"),
                        figures.scheme("fire"),
                        figures.demandSteps(),
                        figures.demandCumulative(),
                        figures.pumpCurves(),
                        figures.heightScheme(),
                        figures.tower(),
                        figures.reservoir())
                .map(figure -> figure.orElseThrow().bounds())
                .forEach(box -> assertTrue(box.width() <= 1.4 * 176 && box.height() <= 1.4 * 228, box.toString()));
    }
}
