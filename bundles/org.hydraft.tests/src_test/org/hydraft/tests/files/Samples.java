package org.hydraft.tests.files;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import java.util.zip.ZipOutputStream;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.file.FileFormats;
import org.hydraft.core.schema.ProjectWriter;
import org.hydraft.core.schema.Reading;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.table.TextTable;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;

/** What the tests of files share. */
final class Samples {
    static final FileFormats FORMATS = TestProduct.installation().formats();
    static final Schema SCHEMA = TestProduct.installation().schema();
    static final Path VILLAGE = TestProduct.checkout().resolve("examples/village");

    private Samples() {}

    /** The examples, which cover every field. */
    static List<Path> examples() throws IOException {
        try (Stream<Path> entries = Files.list(TestProduct.checkout().resolve("examples"))) {
            return entries.filter(entry -> Files.exists(entry.resolve("settings.csv")))
                    .sorted()
                    .toList();
        }
    }

    static List<TextTable> tablesOf(Project project) {
        return ProjectWriter.tablesOf(SCHEMA, project);
    }

    static List<TextTable> tablesIn(Path file) {
        return tablesOf(FORMATS.read(file).wholeProject());
    }

    /** Of the first row of the only table. */
    static String cell(Reading reading, String column) {
        TextTable table = tablesOf(reading.wholeProject()).get(0);
        return table.rows().get(0).cell(table.indexOf(column));
    }

    static String said(List<Fault> faults) {
        return new Refusal(Refusal.Kind.BAD_INPUT, faults).getMessage();
    }

    static void assertSays(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), "No “" + part + "” in: " + text);
        }
    }

    /** The parts of an archive, each byte as one character. */
    static Map<String, String> unzip(Path file) throws IOException {
        Map<String, String> parts = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(Files.newInputStream(file))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                parts.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.ISO_8859_1));
            }
        }
        return parts;
    }

    static Path zip(Map<String, String> parts, Path file) throws IOException {
        try (ZipOutputStream zip = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            zip.setLevel(Deflater.BEST_SPEED);
            for (Map.Entry<String, String> part : parts.entrySet()) {
                zip.putNextEntry(new ZipEntry(part.getKey()));
                zip.write(part.getValue().getBytes(StandardCharsets.ISO_8859_1));
            }
        }
        return file;
    }

    /** The words that start a class of the tests in a process of its own, with 64 MB of memory. */
    static List<String> cappedJava(Class<?> main) {
        return new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx64m",
                "-XX:+UseSerialGC",
                "-XX:-UsePerfData",
                "-Dfile.encoding=UTF-8",
                "-Dhydraft.checkout=" + TestProduct.checkout(),
                "-cp",
                System.getProperty("java.class.path"),
                main.getName()));
    }

    /** What the process printed. It fails the test if it lasts a minute. */
    static String outputOf(List<String> command) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(command).redirectErrorStream(true).start();
        try {
            assertTrue(process.waitFor(1, TimeUnit.MINUTES), "It did not end in time");
            return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        } finally {
            process.destroyForcibly();
        }
    }
}
