package org.hydraft.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.Reading;
import org.hydraft.core.schema.Synonyms;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.schema.Vocabulary;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.core.table.TextTable;
import org.hydraft.core.text.Language;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class OfficeTablesTest {
    @TempDir
    Path folder;

    private Reading read(String table, String text) throws IOException {
        Files.writeString(folder.resolve(table + ".csv"), text);
        return Samples.FORMATS.read(folder);
    }

    @ParameterizedTest
    @MethodSource("org.hydraft.tests.files.Samples#examples")
    void anExampleAsAUkrainianOfficeSavesItIsTheSameProject(Path example) throws IOException {
        List<TextTable> clean = Samples.tablesIn(example);
        for (TextTable table : clean) {
            Optional<TableSchema> known = Samples.SCHEMA.table(table.name());
            StringBuilder text = new StringBuilder("Вихідні дані; \"чернетка\r\n;;\r\n");
            text.append(line(table, i -> headingOf(table, i)));
            for (TextTable.Row row : table.rows()) {
                text.append(line(table, i -> known.flatMap(
                                each -> each.column(table.columns().get(i)))
                        .map(column -> typed(column, row.cell(i)))
                        .orElse(row.cell(i))));
                text.append(";;\r\n");
            }
            Charset legacy = Charset.forName("windows-1251");
            Files.writeString(
                    folder.resolve(table.name().toUpperCase(Locale.ROOT) + ".CSV"),
                    text,
                    legacy.newEncoder().canEncode(text) ? legacy : StandardCharsets.UTF_16LE);
        }

        assertEquals(clean, Samples.tablesIn(folder));
    }

    /** The columns stand in reverse order, after an empty one. */
    private static String line(TextTable table, IntFunction<String> cell) {
        return IntStream.iterate(table.columns().size() - 1, i -> i >= 0, i -> i - 1)
                .mapToObj(i -> "\" " + cell.apply(i).replace("\"", "\"\"") + "\"")
                .collect(Collectors.joining(";", ";", "\r\n"));
    }

    private static String headingOf(TextTable table, int index) {
        String name = table.columns().get(index);
        return Samples.SCHEMA
                .table(table.name())
                .flatMap(known -> known.column(name))
                .map(column -> column.unit().heading(column.label()).in(Language.UK))
                .orElse(name);
    }

    private static String typed(Column column, String cell) {
        return switch (column.kind()) {
            case NUMBER -> cell.replace('.', ',');
            case YES_NO -> cell.replace("yes", "Так").replace("no", "НІ");
            default -> column.isList() ? cell : column.labelOf(cell).in(Language.UK);
        };
    }

    @Test
    void noTwoColumnsOfATableHaveOneHeading() {
        Vocabulary words = new Vocabulary(Samples.SCHEMA);
        assertEquals(
                List.of(),
                Samples.SCHEMA.tables().stream()
                        .flatMap(table -> table.columns().stream().filter(column -> Arrays.stream(Language.values())
                                .anyMatch(language -> !words.columnsOf(table.name())
                                        .find(column.unit()
                                                .heading(column.label())
                                                .in(language))
                                        .map(Synonyms.Term::name)
                                        .equals(Optional.of(column.name())))))
                        .map(Column::key)
                        .toList());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,x_m\na,\"1,234.5\"",
                "id;x_m\ra;1234,5 м",
                "sep=;\nid;x_m\na;1\u00a0234,5\n\u001a",
                "№\tХ (м)\na\t1 234,5",
                "id,x_m\n,м\na,1234.5\nid,x_m\n",
                "Позначення;X, м\nid;x_m\na;1234,5"
            })
    void aTableIsReadAsItWasMeant(String text) throws IOException {
        Reading reading = read("terrain_points", text);

        assertEquals("a 1234.5", Samples.cell(reading, "id") + " " + Samples.cell(reading, "x_m"));
        assertEquals(1, Projects.rows(reading.project(), "terrain_points").size());
        assertEquals(List.of(), reading.warnings());
    }

    @Test
    void theOtherNumbersOfATableTellWhatACommaIs() throws IOException {
        assertEquals("1.234", Samples.cell(read("terrain_points", "id\tx_m\ty_m\na\t1,234\t2,5"), "x_m"));
        Samples.assertSays(
                Samples.said(read("terrain_points", "id;x_m;y_m\na;1,234;2.5").faults()), "may mean 1.234 or 1234");
    }

    @Test
    void marksMatchWhateverAlphabetTheirLettersAreOf() throws IOException {
        // The material starts with a Cyrillic с and а, and has a Cyrillic і and о.
        assertEquals("cast_iron", Samples.cell(read("water_pipes", "id,material\np,Саst_іrоn"), "material"));
    }

    @Test
    void anIdIsNeverGuessedButItsTwinIsNamed() throws IOException {
        read("water_nodes", "id\nК1");

        Samples.assertSays(
                Samples.said(read("water_pipes", "id,from\np,K1").faults()), "row 2, id p, from", "“К1” is there");
    }

    @Test
    void whatIsDoubtfulIsNeverPassedInSilence() throws IOException {
        read("settings", "key,value,remark\nproject.nme,a,b");
        Reading reading = read("water_pipes", "id,lenght_m,Довжина,\"Умовний діаметр, см\"\n02.січ,1,2,3");

        Samples.assertSays(
                Samples.said(reading.warnings()),
                "Did you mean “length_m”?",
                "Did you mean “diameter_mm”?",
                "Did you mean “project.name”?",
                "“remark” is unknown",
                "read as length_m, in m",
                "row 2, id 02.січ, id: “02.січ” looks like a date");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.234,5", "5 мм", "5 km", "5%"})
    void aFigureInAnotherUnitOrWithPointsInItsThousandsIsRefused(String cell) throws IOException {
        Samples.assertSays(
                Samples.said(read("terrain_points", "id;x_m\na;" + cell).faults()), "“" + cell + "” is not a number");
    }

    @Test
    void aRowOfTotalsIsWarnedOfAndIdsThatLookLikeHeadingsAreIds() throws IOException {
        Reading reading = read("terrain_points", "id,code,remark\nx,y,x\nРазом,,");

        assertEquals("x", Samples.cell(reading, "id"));
        Samples.assertSays(Samples.said(reading.warnings()), "row 3, id Разом", "row of totals");
    }

    @Test
    void codesAndHintsHaveUkrainianWords() {
        Column length = Samples.SCHEMA
                .table("water_pipes")
                .orElseThrow()
                .column("length_m")
                .orElseThrow();
        RecordColumn material = RecordColumn.of("any", Sized.class).get(0);

        assertEquals("Чавун", Samples.SCHEMA.wordFor(material, "cast_iron").in(Language.UK));
        assertEquals("пожежа", Samples.SCHEMA.nameOfCase("fire").in(Language.UK));
        Samples.assertSays(length.hint().in(Language.UK), "Більше за 0.", "У файлах: length_m");
    }

    private record Sized(String material) {}

    @Test
    void aNumberThatBecameADateIsRefusedWithTheCause() throws IOException {
        Samples.assertSays(
                Samples.said(read("terrain_points", "id;x_m\na;01.лют").faults()),
                "row 2, id a, x_m",
                "looks like a date");
    }

    @Test
    void aFormatOfNoSheetIsWarnedOf() throws IOException {
        Path input = folder.resolve("in");
        Samples.FORMATS.write(Samples.FORMATS.read(Samples.VILLAGE).wholeProject(), input);
        Files.writeString(input.resolve("sheet_formats.csv"), "id,paper\nplann,A1\nplan,A1\n");

        TestProduct.Run run = TestProduct.hydraft("run", input, "--out", folder.resolve("out"), "--only", "sheets");

        assertEquals(0, run.status(), run.err());
        Samples.assertSays(run.err(), "id plann", "Did you mean “plan”?");
        assertFalse(run.err().contains("id plan,"), run.err());
    }
}
