package org.hydraft.water.tests.documents;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.hydraft.core.formula.Substitution;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.output.Publisher;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.note.Block;
import org.hydraft.documents.note.Note;
import org.hydraft.documents.specification.Item;
import org.hydraft.documents.specification.Specification;
import org.hydraft.drawing.sheet.SheetSet;
import org.hydraft.drawing.sheet.SheetSets;
import org.hydraft.model.project.Project;
import org.hydraft.testing.ReferenceCase;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.results.PipeResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DocumentSetTest {
    private static final String TOWN = "examples/town";

    private static Calculation townWith(Consumer<WaterPipe> changeOfPipe45) {
        Project project = TestProduct.read(TOWN);
        project.getTables().stream()
                .flatMap(table -> table.getRows().stream())
                .filter(row -> row instanceof WaterPipe && row.getId().equals("4-5"))
                .forEach(row -> changeOfPipe45.accept((WaterPipe) row));
        return TestProduct.calculate(project);
    }

    private static GeneratorContext english(Calculation calculation) {
        return TestProduct.generatorContext(calculation, Language.EN);
    }

    private static String textOf(List<SheetSet> sets, String sheetId) {
        return sets.stream()
                .flatMap(set -> set.sheets().stream())
                .filter(sheet -> sheet.id().startsWith(sheetId))
                .flatMap(sheet -> sheet.drawing().texts().stream())
                .collect(Collectors.joining("\n", "\n", "\n"));
    }

    @Test
    void aChangedDiameterShowsInSchemeProfileSpecificationAndNote(@TempDir Path out) throws IOException {
        Calculation before = townWith(pipe -> {});
        Calculation after = townWith(pipe -> {
            pipe.setDiameterMm(125.0);
            pipe.setInnerDiameterMm(null);
        });
        Function<Calculation, String> head = town -> Unit.M.figure(
                town.resultsById(NodeResult.TABLE, "peak").get("1").headM(), Language.EN);
        Function<Calculation, String> loss = town -> Unit.M.figure(
                town.resultsById(PipeResult.TABLE, "peak").get("4-5").headlossM(), Language.EN);
        assertEquals("88.09", head.apply(before));

        List<SheetSet> sets = SheetSets.draw(english(after));
        new Publisher(TestProduct.installation().extensions())
                .publish(english(after), List.of("specification", "note"), out);

        for (String sheet : List.of("scheme-peak", "profile-ring")) {
            String text = textOf(sets, sheet);
            assertTrue(text.contains("Ø125"), sheet);
            assertTrue(text.contains(head.apply(after)), sheet);
            assertFalse(text.contains(head.apply(before)), sheet);
        }
        assertTrue(textOf(sets, "scheme-peak").contains(loss.apply(after)));
        assertTrue(textOf(sets, "specification").contains("DN125"));
        assertEquals(450, metresIn(out, "DN125"));
        // The pipes 4-17, 5-6 and 6-17, and both lines of the tower's link.
        assertEquals(820 + 880 + 600 + 2 * 47, metresIn(out, "DN200"));
        try (InputStream file = Files.newInputStream(out.resolve("note.docx"));
                XWPFWordExtractor note = new XWPFWordExtractor(new XWPFDocument(file))) {
            String text = note.getText();
            assertTrue(Pattern.compile("4-5\t450.0\t125\t\\S+\t\\S+\t" + loss.apply(after))
                    .matcher(text)
                    .find());
            assertTrue(text.contains("\n1\t44.3\t50.00\t" + head.apply(after)));
            assertFalse(text.contains("\t" + head.apply(before)));
        }
    }

    private static double metresIn(Path out, String size) throws IOException {
        try (InputStream file = Files.newInputStream(out.resolve("specification.xlsx"));
                XSSFWorkbook book = new XSSFWorkbook(file)) {
            double metres = 0;
            for (Row row : book.getSheetAt(0)) {
                if (row.getCell(1) != null
                        && row.getCell(1).getStringCellValue().contains(size)) {
                    metres += row.getCell(6).getNumericCellValue();
                }
            }
            return metres;
        }
    }

    @Test
    void theTownsSpecificationListsItsEquipmentAndEveryLineOfPipe() {
        List<Item> items = Specification.of(english(townWith(pipe -> {}))).lines().stream()
                .map(Specification.Line::item)
                .toList();
        Map<Item.Kind, List<Double>> quantities = items.stream()
                .collect(Collectors.groupingBy(Item::kind, Collectors.mapping(Item::quantity, Collectors.toList())));

        // Five pumps for a fire and two on standby; two towers; two reservoirs.
        assertEquals(List.of(7.0, 2.0, 2.0), quantities.get(Item.Kind.EQUIPMENT));
        assertEquals(
                9060 + 2 * 2850 + 2 * 47,
                quantities.get(Item.Kind.PIPE).stream()
                        .mapToDouble(Double::doubleValue)
                        .sum());
        Item steel = described(items, "Ø325×7");
        assertEquals(List.of(160.0, 54.9), Arrays.asList(steel.quantity(), steel.unitMassKg()));
        assertNull(described(items, "bore 304.4").unitMassKg(), "the catalogue's mass is that of a thicker wall");
    }

    private static Item described(List<Item> items, String words) {
        return items.stream()
                .filter(item -> item.description().in(Language.EN).contains(words))
                .findFirst()
                .orElseThrow();
    }

    static Stream<String> projects() throws IOException {
        return Stream.concat(
                Stream.of("examples/village"),
                ReferenceCase.matching("water-*").stream().map(each -> "cases/" + each + "/input"));
    }

    @ParameterizedTest
    @MethodSource("projects")
    void everyStepHasItsChapterAndEveryReferenceItsTarget(String project) {
        Calculation calculation = TestProduct.calculate(TestProduct.read(project));
        List<Block> note = Note.of(TestProduct.generatorContext(calculation, Language.UK));

        assertFalse(note.stream()
                .anyMatch(block -> block instanceof Block.Heading heading
                        && heading.title().equals("Інші розрахунки")));
        List<String> referred = new ArrayList<>();
        List<String> captioned = new ArrayList<>();
        for (Block block : note) {
            if (block instanceof Block.Paragraph paragraph) {
                Pattern.compile("(таблиц.|рис\\.)\u00a0(\\d+\\.\\d+)(?!]|\\d)")
                        .matcher(paragraph.spans().get(0).text())
                        .results()
                        .forEach(found -> referred.add(found.group(2)));
            } else if (block instanceof Block.Grid grid) {
                captioned.add(grid.caption().split(" ")[1]);
            } else if (block instanceof Block.Figure figure) {
                captioned.add(figure.caption().split(" ")[1]);
            }
        }
        assertFalse(captioned.isEmpty());
        assertEquals(captioned, referred);
    }

    @Test
    void theNumbersOfEveryPrintedCalculationGiveItsResult() {
        List<Step> steps = townWith(pipe -> {}).steps().stream()
                .filter(step -> step.substituted().isPresent())
                .toList();

        assertTrue(steps.size() > 50);
        for (Step step : steps) {
            String printed = step.result().in(Language.EN).split(" ")[0];
            double halfLastDigit = new BigDecimal(printed).ulp().doubleValue() / 2;
            assertEquals(
                    Double.parseDouble(printed),
                    Substitution.valueOf(step.substituted().orElseThrow()),
                    halfLastDigit + 1e-9,
                    step.describe().in(Language.EN));
        }
    }
}
