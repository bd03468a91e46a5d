package org.hydraft.wells.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.hydraft.chambers.Layer;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Finding;
import org.hydraft.core.text.Language;
import org.hydraft.drawing.label.Labeller;
import org.hydraft.testing.TestProduct;
import org.hydraft.wells.model.detail.Chamber;
import org.hydraft.wells.model.detail.DetailedWell;
import org.hydraft.wells.model.detail.Part.Group;
import org.hydraft.wells.model.detail.Piece;
import org.hydraft.wells.model.results.ThrustResult;
import org.hydraft.wells.model.results.TotalResult;
import org.hydraft.wells.model.results.WellResult;
import org.hydraft.wells.sheets.Positions;
import org.hydraft.wells.sheets.WellDrawing;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The wells of Tkachuk and Shadura, section 5.2, from their legs and devices alone. */
class WorkedWellsTest {
    private static Star star(String name) {
        Star star = new Star().with("hydrant");
        return switch (name) {
            case "PG-1" ->
                star.iron(180, 400, "valve")
                        .iron(0, 400, "drain")
                        .iron(90, 300, "valve")
                        .iron(270, 300, "valve");
            case "PG-9" ->
                star.iron(180, 250, "valve").iron(0, 250, "drain:150").with("spare_outlet", "spare_outlet");
            case "PG-10a" -> star.iron(180, 250).iron(0, 250);
            case "PG-10b" -> star.iron(180, 250).iron(0, 250).with("spare_outlet", "spare_outlet");
            default ->
                star.iron(180, 250)
                        .iron(0, 200, "valve")
                        .iron(90, 200, "valve")
                        .iron(270, 200)
                        .with("standpipe");
        };
    }

    @ParameterizedTest
    @ValueSource(strings = {"PG-1", "PG-9", "PG-10a", "PG-10b", "PG-11"})
    void hasThePartsOfTheBook(String name) throws IOException {
        Map<String, Integer> printed = Files.readAllLines(TestProduct.checkout()
                        .resolve("bundles/org.hydraft.wells.tests/src_test/org/hydraft/wells/tests/example_parts.csv"))
                .stream()
                .map(line -> line.split(","))
                .filter(cells -> cells[1].equals(name))
                .collect(Collectors.toMap(cells -> cells[2], cells -> Integer.valueOf(cells[3])));
        Map<String, Integer> derived = new HashMap<>();
        Wells.marks(star(name).well(), Group.VALVE, Group.FITTING)
                .forEach((mark, count) ->
                        derived.put(mark.replaceFirst("ГП-.*", "hydrant").replace("Колонка 50", "standpipe"), count));

        assertEquals(printed, derived);
    }

    @Test
    void countsGasketsAndBolts() {
        assertEquals(
                Map.of("А-400-10", 4, "А-300-10", 4, "А-150-10", 2, "М24", 64, "М20", 64), latinless(star("PG-1")));
        assertEquals(Map.of("А-250-10", 4, "А-150-10", 4, "М20", 80), latinless(star("PG-9")));
    }

    private static Map<String, Integer> latinless(Star star) {
        return Wells.marks(star.well(), Group.FASTENER).entrySet().stream()
                .collect(Collectors.toMap(each -> each.getKey().replace('M', 'М'), Map.Entry::getValue));
    }

    @ParameterizedTest
    @CsvSource({
        "PG-1, 2500, 2300, 2563, 2.5x2.5",
        "PG-9, 2250, 1380, 2284, 2.5x2.0",
        "PG-10a, 1380, 874, 1434, 1.5",
        "PG-11, 1780, 2080, 2168, 2.5x2.0"
    })
    void takesTheSmallestChamber(String name, int alongMm, int acrossMm, int circleMm, String plan) {
        Chamber chamber = star(name).well().design().chamber();

        assertEquals(
                List.of(alongMm, acrossMm, circleMm, plan),
                List.of(
                        chamber.neededAlongMm(),
                        chamber.neededAcrossMm(),
                        chamber.circleMm(),
                        chamber.plan().id()));
    }

    @Test
    void stacksAHydrantWellInARoad() {
        DetailedWell well = star("PG-10a").fixing("pipe_depth_m", "2.4").well();

        assertEquals(
                Map.of("ПН15", 1, "КС15.9", 1, "КС15.6", 1, "2ПП15-1", 1, "КС7.3", 2, "КО6", 3, "Т", 1),
                Wells.marks(well, Group.PRECAST));
        assertEquals(
                List.of(2650, 870, 30),
                List.of(
                        well.design().stack().depthMm(),
                        well.design().stack().neckMm(),
                        well.design().stack().of(Layer.Kind.MORTAR).get(0).heightMm()));
        assertEquals(1, Wells.marks(well).get("ГП-1750"));
    }

    /** Table 5.1 prints 1.5, 1.6, 1.8, 2.0, 2.5, 2.4 and 2.7 m; rings and walls rise by 0.3 m. */
    @ParameterizedTest
    @CsvSource({"150, 1500", "200, 1800", "250, 1800", "300, 2100", "400, 2700", "500, 2400", "600, 2700"})
    void leavesHeadroomOverAValve(int dnMm, int workingMm) {
        assertEquals(
                workingMm,
                new Star()
                        .iron(180, dnMm, "valve")
                        .iron(0, dnMm)
                        .well()
                        .design()
                        .stack()
                        .workingHeightMm());
    }

