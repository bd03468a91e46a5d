package org.hydraft.tests.files;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertEquals;
import org.hydraft.core.file.ProjectFile;
import org.junit.jupiter.api.Test;
import java.util.regex.Pattern;
import org.hydraft.core.file.FileFormats;
import org.hydraft.core.schema.Reading;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.ParameterizedTest;
import java.nio.file.Files;
import java.util.stream.Stream;
import java.io.IOException;
import java.util.List;
import org.hydraft.testing.TestProduct;
import java.nio.file.Path;
/** The projects in {@code saved/} were written by released formats. Every later version must open and calculate them. */
class SavedProjectsTest {
    private static final Path SAVED = TestProduct.checkout().resolve("bundles/org.hydraft.tests/saved");

    static List<Path> projects() throws IOException {
        try (Stream<Path> files = Files.walk(SAVED)) {
            return files.filter(file -> file.toString().endsWith(".hydraft")).sorted().toList();
        }
    }

    @ParameterizedTest
    @MethodSource("projects")
    void opensWholeAndCalculates(Path file) throws IOException {
        Reading reading = Samples.FORMATS.read(file);

        assertEquals("", Samples.said(reading.warnings()));
        assertEquals(
                Pattern.compile("<row\\b").matcher(Files.readString(file)).results().count(),
                Samples.tablesOf(reading.wholeProject()).stream().mapToLong(table -> table.rows().size()).sum());
        assertFalse(TestProduct.calculate(reading.project()).resultTables().isEmpty());
    }

    @Test
    void everyFieldHasOneInThePresentFormat() throws IOException {
        StringBuilder saved = new StringBuilder();
        for (Path file : projects()) {
            if (file.startsWith(SAVED.resolve("format-" + ProjectFile.FORMAT_VERSION))) {
                saved.append(Files.readString(file));
            }
        }

        assertEquals(
                List.of(),
                WorkbookTest.fields().stream()
                        .filter(field -> saved.indexOf("<table name=\"" + field) < 0 && saved.indexOf("key=\"" + field + ".") < 0)
                        .toList());
    }
}
