package org.hydraft.tests;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.file.FileFormats;
import org.hydraft.core.file.SafeFile;
import org.hydraft.core.schema.ProjectWriter;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.Reading;
import org.hydraft.core.table.TextTable;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.ProjectFactory;
import org.hydraft.model.project.Underlay;
import org.hydraft.testing.ReferenceCase;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ProjectFileTest {
    private static final FileFormats FORMATS = TestProduct.installation().formats();

    @TempDir
    Path folder;

    private static List<TextTable> tablesOf(Project project) {
        return ProjectWriter.tablesOf(TestProduct.installation().schema(), project);
    }

    private static Project through(Project project, Path folder) {
        FORMATS.write(project, folder.resolve("saved.hydraft"));
        FORMATS.write(FORMATS.read(folder.resolve("saved.hydraft")).wholeProject(), folder.resolve("tables"));
        return FORMATS.read(folder.resolve("tables")).wholeProject();
    }

    static List<ReferenceCase> cases() throws IOException {
        return ReferenceCase.matching("*-*").stream()
                .filter(each -> Files.isDirectory(each.folder().resolve("input")))
                .toList();
    }

    @ParameterizedTest
    @MethodSource("cases")
    void convertingBothWaysKeepsEveryCell(ReferenceCase reference) {
        Project project = FORMATS.read(reference.folder().resolve("input")).wholeProject();
        assertEquals(tablesOf(project), tablesOf(through(project, folder)));
    }

    @Test
    void theDataOfAMissingPlugInIsKeptWithAWarning() throws IOException {
        Reading reading = TestProduct.reading(
                TestProduct.installation(),
                "[gas_mains]\nid,Тиск (кПа)\ng,3\n[terrain_points]\nid,x_m,y_m,ground_m,soil\na,0,0,1,clay\n[settings]\nkey,value\ngas.kind,town\n");
        assertEquals(3, reading.warnings().size());
        through(reading.wholeProject(), folder);
        assertEquals("id,Тиск (кПа)\ng,3\n", Files.readString(folder.resolve("tables/gas_mains.csv")));
        assertEquals(
                "id,x_m,y_m,ground_m,soil\na,0,0,1,clay\n",
                Files.readString(folder.resolve("tables/terrain_points.csv")));
        assertEquals("key,value\ngas.kind,town\n", Files.readString(folder.resolve("tables/settings.csv")));
    }

    @Test
    void awkwardTextsAndNumbersComeBackTheSame() {
        Random random = new Random(1);
        Project project = Projects.create();
        for (int i = 0; i < 300; i++) {
            Underlay row = Projects.add(project, ProjectFactory.eINSTANCE.createUnderlay());
            row.setId(awkward(random) + i);
            row.setFile(awkward(random));
            row.setXM(random.nextGaussian() * Math.pow(10, random.nextInt(20) - 12));
            row.getHiddenLayers().addAll(List.of(awkward(random), awkward(random)));
        }
        assertTrue(EcoreUtil.equals(project, through(project, folder)));
    }

    private static String awkward(Random random) {
        String marks = "<>&\"',;|\\ \t\n#=їҐ№";
        return random.ints(6, 0, marks.length())
                .mapToObj(i -> marks.substring(i, i + 1))
                .collect(Collectors.joining("", "a", "z"));
    }

    @Test
    void aNewerOrDamagedFileIsRefusedAndSoIsADoctype() throws IOException {
        Path file = folder.resolve("town.hydraft");
        FORMATS.write(TestProduct.read("examples/town"), file);
        String saved = Files.readString(file);
        Map<String, String> reasons = Map.of(
                saved.replaceFirst("format=\"1\"", "format=\"999\""), "newer Hydraft",
                saved.substring(0, saved.length() / 2), "damaged",
                saved.replaceFirst("\\?>", "?><!DOCTYPE a [<!ENTITY e \"x\">]>"), "has a DTD");
        for (Map.Entry<String, String> bad : reasons.entrySet()) {
            Files.writeString(file, bad.getKey());
            String message =
                    assertThrows(Refusal.class, () -> FORMATS.read(file)).getMessage();
            assertTrue(message.contains(bad.getValue()), message);
        }
    }

    @Test
    void aFailedWriteLeavesTheOldFile() throws IOException {
        Path file = Files.writeString(folder.resolve("town.hydraft"), "old");
        assertThrows(
                IOException.class,
                () -> SafeFile.write(file, out -> {
                    out.write(new byte[100_000]);
                    throw new IOException("The disk is full");
                }));
        assertEquals("old", Files.readString(file));
        assertArrayEquals(new String[] {"town.hydraft"}, folder.toFile().list());
    }
}
