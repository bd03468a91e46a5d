package org.hydraft.sewer.tests;

import static org.hydraft.sewer.tests.Sewers.assertSays;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.zip.ZipFile;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Numbers;
import org.hydraft.documents.specification.Item;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.sewer.documents.SewerItems;
import org.hydraft.sewer.model.results.IntermediateManhole;
import org.hydraft.sewer.model.results.ReachResult;
import org.hydraft.sewer.sheets.set.PlanSheets;
import org.hydraft.sewer.sheets.set.ProfileSheets;
import org.hydraft.sewer.sheets.set.TableSheets;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DocumentsTest {
    private static final Calculation EXAMPLE = TestProduct.calculate(TestProduct.read("examples/sewers"));

    @Test
    void theExampleKeepsEveryNorm() {
        assertEquals(
                List.of(),
                EXAMPLE.findings().stream()
                        .filter(finding -> finding.severity() != Severity.NOTE)
                        .map(Finding::rule)
                        .toList());
    }

    @Test
    void theSheetsShowCatchmentsManholesDropsAndCrossings() {
        SheetContext context = new SheetContext(TestProduct.generatorContext(EXAMPLE, Language.EN));
        List<Page> profiles = new ProfileSheets().pages(context);
        ReachResult last = Sewers.reach(EXAMPLE, "17-18");

        assertSays(texts(new PlanSheets().pages(context)), "1.47 ha", "Ø300", "outfall");
        assertEquals(
                List.of("from 1 to 18", "from 5 to 8", "from 9 to 12", "from 13 to 16"),
                profiles.stream()
                        .map(page -> page.title().in(Language.EN).replaceAll(".*(from \\d+ to \\d+).*", "$1"))
                        .distinct()
                        .toList());
        assertSays(
                texts(profiles),
                "Drop 1.63 m",
                "Water main Ø222",
                "8/1",
                Numbers.fixed(last.invertEndM(), 2, Language.EN));
        assertSays(
                texts(new TableSheets().pages(context)),
                "bakery: showers",
                "КС10.6",
                "riser with a bend",
                Numbers.fixed(last.invertEndM(), 3, Language.EN));
    }

    private static String texts(List<Page> pages) {
        return pages.stream().flatMap(page -> page.content().texts().stream()).collect(Collectors.joining(" "));
    }

    @Test
    void theSpecificationCountsEveryMetreCoverAndDrop() {
        List<Item> items = new SewerItems().items(TestProduct.generatorContext(EXAMPLE, Language.EN));
        ToDoubleFunction<String> total = words -> items.stream()
                .filter(item -> item.description().in(Language.EN).contains(words))
                .mapToDouble(Item::quantity)
                .sum();

        assertEquals(12 * 160 + 3 * 240 + 140 + 80 * Math.sqrt(2), total.applyAsDouble("Gravity pipe"), 1e-6);
        assertEquals(18 + EXAMPLE.results(IntermediateManhole.TABLE).size(), total.applyAsDouble("3634"));
        assertEquals(2, total.applyAsDouble("Drop in a manhole"));
    }

    @Test
    void theNoteHasItsChapterInBothLanguages(@TempDir Path out) throws IOException {
        for (List<String> wanted : List.of(
                List.of("en", "Runoff modulus", "Hand method"), List.of("uk", "Модуль стоку", "Ручний метод"))) {
            Path folder = out.resolve(wanted.get(0));
            assertEquals(
                    0,
                    TestProduct.hydraft(
                                    "run",
                                    TestProduct.checkout().resolve("examples/sewers"),
                                    "--out",
                                    folder,
                                    "--only",
                                    "note",
                                    "--lang",
                                    wanted.get(0))
                            .status());
            try (ZipFile note = new ZipFile(folder.resolve("note.docx").toFile())) {
                assertSays(
                        new String(
                                note.getInputStream(note.getEntry("word/document.xml"))
                                        .readAllBytes(),
                                StandardCharsets.UTF_8),
                        wanted.get(1),
                        wanted.get(2));
            }
        }
    }
}
