package org.hydraft.wells.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hydraft.chambers.Layer;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Language;
import org.hydraft.drawing.label.Labeller;
import org.hydraft.testing.TestProduct;
import org.hydraft.wells.model.detail.Chamber;
import org.hydraft.wells.model.detail.Count;
import org.hydraft.wells.model.detail.DetailedWell;
import org.hydraft.wells.model.detail.Piece.Role;
import org.hydraft.wells.model.detail.Port;
import org.hydraft.wells.model.detail.WellDesign;
import org.hydraft.wells.sheets.Positions;
import org.hydraft.wells.sheets.WellDrawing;

/** What holds for any node. */
class RandomWellTest {
    private static final List<Integer> SIZES = List.of(40, 80, 100, 125, 150, 200, 250, 300, 400, 450, 500, 800);
    private static final List<String> MATERIALS =
            List.of("cast_iron", "cast_iron", "steel", "plastic", "asbestos_cement", "concrete", "glass");
    private static final List<String> DEVICES =
            List.of("valve", "drain", "service", "standpipe", "air_valve", "expansion_joint", "damper");

    private static Star star(Random random) {
        Star star = new Star()
                .under(random.nextInt(5) == 0 ? 130 : 40)
                .fixing("surface", List.of("road", "lawn", "open").get(random.nextInt(3)));
        int legs = 1 + random.nextInt(6);
        for (int leg = 0; leg < legs; leg++) {
            star.leg(
                    random.nextBoolean() ? 90 * leg : random.nextInt(360),
                    SIZES.get(random.nextInt(SIZES.size())),
                    MATERIALS.get(random.nextInt(MATERIALS.size())),
                    DEVICES.stream()
                            .filter(kind -> random.nextInt(kind.equals("valve") ? 2 : 9) == 0)
                            .toArray(String[]::new));
        }
        return star.with(Stream.of("hydrant", "spare_outlet")
                .filter(kind -> random.nextInt(3) == 0)
                .toArray(String[]::new));
    }

    @Property(seed = "6", tries = 120)
    void canBeBuilt(@ForAll long seed) {
        Calculation calculation = star(new Random(seed)).calculate();
        DetailedWell well = Wells.of(calculation).wells().get(0);
        WellDesign design = well.design();

        assertFlangesMeet(well);
        design.pieces().stream()
                .filter(piece -> piece.role() != Role.ADAPTER)
                .flatMap(piece -> piece.ports().stream())
                .filter(port -> port.direction().isLevel())
                .forEach(port -> assertClearOfWalls(design.chamber(), port));
        assertEquals(
                design.pipeDepthMm()
                        + design.riseMm()
                        + design.axisMm()
                        - well.arms().stream()
                                        .mapToInt(leg -> leg.spec().outerMm())
                                        .max()
                                        .orElseThrow()
                                / 2,
                design.stack().layers().stream()
                        .skip(1)
                        .mapToInt(Layer::heightMm)
                        .sum());
        design.pieces().stream()
                .filter(piece ->
                        piece.role() == Role.VALVE && piece.centre().z() == 0 || piece.role() == Role.APPARATUS)
                .forEach(piece -> assertTrue(design.axisMm() + piece.centre().z() + piece.heightMm() + 250
                        <= design.stack().workingHeightMm()));
        assertEquals(List.of(), Wells.found(calculation, "clearance"));
        assertEquals(
                well.arms().size(),
                design.outlets().stream()
                        .filter(outlet -> outlet.device() == null)
                        .count());
        Wells.assertSpecificationAddsUp(calculation);
    }

    private static void assertFlangesMeet(DetailedWell well) {
        List<Port> flanges = well.design().pieces().stream()
                .flatMap(piece -> piece.ports().stream())
                .filter(port -> port.end() == Port.End.FLANGE)
                .toList();
        for (Port flange : flanges) {
            List<Port> facing = flanges.stream()
                    .filter(other -> other.face().equals(flange.face())
                            && other.direction() == flange.direction().opposite())
                    .toList();
            assertEquals(
                    List.of(List.of(flange.dnMm(), flange.pnBar())),
                    facing.stream()
                            .map(other -> List.of(other.dnMm(), other.pnBar()))
                            .toList());
        }
        assertEquals(
                flanges.size() / 2,
                well.parts().stream()
                        .filter(each -> each.part().mark().startsWith("А-"))
                        .mapToInt(Count::count)
                        .sum());
    }

    /** By the least figure of the norm, 0.3 m: along the pipe from each edge of a flange, and sideways from the barrel. */
    private static void assertClearOfWalls(Chamber chamber, Port port) {
        for (int side : List.of(-1, 1)) {
            assertTrue(
                    chamber.excessMm(port.face()
                                    .moved(port.direction().left(), side * port.rimMm() / 2)
                                    .moved(port.direction(), 300))
                            <= 1,
                    port::toString);
            assertTrue(
                    chamber.excessMm(port.face().moved(port.direction().left(), side * (port.outerMm() / 2 + 300)))
                            <= 1,
                    port::toString);
        }
    }

    @Property(seed = "7", tries = 8)
    void canBeDrawn(@ForAll long seed) {
        Calculation calculation = star(new Random(seed)).calculate();
        GeneratorContext context = TestProduct.generatorContext(calculation, Language.UK);
        Positions positions = new Positions(context);
        DetailedWell well = Wells.of(calculation).wells().get(0);
        WellDrawing views = new WellDrawing(well, positions, Language.UK);

        Set<String> written = new HashSet<>(Labeller.place(views.section()).texts());
        written.addAll(Labeller.place(views.plan(outlet -> List.of())).texts());
        well.design()
                .pieces()
                .forEach(piece -> assertTrue(
                        written.contains(
                                String.valueOf(positions.of(piece.part().mark()))),
                        piece.part().mark()));
    }
}
