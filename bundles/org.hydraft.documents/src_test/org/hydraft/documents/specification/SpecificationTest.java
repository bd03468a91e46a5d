package org.hydraft.documents.specification;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.PrintSetup;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.model.project.ProjectFactory;
import org.junit.jupiter.api.Test;

class SpecificationTest {
    private static final Text WATER = Text.of("Water");

    private static Item pipe(int diameterMm, double lengthM) {
        return Item.of(WATER, Item.Kind.PIPE, Text.of("Pipe DN" + diameterMm), lengthM, Unit.M)
                .ofType(Text.of("Standard"), diameterMm)
                .weighing(48.8);
    }

    private static List<String> described(Item... items) {
        return Specification.of(List.of(items)).lines().stream()
                .map(line -> Stream.of(
                                FormColumn.POSITION, FormColumn.DESCRIPTION, FormColumn.QUANTITY, FormColumn.NOTE)
                        .map(column -> column.text(line, Language.UK))
                        .collect(Collectors.joining(" "))
                        .strip())
                .toList();
    }

    @Test
    void likeItemsAreAddedUpAndOrderedBySectionKindAndSize() {
        assertEquals(
                List.of("1 Pump 2", "2 Pipe DN80 7", "3 Pipe DN200 0,3 a; b", "4 Cover 1"),
                described(
                        pipe(200, 0.1).noting(Text.of("a")),
                        Item.of(Text.of("Sewer"), Item.Kind.EQUIPMENT, Text.of("Cover"), 1, Unit.PCS),
                        pipe(80, 7),
                        pipe(500, 0),
                        pipe(200, 0.2).noting(Text.of("b")),
                        Item.of(Text.of("Water"), Item.Kind.EQUIPMENT, Text.of("Pump"), 2, Unit.PCS)));
    }

    @Test
    void itemsThatDifferInWhatIsBoughtStayApart() {
        assertEquals(
                3,
                described(
                                pipe(200, 1),
                                pipe(200, 1).weighing(44.6),
                                pipe(200, 1).from("Works", "17"))
                        .size());
    }

    @Test
    void aQuantityThatIsNoAmountIsRefused() {
        assertThrows(IllegalArgumentException.class, () -> pipe(200, Double.NaN));
        assertThrows(IllegalArgumentException.class, () -> pipe(200, -1));
    }

    @Test
    void theWorkbookHoldsNumbersAndPrintsOnA3() throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        SpecificationWorkbook.write(
                Specification.of(List.of(pipe(200, 120.504))),
                ProjectFactory.eINSTANCE.createTitleBlock(),
                Language.UK,
                bytes);

        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(bytes.toByteArray()))) {
            Sheet sheet = book.getSheetAt(0);
            Row line = sheet.getRow(sheet.getLastRowNum());
            assertEquals("Standard", line.getCell(FormColumn.TYPE.ordinal()).getStringCellValue());
            assertEquals(120.5, line.getCell(FormColumn.QUANTITY.ordinal()).getNumericCellValue());
            assertEquals(48.8, line.getCell(FormColumn.MASS.ordinal()).getNumericCellValue());
            assertEquals(PrintSetup.A3_PAPERSIZE, sheet.getPrintSetup().getPaperSize());
            assertTrue(sheet.getPrintSetup().getLandscape());
            assertEquals(
                    "Позиція",
                    sheet.getRow(sheet.getRepeatingRows().getFirstRow())
                            .getCell(0)
                            .getStringCellValue());
        }
    }
}
