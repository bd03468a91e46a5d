package org.hydraft.water.tests.epanet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.Reading;
import org.hydraft.core.text.Language;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.epanet.read.InpReader;
import org.hydraft.water.model.network.ControlValve;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.results.PipeResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InpFileTest {
    @TempDir
    Path folder;

    private String warnings = "";

    private String export(Project project) throws IOException {
        Path file = folder.resolve("out.inp");
        warnings = TestProduct.installation().formats().write(project, file).stream()
                .map(fault -> fault.describe().in(Language.EN))
                .collect(Collectors.joining("\n"));
        return Files.readString(file);
    }

    @Test
    void namesEveryLineThatCannotBeRead() {
        String said = assertThrows(Refusal.class, () -> InpFiles.read(InpFiles.SMALL + """
                [PIPES]
                3 A GHOST 1 100 100
                4 A B long 100 100
                [PUMPS]
                P R A HEAD LOST
                [DEMANDS]
                A 1 NOWHERE
                [TIMES]
                Duration soon
                """))
                .getMessage();
        Stream.of("row 12", "GHOST", "long", "LOST", "NOWHERE", "row 19")
                .forEach(part -> assertTrue(said.contains(part), said));
    }

    @Test
    void refusesADemandOnAnIslandByItsJunction() {
        String said = TestProduct.attempt(InpFiles.read(
                        InpFiles.SMALL + "[JUNCTIONS]\nC 1 0\nD 1 2 Z\n[PIPES]\n3 C D 9 99 99\n[PATTERNS]\nZ 0 1"))
                .refusal()
                .orElseThrow()
                .getMessage();
        assertTrue(said.contains("junction D"), said);
    }

    @Test
    void tellsWesternFromCyrillicLetters() {
        byte[] bytes = InpFiles.SMALL.replace("B", "Forêt").getBytes(Charset.forName("windows-1252"));
        assertEquals(
                "Forêt",
                Projects.rows(InpReader.read("a.inp", bytes).project(), WaterNode.class)
                        .get(1)
                        .getId());
    }

    @Test
    void writesBackWhatItDoesNotUseAndSaysThatQualityIsNotCalculated() throws IOException {
        String text = InpFiles.SMALL + "Quality Chlorine mg/L\n[QUALITY]\nA 0.5\nGONE 1\n[TITLE]\nA test";
        Reading reading = InpReader.read("a.inp", text.getBytes(StandardCharsets.UTF_8));
        assertTrue(reading.warnings().get(0).describe().in(Language.EN).contains("water quality"));
        List<String> lines = export(reading.project()).lines().toList();
        assertTrue(lines.containsAll(List.of("Quality Chlorine mg/L", "A 0.5", "A test")), lines.toString());
        assertFalse(lines.contains("GONE 1"));
        assertTrue(warnings.contains("GONE"), warnings);
    }

    @Test
    void keepsAValveAwayFromAReservoir() throws IOException {
        String text = InpFiles.SMALL + "[JUNCTIONS]\nC 5 2\n[VALVES]\nV R C 100 PRV 20";
        Calculation again = InpFiles.calculate(export(InpFiles.read(text)));
        assertEquals("V_in", again.rows(ControlValve.class).get(0).getFrom().getId());
        assertEquals(20, InpFiles.node(again, "0:00", "C").freeHeadM(), 1e-6);
        assertTrue(warnings.contains("short pipe"), warnings);
    }

    @Test
    void exportsADesignWithRoughnessFittedAtItsPeak() throws IOException {
        Project town = TestProduct.read("examples/town");
        Calculation design = TestProduct.calculate(town);
        Calculation again = InpFiles.calculate(export(town));
        assertTrue(warnings.contains("Hazen-Williams") && warnings.contains("“peak”"), warnings);
        for (NodeResult node : design.results(NodeResult.TABLE, "peak")) {
            assertEquals(node.headM(), InpFiles.node(again, "0:00", node.id()).headM(), 1e-3);
        }
        for (PipeResult pipe : design.results(PipeResult.TABLE, "peak")) {
            assertEquals(
                    pipe.flowLps(),
                    again.resultsById(PipeResult.TABLE, "0:00").get(pipe.id()).flowLps(),
                    1e-2);
        }
    }

    @Test
    void doubtsForgottenUnitsAndUnlikelyPipes() {
        String text = InpFiles.SMALL.replace("Units LPS", "").replace("100 120", "0.1 0.5");
        String said = InpReader.read("a.inp", text.getBytes(StandardCharsets.UTF_8)).warnings().stream()
                .map(fault -> fault.describe().in(Language.EN))
                .collect(Collectors.joining());
        Stream.of("names no units", "unlikely", "under 5 mm").forEach(part -> assertTrue(said.contains(part), said));
    }

    @Test
    void bringsAMapInFeetToMetresAndBack() throws IOException {
        Project project =
                InpFiles.read(InpFiles.SMALL.replace("LPS", "GPM") + "[COORDINATES]\nR 0 0\nA 500 0\nB 790 0");
        assertEquals(152.4, Projects.rows(project, WaterNode.class).get(0).getXM(), 1e-9);
        assertTrue(export(project).lines().anyMatch(line -> line.matches("B +790 +0")));
    }
}
