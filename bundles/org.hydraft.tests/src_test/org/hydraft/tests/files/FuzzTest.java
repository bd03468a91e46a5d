package org.hydraft.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.hydraft.basemap.SurveyPoints;
import org.hydraft.basemap.dxf.DxfReader;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Reading;
import org.hydraft.core.text.Language;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Damaged copies of good files give a model or a refusal, never another exception or a hang. The property
 * {@code hydraft.fuzz.rounds} lengthens the run.
 */
@Timeout(value = 10, unit = TimeUnit.MINUTES, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
class FuzzTest {
    private static final int ROUNDS = Integer.getInteger("hydraft.fuzz.rounds", 300);
    private static final Pattern WORD = Pattern.compile("[\\w.-]+");
    private static final List<String> ODD = List.of(
            "",
            "0",
            "-1",
            "1e308",
            "-1e308",
            "1e-320",
            "NaN",
            "Infinity",
            "2147483647",
            "99999999999999999999",
            "\"",
            "'",
            ";",
            ",",
            "\n",
            "\r",
            "\0",
            "\t",
            "<",
            "&",
            "&#0;",
            "]",
            "[",
            ":",
            "1:99",
            "%",
            "\\",
            "ÿþ",
            "id",
            "A0",
            "XFD1048576",
            "_xD800_",
            "\\U+",
            "%%",
            "{",
            "*");

    @TempDir
    Path folder;

    private final Random random = new Random(1);

    private String mutated(String good) {
        StringBuilder text = new StringBuilder(good);
        for (int edits = 1 + random.nextInt(3); edits > 0 && text.length() > 0; edits--) {
            int at = random.nextInt(text.length());
            int end = Math.min(text.length(), at + random.nextInt(60));
            switch (random.nextInt(12)) {
                case 0 -> text.setLength(at);
                case 1 -> text.delete(at, end);
                case 2 -> text.insert(random.nextInt(text.length()), text.substring(at, end));
                case 3 -> text.setCharAt(at, (char) random.nextInt(256));
                default -> replaceWord(text, at);
            }
        }
        return text.toString();
    }

    /** By an odd one, or by another word of the file. */
    private void replaceWord(StringBuilder text, int at) {
        Matcher word = WORD.matcher(text.toString());
        String other = random.nextInt(3) == 0 && word.find(random.nextInt(text.length()))
                ? word.group()
                : ODD.get(random.nextInt(ODD.size()));
        if (word.find(at) && word.find()) {
            text.replace(word.start(), word.end(), other);
        }
    }

    /** Writes one damaged file. */
    private interface Damage {
        void write() throws IOException;
    }

    private void fuzz(Path file, Consumer<Path> reader) throws IOException {
        String good = Files.readString(file, StandardCharsets.ISO_8859_1);
        fuzz(file, () -> Files.writeString(file, mutated(good), StandardCharsets.ISO_8859_1), reader);
    }

    private static void fuzz(Path file, Damage damage, Consumer<Path> reader) throws IOException {
        reader.accept(file);
        int refused = 0;
        Map<String, String> crashes = new TreeMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            damage.write();
            try {
                reader.accept(file);
            } catch (Refusal refusal) {
                assertFalse(refusal.describe().in(Language.UK).isBlank());
                refused++;
            } catch (RuntimeException | StackOverflowError crash) {
                String place = Arrays.stream(crash.getStackTrace())
                        .map(String::valueOf)
                        .filter(frame -> frame.contains("org.hydraft"))
                        .limit(2)
                        .collect(Collectors.joining(" < "));
                crashes.putIfAbsent(place, "round " + round + ": " + crash);
            }
        }
        assertEquals(Map.of(), crashes);
        assertTrue(refused > 0 && refused < ROUNDS, "Refused " + refused);
    }

    /** What is read can also be validated and laid out for saving. */
    private static void open(Path file) {
        Reading reading = Samples.FORMATS.read(file);
        Samples.said(reading.warnings());
        Samples.said(reading.withFaultsOf(TestProduct.installation().freeze(reading.project())));
        Samples.tablesOf(reading.wholeProject());
    }

    private Path village(String name) {
        Samples.FORMATS.write(Samples.FORMATS.read(Samples.VILLAGE).wholeProject(), folder.resolve(name));
        return folder.resolve(name);
    }

    @Test
    void theProjectFile() throws IOException {
        fuzz(village("village.hydraft"), FuzzTest::open);
    }

    @ParameterizedTest
    @ValueSource(strings = {"water_nodes.csv", "settings.csv"})
    void tables(String name) throws IOException {
        fuzz(village("tables").resolve(name), file -> open(file.getParent()));
    }

    @Test
    void theXmlAndTheArchiveOfAWorkbook() throws IOException {
        Path file = village("village.xlsx");
        // Saved again by another program, it has shared texts too.
        try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Files.readAllBytes(file)));
                OutputStream out = Files.newOutputStream(file)) {
            book.getSheet("water_nodes").getRow(1).createCell(0).setCellValue("1");
            book.write(out);
        }
        Map<String, String> good = Samples.unzip(file);
        List<String> names = List.copyOf(good.keySet());
        fuzz(
                file,
                () -> {
                    Map<String, String> parts = new LinkedHashMap<>(good);
                    String name = names.get(random.nextInt(names.size()));
                    parts.put(name, mutated(good.get(name)));
                    Samples.zip(parts, file);
                },
                FuzzTest::open);
        fuzz(Samples.zip(good, file), FuzzTest::open);
    }

    @Test
    void anEpanetFileWithDevicesAndRules() throws IOException {
        fuzz(
                Files.copy(
                        TestProduct.checkout().resolve("cases/epanet-devices-si/devices-si.inp"),
                        folder.resolve("devices.inp")),
                FuzzTest::open);
    }

    @Test
    void surveyPoints() throws IOException {
        Path file = Files.writeString(
                folder.resolve("points.txt"), "Survey\nN;X;Y;H\n1;10,5;20;101,2\n2;30;40;102\n3;5;60;99\n");
        fuzz(file, points -> SurveyPoints.fromTable(points, true));
    }

    @Test
    void drawings() throws IOException {
        String groups = """
                0 SECTION 2 HEADER 9 $DWGCODEPAGE 3 ANSI_1251 9 $INSUNITS 70 6 0 ENDSEC
                0 SECTION 2 TABLES 0 LAYER 2 roads 62 3 70 0 0 ENDSEC
                0 SECTION 2 BLOCKS 0 BLOCK 2 tree 10 0 20 0 0 CIRCLE 10 0 20 0 40 2 0 ENDBLK 0 ENDSEC
                0 SECTION 2 ENTITIES 0 LINE 8 roads 62 1 10 0 20 0 11 5 21 5 0 ARC 10 1 20 1 40 3 50 0 51 90 230 -1
                0 LWPOLYLINE 90 3 70 1 10 0 20 0 42 0.5 10 9 20 0 10 9 20 9 0 INSERT 2 tree 10 3 20 4 41 2 50 30
                0 POLYLINE 70 8 0 VERTEX 10 0 20 0 30 5 0 VERTEX 10 1 20 1 42 1 0 SEQEND 0 POINT 10 1 20 2 30 3
                0 ELLIPSE 10 0 20 0 11 4 21 0 40 0.5 41 0 42 3 0 TEXT 10 1 20 1 40 2 72 1 73 2 1 \\U+0416%%d
                0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1 41 2 41 1 10 0 20 0 10 1 20 1 10 2 20 0
                0 MTEXT 10 1 20 1 40 2 71 5 1 {\\fArial;a}\\Pb\\S1/2; 0 SOLID 10 0 20 0 11 1 21 0 12 1 22 1 0 ENDSEC 0 EOF
                """;
        fuzz(Files.writeString(folder.resolve("map.dxf"), groups.replace(' ', '\n')), DxfReader::read);
    }
}
