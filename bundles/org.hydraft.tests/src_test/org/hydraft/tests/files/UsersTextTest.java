package org.hydraft.tests.files;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.parsers.DocumentBuilderFactory;
import org.hydraft.core.output.OutputFolder;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.ProjectFactory;
import org.hydraft.model.project.ProjectPackage;
import org.hydraft.model.project.TitleBlock;
import org.hydraft.model.project.Underlay;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.w3c.dom.Document;

/** Whatever a user types is shown, and never run or taken for markup or for a path. */
class UsersTextTest {
    private static final String NAME = "=1+1 <script>&amp;\"$1 {0} _x0041_ \\P";
    private static final String ID = "=A1/../<b>";

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "=1+1",
                "+A1",
                "-1-2",
                "@SUM(A1)",
                "'=1",
                "''-x",
                "'plain",
                "-5",
                "'-5",
                "-",
                "_x0041_",
                "a\nb",
                "007",
                "1-2"
            })
    void aTextComesBackUnchangedFromEveryFormat(String text) throws IOException {
        Project project = Projects.create();
        Underlay row = Projects.add(project, ProjectFactory.eINSTANCE.createUnderlay());
        row.setId(text);
        row.setFile(text);
        for (String name : List.of("tables", "a.xlsx", "a.hydraft")) {
            Samples.FORMATS.write(project, folder.resolve(name));
            assertEquals(Samples.tablesOf(project), Samples.tablesIn(folder.resolve(name)), name);
        }
        assertGuarded(folder.resolve("tables/underlays.csv"));
    }

    private static void assertGuarded(Path csv) throws IOException {
        Matcher formula =
                Pattern.compile("(?m)(^|,)\"?([=@]|[+-][^\\d,\n]|-\\d+-)").matcher(Files.readString(csv));
        assertEquals(List.of(), formula.results().map(MatchResult::group).toList(), csv.toString());
    }

    @Test
    void itStaysTextInEveryOutput() throws Exception {
        Project project = Samples.FORMATS.read(Samples.VILLAGE).wholeProject();
        ((TitleBlock) Projects.settingsToEdit(project, ProjectPackage.Literals.TITLE_BLOCK)).setName(NAME);
        Projects.rows(project, "water_nodes").get(1).setId(ID);
        Projects.rows(project, "water_zones").get(0).setId(ID);
        Path input = folder.resolve("in.hydraft");
        Samples.FORMATS.write(project, input);
        Path out = folder.resolve("out");

        TestProduct.Run run = TestProduct.hydraft("run", input, "--out", out, "--set", "wells.auto=yes");

        assertEquals(0, run.status(), run.err());
        Map<String, String> shown = new HashMap<>();
        for (String name : Files.readAllLines(out.resolve(".hydraft-output"))) {
            assertTrue(name.matches("(results/|sheets/)?[\\p{L}\\p{N}_.+-]+"), name);
            shown.merge(name.replaceFirst(".*\\.", ""), textOf(out.resolve(name)), String::concat);
        }
        Samples.assertSays(shown.get("csv"), "'" + ID);
        Samples.assertSays(shown.get("svg"), ID, "<script>&amp;");
        Samples.assertSays(shown.get("dxf"), ID, "<script>&amp;");
        Samples.assertSays(shown.get("docx"), ID, NAME);
        Samples.assertSays(shown.get("xlsx"), "=1+1 <script>&amp;", "_x005F_x0041_");
    }

    private static String textOf(Path file) throws Exception {
        String name = file.toString();
        if (name.endsWith(".csv")) {
            assertGuarded(file);
        } else if (name.endsWith(".svg")) {
            return xmlText(Files.readAllBytes(file));
        } else if (name.endsWith(".docx") || name.endsWith(".xlsx")) {
            StringBuilder text = new StringBuilder();
            for (Map.Entry<String, String> part : Samples.unzip(file).entrySet()) {
                if (part.getKey().matches("(word|xl)/.*\\.xml")) {
                    text.append(xmlText(part.getValue().getBytes(StandardCharsets.ISO_8859_1)));
                }
            }
            return text.toString();
        }
        return Files.readString(file, StandardCharsets.ISO_8859_1);
    }

    private static String xmlText(byte[] xml) throws Exception {
        Document document =
                DocumentBuilderFactory.newDefaultInstance().newDocumentBuilder().parse(new ByteArrayInputStream(xml));
        assertEquals(0, document.getElementsByTagName("script").getLength());
        var formulas = document.getElementsByTagName("f");
        for (int i = 0; i < formulas.getLength(); i++) {
            assertFalse(formulas.item(i).getTextContent().matches("(?s).*(1\\+1|A1/\\.\\.).*"));
        }
        return document.getDocumentElement().getTextContent();
    }

    @ParameterizedTest
    @CsvSource({"../../a,__.._a", "CON,_CON", "nul.1,_nul.1", "a:b*c,a_b_c", "Колодязь 1,Колодязь_1"})
    void aFileNameMadeOfAnIdIsSafeOnAnySystem(String id, String name) {
        assertEquals(name, OutputFolder.safeName(id));
    }
}
