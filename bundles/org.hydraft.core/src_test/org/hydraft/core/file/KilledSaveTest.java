package org.hydraft.core.file;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.output.OutputFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/** Real processes are killed while they save a file, its backup and a folder of tables over and over. */
class KilledSaveTest {
    private static final int KILLS = 200;
    /** A process that writes a folder too takes longer to start. */
    private static final int FOLDER_EVERY = 5;

    private static final int SIZE = 100_000;
    private static final String LEDGER = ".ledger";
    private static final List<String> TABLES = List.of("a.csv", "b.csv", "c.csv");

    /** Each version of a file is one byte, repeated. */
    static final class Saver {
        private Saver() {}

        public static void main(String[] arguments) throws IOException {
            Path folder = Path.of(arguments[0]);
            for (int version = 1; ; version++) {
                save(folder, version, Boolean.parseBoolean(arguments[1]));
                if (version == 1) {
                    System.out.println();
                }
            }
        }

        static void save(Path folder, int version, boolean tablesToo) throws IOException {
            byte[] content = new byte[SIZE];
            Arrays.fill(content, (byte) version);
            Path file = folder.resolve("project");
            if (Files.exists(file)) {
                SafeFile.backUp(file);
            }
            SafeFile.write(file, out -> {
                out.write(content, 0, SIZE / 2);
                out.write(content, SIZE / 2, SIZE / 2);
            });
            if (tablesToo) {
                saveTables(folder, content);
            }
        }

        private static void saveTables(Path folder, byte[] content) throws IOException {
            try (OutputFolder tables = OutputFolder.open(folder.resolve("tables"), LEDGER)) {
                for (String name : TABLES) {
                    try (OutputStream out = tables.create(name)) {
                        out.write(content);
                    }
                }
                tables.commit();
            }
        }
    }

    @Test
    @Timeout(600)
    void theOldVersionOrTheNewOneIsLeftWhole(@TempDir Path root) {
        long amidASave = IntStream.range(0, 2)
                .parallel()
                .mapToLong(lane -> killsIn(root.resolve("lane" + lane), lane))
                .sum();

        assertTrue(amidASave > KILLS / 10, "Only " + amidASave + " kills fell amid a save");
    }

    /** Returns how many drafts and stages the kills left behind. */
    private static long killsIn(Path folder, int seed) {
        Random random = new Random(seed);
        try {
            Saver.save(folder, 0, true);
            for (int i = 0; i < KILLS / 2; i++) {
                Process saver = new ProcessBuilder(
                                Path.of(System.getProperty("java.home"), "bin", "java")
                                        .toString(),
                                "-Xint",
                                "-Xmx16m",
                                "-XX:+UseSerialGC",
                                "-XX:-UsePerfData",
                                "-cp",
                                placeOf(SafeFile.class) + File.pathSeparator + placeOf(Saver.class),
                                Saver.class.getName(),
                                folder.toString(),
                                Boolean.toString(i % FOLDER_EVERY == 0))
                        .redirectError(ProcessBuilder.Redirect.INHERIT)
                        .start();
                try {
                    assertTrue(saver.getInputStream().read() >= 0, "The next save fails");
                    LockSupport.parkNanos(random.nextInt(12_000_000));
                } finally {
                    saver.destroyForcibly().waitFor();
                }
                assertWhole(folder);
            }
            return leftovers(folder) + leftovers(folder.resolve("tables"));
        } catch (IOException | InterruptedException | URISyntaxException e) {
            throw new AssertionError(e);
        }
    }

    private static long leftovers(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.filter(file -> file.getFileName().toString().startsWith(".hydraft-"))
                    .count();
        }
    }

    private static Path placeOf(Class<?> type) throws URISyntaxException {
        return Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI());
    }

    private static void assertWhole(Path folder) throws IOException {
        versionOf(folder.resolve("project"));
        versionOf(folder.resolve("project.bak"));
        List<Path> interrupted = OutputFolder.interruptedCommit(folder.resolve("tables"), LEDGER);
        List<Path> tables = interrupted.isEmpty()
                ? TABLES.stream().map(folder.resolve("tables")::resolve).toList()
                : interrupted;
        assertEquals(TABLES.size(), tables.size());
        for (Path table : tables) {
            assertEquals(versionOf(tables.get(0)), versionOf(table), "The tables are of two versions");
        }
    }

    private static byte versionOf(Path file) throws IOException {
        byte[] content = Files.readAllBytes(file);
        byte[] whole = new byte[SIZE];
        Arrays.fill(whole, content[0]);
        assertArrayEquals(whole, content, file.toString());
        return content[0];
    }
}
