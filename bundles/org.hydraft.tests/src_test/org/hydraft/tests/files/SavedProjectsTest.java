package org.hydraft.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.hydraft.core.file.ProjectFile;
import org.hydraft.core.schema.Reading;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The projects in {@code saved/} were written by released formats. Every later version must open and calculate them. */
class SavedProjectsTest {
    private static final Path SAVED = TestProduct.checkout().resolve("bundles/org.hydraft.tests/saved");

    static List<Path> projects() throws IOException {
        try (Stream<Path> files = Files.walk(SAVED)) {
            return files.filter(file -> file.toString().endsWith(".hydraft"))
                    .sorted()
                    .toList();
        }
    }

    @ParameterizedTest
    @MethodSource("projects")
    void opensWholeAndCalculates(Path file) throws IOException {
        Reading reading = Samples.FORMATS.read(file);

        assertEquals("", Samples.said(reading.warnings()));
        assertEquals(
                Pattern.compile("<row\\b")
                        .matcher(Files.readString(file))
                        .results()
                        .count(),
                Samples.tablesOf(reading.wholeProject()).stream()
                        .mapToLong(table -> table.rows().size())
                        .sum());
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
                        .filter(field -> saved.indexOf("<table name=\"" + field) < 0
                                && saved.indexOf("key=\"" + field + ".") < 0)
                        .toList());
    }
}
