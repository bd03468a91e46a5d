package org.hydraft.drain.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Language;
import org.hydraft.documents.specification.Item;
import org.hydraft.drain.documents.DrainItems;
import org.hydraft.drain.model.field.SolvedField;
import org.hydraft.drain.sheets.ChamberSheets;
import org.hydraft.drain.sheets.Contours;
import org.hydraft.drain.sheets.Drainage;
import org.hydraft.drain.sheets.ProfileSheets;
import org.hydraft.drain.sheets.WellSheets;
import org.hydraft.drawing.contour.Isoline;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sheets, the specification and the note. */
class DocumentsTest {
    private static final Calculation MERLA = TestProduct.calculate(Merla.held());

    @Test
    void contoursLieOnTheWaterTable() {
        SolvedField solved = MERLA.result(SolvedField.KEY).orElseThrow();
        Contours contours = MERLA.result(Contours.KEY).orElseThrow();
        assertTrue(contours.lines().stream().map(Isoline::level).distinct().count() >= 5);
        for (Isoline line : contours.lines()) {
            line.points().stream()
                    .filter(at -> Math.abs(at.yM()) > 20)
                    .forEach(at -> assertEquals(line.level(), solved.waterTableM(at), 0.03));
        }
    }

    @Test
    void profilesRunThroughOneChamber() {
        List<String> texts = ProfileSheets.between(MERLA, Language.EN, "W2", "W9", 300, 200)
                .orElseThrow()
                .texts();
        assertTrue(
                texts.containsAll(List.of("W2", "C1", "W9", "65.93", "67.37", "Static level", "Water table", "Ground")),
                texts.toString());
        assertFalse(texts.contains("W1"));
        assertEquals(Optional.empty(), ProfileSheets.between(MERLA, Language.EN, "W2", "C2", 300, 200));
    }

    @Test
    void sectionsShowTheLevels() {
        Drainage drainage = Drainage.of(MERLA).orElseThrow();
        assertTrue(ChamberSheets.views(drainage)
                .get(0)
                .figure(Language.EN, 300, 200)
                .texts()
                .containsAll(List.of("65.93", "64.53", "65.03", "65.30", "10370")));
        assertTrue(WellSheets.view(drainage, drainage.wells())
                .figure(Language.EN, 200, 200)
                .texts()
                .containsAll(List.of("50.10", "52.10", "65.10", "13000")));
    }

    @Test
    void theSpecificationCountsEveryWellAndPipe() {
        List<Item> items = new DrainItems().items(TestProduct.generatorContext(MERLA, Language.EN));
        ToDoubleFunction<String> total = words -> items.stream()
                .filter(item -> item.description().in(Language.EN).contains(words))
                .mapToDouble(Item::quantity)
                .sum();
        assertEquals(40, total.applyAsDouble("Gauze filter"));
        assertEquals(12, total.applyAsDouble("centrifugal"));
        assertEquals(40 * (24.8 - 13), total.applyAsDouble("Blank pipe"), 1e-6);
        // Each of 8 branches has 350 m of this size, and a falling leg from 73.45 or 73.46 to 65.30.
        assertEquals(8 * (350 + 8.155), total.applyAsDouble("Ø225×12.8"), 0.05);
    }

    @Test
    void aFieldWithoutGroundsAndWithSideBranchesIsWrittenOut(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("field.hydraft");
        TestProduct.installation().formats().write(TestProduct.project(Merla.AQUIFER + """
                [drain_wells]
                id,x_m,y_m,radius_m,filter_length_m
                A,0,0,0.1,
                B,100,0,0.1,
                C,100,90,0.15,10
                [drain_pipes]
                id,from,to
                a,A,B
                b,B,K
                c,C,B
                [drain_collectors]
                id,x_m,y_m,flow_lps
                K,150,0,40
                """), file);
        TestProduct.Run run = TestProduct.hydraft("run", file, "--out", folder.resolve("out"));
        assertEquals(0, run.status(), run.err());
        assertTrue(Files.exists(folder.resolve("out/note.docx")));
        try (Stream<Path> sheets = Files.list(folder.resolve("out/sheets"))) {
            assertEquals(
                    List.of("plan", "profile-A-K", "profile-C-K", "well-A", "well-C"),
                    sheets.map(each -> each.getFileName().toString())
                            .sorted()
                            .filter(name -> name.matches("drain-\\d+-drain-.*svg"))
                            .map(name -> name.replaceAll("drain-\\d+-drain-|\\.svg", ""))
                            .toList());
        }
    }
}
