package org.hydraft.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertLinesMatch;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.core.file.ProjectLock;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SavedWorkTest {
    @TempDir
    Path folder;

    /** The command line, in a process of its own. */
    static final class Converter {
        private Converter() {}

        public static void main(String[] files) {
            for (int i = 1; i < files.length; i++) {
                TestProduct.Run run = TestProduct.hydraft("convert", files[0], files[i]);
                System.out.println(run.status() + " " + run.err().replace('\n', ' '));
            }
        }
    }

    private static Project point(String id) {
        return TestProduct.project("[terrain_points]\nid\n" + id);
    }

    @ParameterizedTest
    @ValueSource(strings = {"a.hydraft", "a.xlsx"})
    void theLastVersionIsKeptAsABackupThatOpens(String name) {
        Stream.of("first", "second", "third").forEach(id -> Samples.FORMATS.write(point(id), folder.resolve(name)));

        assertEquals("third", Samples.cell(Samples.FORMATS.read(folder.resolve(name)), "id"));
        assertEquals("second", Samples.cell(Samples.FORMATS.read(folder.resolve(name + ".bak")), "id"));
        assertEquals(2, folder.toFile().list().length);
    }

    /** The system's cap on the size of a file makes a write fail midway, as a full disk does. */
    @Test
    @EnabledOnOs({OS.LINUX, OS.MAC})
    void aFullDiskLeavesTheOldProject() throws IOException, InterruptedException {
        List<Path> targets =
                Stream.of("a.hydraft", "a.xlsx", "tables").map(folder::resolve).toList();
        targets.forEach(target -> Samples.FORMATS.write(point("old"), target));
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 1; exec \"$@\"", "sh"));
        command.addAll(Samples.cappedJava(Converter.class));
        command.add(TestProduct.checkout().resolve("examples/town").toString());
        targets.forEach(target -> command.add(target.toString()));

        assertLinesMatch(
                Collections.nCopies(3, "2 .*It cannot be written.*free space.*"),
                Samples.outputOf(command).lines().toList());
        for (Path target : targets) {
            assertEquals(Samples.tablesOf(point("old")), Samples.tablesIn(target));
        }
    }

    @Test
    void aProjectThatIsOpenOnAnotherComputerIsNotOverwritten() throws IOException {
        Path file = folder.resolve("a.hydraft");
        Samples.FORMATS.write(point("theirs"), file);
        Files.writeString(folder.resolve(".a.hydraft.lock"), "planner\nOFFICE-3\n17\n1000\n");

        TestProduct.Run run = TestProduct.hydraft("convert", Samples.VILLAGE, file);

        assertEquals(2, run.status());
        Samples.assertSays(run.err(), "planner (OFFICE-3)");
        assertEquals("theirs", Samples.cell(Samples.FORMATS.read(file), "id"));
        assertFalse(ProjectLock.release(file));
    }

    @Test
    void aLockOnThisComputerCountsWhileItsProcessRuns() throws IOException {
        Path file = Files.createFile(folder.resolve("a.hydraft"));
        Path lock = folder.resolve(".a.hydraft.lock");
        assertTrue(ProjectLock.take(file));
        assertEquals(Optional.empty(), ProjectLock.otherHolder(file));
        List<String> lines = new ArrayList<>(Files.readAllLines(lock));

        lines.set(
                2, Long.toString(ProcessHandle.current().parent().orElseThrow().pid()));
        Files.write(lock, lines);
        assertTrue(ProjectLock.otherHolder(file).isPresent());
        lines.set(2, "999999999");
        Files.write(lock, lines);
        assertEquals(Optional.empty(), ProjectLock.otherHolder(file));
    }

    @ParameterizedTest
    @ValueSource(strings = {".~lock.findings.csv#", "~$findings.csv"})
    void anOutputThatIsOpenInASpreadsheetIsNamedAndNothingChanges(String mark) throws IOException {
        Object[] command = {"run", Samples.VILLAGE, "--out", folder, "--only", "results"};
        TestProduct.hydraft(command);
        Path findings = Files.writeString(folder.resolve("results/findings.csv"), "open");
        Files.createFile(findings.resolveSibling(mark));

        TestProduct.Run run = TestProduct.hydraft(command);

        assertEquals(2, run.status());
        Samples.assertSays(run.err(), "findings.csv: It is open in another program", mark);
        assertEquals("open", Files.readString(findings));
    }
}
