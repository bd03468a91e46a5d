package org.hydraft.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.DataValidation;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Reading;
import org.hydraft.core.table.TextTable;
import org.hydraft.tables.xlsx.Template;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** Apache POI stands for the spreadsheet: it writes what Hydraft reads, and reads what Hydraft writes. */
class WorkbookTest {
    @TempDir
    Path folder;

    private Reading read(Consumer<XSSFWorkbook> filling) throws IOException {
        Path file = folder.resolve("book.xlsx");
        try (XSSFWorkbook book = new XSSFWorkbook();
                OutputStream out = Files.newOutputStream(file)) {
            filling.accept(book);
            book.write(out);
        }
        return Samples.FORMATS.read(file);
    }

    private static Row row(Sheet sheet, int index, Object... values) {
        Row row = sheet.createRow(index);
        for (int i = 0; i < values.length; i++) {
            if (values[i] instanceof Number number) {
                row.createCell(i).setCellValue(number.doubleValue());
            } else if (values[i].toString().startsWith("=")) {
                row.createCell(i).setCellFormula(values[i].toString().substring(1));
            } else {
                row.createCell(i).setCellValue(values[i].toString());
            }
        }
        return row;
    }

    private static void format(Cell cell, String code) {
        CellStyle style = cell.getSheet().getWorkbook().createCellStyle();
        style.setDataFormat(cell.getSheet().getWorkbook().createDataFormat().getFormat(code));
        cell.setCellStyle(style);
    }

    @ParameterizedTest
    @MethodSource("org.hydraft.tests.files.Samples#examples")
    void anExampleComesBackFromAWorkbookCellForCell(Path example) {
        Path file = folder.resolve("example.xlsx");

        assertEquals(
                List.of(), Samples.FORMATS.write(Samples.FORMATS.read(example).wholeProject(), file));
        assertEquals(Samples.tablesIn(example), Samples.tablesIn(file));
    }

    @Test
    void aWorkbookThatASpreadsheetSavedAgainGivesTheSameResults() throws IOException {
        Path file = folder.resolve("village.xlsx");
        assertEquals(0, TestProduct.hydraft("convert", Samples.VILLAGE, file).status());
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
                OutputStream out = Files.newOutputStream(file)) {
            assertEquals("id", book.getSheet("water_pipes").getRow(0).getCell(0).getStringCellValue());
            book.write(out);
        }

        TestProduct.hydraft("run", file, "--out", folder.resolve("a"), "--only", "results");
        TestProduct.hydraft("run", Samples.VILLAGE, "--out", folder.resolve("b"), "--only", "results");

        String pipes = "results/water_pipe_results.csv";
        assertEquals(Files.readString(folder.resolve("b/" + pipes)), Files.readString(folder.resolve("a/" + pipes)));
    }

    @Test
    void formulasTextsAndFormatsGiveTheirValuesAndOtherSheetsArePassedOver() throws IOException {
        Reading reading = read(book -> {
            row(book.createSheet("Кошторис"), 0, "id", "=1/0");
            Sheet points = book.createSheet("Terrain points");
            row(points, 0, "Survey");
            row(points, 2, "ID", "X, м", " y_m", "ground_m");
            format(row(points, 4, 7, "=1.1+2.2", "1 200,5", 101.256).getCell(0), "000");
            format(points.getRow(4).getCell(3), "0.0\" m\"");
            row(points, 5, "b", 1, 2);
            points.addMergedRegion(new CellRangeAddress(4, 5, 3, 3));
            book.getCreationHelper().createFormulaEvaluator().evaluateAll();
        });

        assertEquals(List.of(), reading.warnings());
        assertEquals(
                List.of(List.of("007", "3.3", "1200.5", "101.256"), List.of("b", "1", "2", "101.256")),
                Samples.tablesOf(reading.wholeProject()).get(0).rows().stream()
                        .map(TextTable.Row::cells)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource({"water_pump_stages,supply_pct,2.98", "water_towers,reduction,0.0298"})
    void aCellFormattedAsPerCentMeansWhatItShows(String table, String column, String value) throws IOException {
        Reading reading = read(book -> {
            row(book.createSheet(table), 0, "id", column);
            format(row(book.getSheet(table), 1, "a", 0.0298).getCell(1), "0.00%");
        });

        assertEquals(value, Samples.cell(reading, column));
    }

    @Test
    void aDateAnErrorAndAnUncalculatedFormulaAreRefusedTogetherByCell() throws IOException {
        Reading reading = read(book -> {
            Sheet pipes = book.createSheet("water_pipes");
            row(pipes, 0, "id", "length_m");
            format(row(pipes, 1, 45323, 10).getCell(0), "d-mmm");
            book.getCreationHelper()
                    .createFormulaEvaluator()
                    .evaluateFormulaCell(row(pipes, 2, "b", "=1/0").getCell(1));
            row(pipes, 3, "c", "=2*3");
            book.createSheet("Water node");
        });

        assertLinesMatch(
                List.of(
                        ".*\\[water_pipes], row 2, id 01.02.2024, id: The cell A2 holds the date.*1-2.*",
                        ".*row 3, id b, length_m: The cell B3 holds the error #DIV/0!.*",
                        ".*row 4, id c, length_m: The formula in the cell B4 was never calculated.*"),
                Samples.said(reading.faults()).lines().toList());
        Samples.assertSays(Samples.said(reading.warnings()), "Did you mean “water_nodes”?");
    }

    @Test
    void aWorkbookWithNoTableIsRefusedWithItsSheets() {
        Samples.assertSays(
                assertThrows(Refusal.class, () -> read(book -> book.createSheet("Аркуш1")))
                        .getMessage(),
                "Аркуш1");
    }

    static List<String> fields() {
        return Template.all(Samples.SCHEMA).stream().map(Template::field).toList();
    }

    @ParameterizedTest
    @MethodSource("fields")
    void aTemplateReadsAsAnEmptyProjectAndIsNeverOverwritten(String field) {
        Path file = folder.resolve("empty.xlsx");
        assertEquals(
                0, TestProduct.hydraft("template", field, file, "--lang", "uk").status());

        Reading reading = Samples.FORMATS.read(file);

        assertEquals(List.of(), Samples.tablesOf(reading.wholeProject()));
        assertEquals(List.of(), reading.warnings());
        assertEquals(2, TestProduct.hydraft("template", field, file).status());
    }

    @Test
    void aTemplateHasUnitsAndDropDownsWhoseItemsReadBack() throws IOException {
        Path file = folder.resolve("water.xlsx");
        TestProduct.hydraft("template", "water", file, "--lang", "uk");
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
                OutputStream out = Files.newOutputStream(file)) {
            Sheet pipes = book.getSheet("water_pipes");
            List<String> head = new ArrayList<>();
            pipes.getRow(0).forEach(cell -> head.add(cell.getStringCellValue()));
            assertTrue(head.contains("Довжина, м"), head.toString());
            assertEquals("@", pipes.getColumnStyle(0).getDataFormatString());
            int material = head.indexOf("Матеріал");
            DataValidation rule = pipes.getDataValidations().get(material);
            var items = CellRangeAddress.valueOf(rule.getValidationConstraint().getFormula1());
            String first = book.getSheet("Lists")
                    .getRow(items.getFirstRow())
                    .getCell(0)
                    .getStringCellValue();
            assertEquals("Сталь", first);
            row(pipes, 2, "1-2").createCell(material).setCellValue(first);
            book.write(out);
        }

        assertEquals("steel", Samples.cell(Samples.FORMATS.read(file), "material"));
    }
}