    @Test
    void deepensThePipeUnlessItsDepthIsGiven() {
        Star star = new Star().iron(180, 250, "valve").iron(0, 250).fixing("chamber", "2.0");
        assertEquals(1920, star.well().design().pipeDepthMm());

        Finding tooShallow = Wells.found(
                        new Star()
                                .iron(180, 250, "valve")
                                .iron(0, 250)
                                .fixing("chamber,pipe_depth_m", "2.0,1.8")
                                .calculate(),
                        "too_shallow")
                .get(0);
        assertEquals(1.92, tooShallow.limit());
    }

    @Test
    void aFixedChamberShowsWhereItIsTooSmall() {
        Calculation calculation = star("PG-9").fixing("chamber", "2.0").calculate();
        DetailedWell well = Wells.of(calculation).wells().get(0);

        // The circle of 2284 mm stands 142 mm out of the chamber.
        assertEquals(
                300 - 142,
                Objects.requireNonNull(
                        Wells.found(calculation, "clearance").get(0).value()),
                1);
        assertTrue(Labeller.place(new WellDrawing(
                                well,
                                new Positions(TestProduct.generatorContext(calculation, Language.EN)),
                                Language.EN)
                        .plan(outlet -> List.of()))
                .texts()
                .stream()
                .anyMatch(text -> text.matches("14[23] short")));
    }

    @Test
    void theRestFollowsASwap() {
        Calculation calculation = star("PG-10a")
                .and("[well_swaps]\nid,well,part,replacement\n1,W,ППР 250,ППФ 250\n2,W,ПФГ 250,ПФГ 300\n")
                .calculate();

        assertEquals(
                Map.of("ППФ 250", 1, "ПФГ 250", 2),
                Wells.marks(Wells.of(calculation).wells().get(0), Group.FITTING));
        assertEquals(1, Wells.found(calculation, "swap_misfit").size());
    }

    @Test
    void endsEachMaterialInItsOwnWay() {
        DetailedWell well = new Star()
                .leg(180, 200, "steel")
                .leg(0, 200, "plastic")
                .leg(90, 150, "asbestos_cement")
                .iron(240, 100)
                .well();

        assertEquals(
                Map.of(
                        "КФ 200x150",
                        1,
                        "Фланець 1-200-10",
                        1,
                        "Втулка ПЕ 200",
                        1,
                        "Фланець вільний 200-10",
                        1,
                        "ПФГ 150",
                        1,
                        "Муфта 150",
                        1,
                        "ХФ 150x100",
                        1,
                        "ПФГ 100",
                        1,
                        "ОР 100 30°",
                        1),
                Wells.marks(well, Group.FITTING));
    }

    @Test
    void fiveLegsTakeTwoBodiesAndACornerAnElbow() {
        DetailedWell five = new Star()
                .iron(180, 300)
                .iron(0, 300)
                .iron(90, 200)
                .iron(270, 200)
                .iron(45, 150)
                .well();

        assertEquals(
                List.of("КФ 300x200", "ТФ 300x150"),
                five.design().pieces().stream()
                        .filter(piece -> piece.arm() < 0)
                        .map(piece -> piece.part().mark())
                        .toList());
        assertEquals(
                1,
                Wells.marks(new Star().iron(180, 200, "valve").iron(90, 200).well())
                        .get("УФ 200"));
    }

    @Test
    void inventsNothingForASizeOrAPressureThatTheCataloguesLack() {
        Calculation calculation = new Star()
                .under(130)
                .iron(180, 200, "valve")
                .iron(0, 200)
                .iron(90, 100)
                .calculate();
        List<Piece> pieces = Wells.of(calculation).wells().get(0).design().pieces();

        assertTrue(pieces.stream()
                .allMatch(piece ->
                        piece.part().massKg() == null && piece.ports().get(0).pnBar() == 16));
        assertTrue(Wells.found(calculation, "missing_sizes")
                .get(0)
                .message()
                .in(Language.EN)
                .contains("Засувка 200-16"));
    }

    @Test
    void anOfficeCorrectsARow() {
        Calculation calculation =
                new Star().iron(180, 200, "valve").iron(0, 200).and("""
                [well_gate_valves]
                id,dn_mm,length_mm,open_height_mm,design_height_mm,mass_kg,pn_bar,confirmed,source
                30ч39р 200,200,230,540,,52,10,yes,maker
                """).calculate();

        assertTrue(calculation
                .results(TotalResult.TABLE)
                .contains(new TotalResult("30ч39р 200", 1, 52.0, 52.0, "confirmed", "well_gate_valves")));
        assertEquals(1.5, calculation.results(WellResult.TABLE).get(0).workingHeightM());
    }

    /** 1.5 times 40 m of head on a pipe 222 mm across: p A = 22.8 kN, and 2 p A sin 22.5° = 17.4 kN. */
    @Test
    void findsTheThrustOfATeeAndOfABend() {
        List<ThrustResult> blocks =
                new Star().iron(180, 200).iron(0, 200).iron(45, 200).calculate().results(ThrustResult.TABLE);

        assertEquals(
                List.of("tee", "bend"), blocks.stream().map(ThrustResult::kind).toList());
        assertEquals(22.78, blocks.get(0).forceKn(), 0.01);
        assertEquals(17.44, blocks.get(1).forceKn(), 0.01);
    }
}
