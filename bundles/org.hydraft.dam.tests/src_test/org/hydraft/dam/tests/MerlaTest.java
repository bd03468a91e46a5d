package org.hydraft.dam.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.apache.poi.xwpf.extractor.XWPFWordExtractor;
import org.apache.poi.xwpf.usermodel.XWPFDocument;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Language;
import org.hydraft.dam.documents.DamItems;
import org.hydraft.dam.model.input.DamPackage;
import org.hydraft.dam.model.input.DamSoil;
import org.hydraft.dam.model.input.SpillwayTowerSettings;
import org.hydraft.dam.model.input.ZoneVertex;
import org.hydraft.dam.model.results.ClassResult;
import org.hydraft.dam.model.results.ProtectionResult;
import org.hydraft.documents.specification.Item;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The worked figures of the thesis The Merla reservoir that the reference case has no row for, and its documents. */
class MerlaTest {
    private static final Calculation MERLA = TestProduct.calculate(TestProduct.read("examples/dam"));

    private static double step(String topic, String caseId, String symbol) {
        return MERLA.steps().stream()
                .filter(step -> step.topic().equals("dam." + topic)
                        && step.caseId().equals(caseId)
                        && step.symbol().equals(symbol))
                .findFirst()
                .orElseThrow()
                .value();
    }

    @ParameterizedTest
    @CsvSource({
        "class, '', H, 13.2, 0.001",
        "stability, normal, F_1, 1.2, 1e-9",
        "stability, flood, F_1, 1.08, 1e-9",
        "spillway, '', R, 0.429, 0.0005",
        "tower, '', K_a, 0.347, 0.0005",
        "tower, '', γ, 11.29, 0.005",
        "machines, '', q_s, 0.818, 0.0005",
        "machines, '', H_t, 3.89, 0.005",
        "machines, '', A_r, 4255, 0.5",
        "machines, '', H_r, 0.31, 0.005"
    })
    void aStepHasItsWorkedFigure(String topic, String caseId, String symbol, double value, double tolerance) {
        assertEquals(value, step(topic, caseId, symbol), tolerance);
    }

    @Test
    void theClassIsCc2ByPeopleAndReviewThoughTheHeightIsOfCc1() {
        assertEquals(
                "people CC2, heritage CC1, environment CC2, height CC1, dam CC2",
                MERLA.results(ClassResult.TABLE).stream()
                        .map(row -> row.id() + " " + row.consequenceClass())
                        .collect(Collectors.joining(", ")));
    }

    @Test
    void theWeirChokesAndNothingElseIsWrong() {
        List<Finding> grave = MERLA.findings().stream()
                .filter(finding -> finding.severity() != Severity.NOTE)
                .toList();
        assertEquals(
                List.of("dam.weir_chokes"), grave.stream().map(Finding::rule).toList());
        assertEquals(0.73, grave.get(0).value(), 0.005);
    }

    /** 0.079 · 2.65 · 0.6968³ · √(6.96 / 0.6968) / (1.65³ · √(1 + 2.75³)) t. */
    @Test
    void theRiprapNeedsStonesOfElevenKilograms() {
        assertEquals(
                10.67,
                MERLA.resultsById(ProtectionResult.TABLE, "normal")
                        .get("riprap")
                        .stoneMassKg(),
                0.02);
    }

    @Test
    void theFormulaForRunUpGivesMoreThanTheChart() {
        assertEquals(1.31, step("crest", "flood", "k_run") / 1.25, 0.01);
    }

    @Test
    void theThesissFirstTowerFailsAndItsCrestIsTooLow() {
        Project project = TestProduct.read("examples/dam");
        var tower =
                (SpillwayTowerSettings) Projects.settingsToEdit(project, DamPackage.Literals.SPILLWAY_TOWER_SETTINGS);
        tower.setTowerFillHighM(10.7);
        tower.setTowerFillLowM(7.2);
        tower.setTowerSlabLengthM(7.381);
        Projects.rows(project, ZoneVertex.class).forEach(vertex -> vertex.setYM(Math.min(74.3, vertex.getYM())));
        Projects.rows(project, DamSoil.class).get(1).setFrictionDeg(null);
        Calculation first = TestProduct.calculate(project);
        assertEquals(1, Dams.findings(first, "dam.tower_pressure").size());
        assertEquals(1, Dams.findings(first, "dam.tower_overturning").size());
        assertEquals(2, Dams.findings(first, "dam.crest_too_low").size());
    }

    @Test
    void theSpecificationHasTheVolumesAndTheMachinesOfTheBusiestStage() {
        List<Item> items = new DamItems().items(TestProduct.generatorContext(MERLA, Language.EN));
        Dams.assertSays(
                items.stream()
                        .map(item -> item.description().in(Language.EN) + " " + Math.round(item.quantity()))
                        .toList()
                        .toString(),
                "Rolled fill of the dam 33111",
                "prism 2887",
                "Bulldozer 1,",
                "Excavator 2,",
                "Dump truck 5,");
    }

    @Test
    void theDocumentsAreWritten(@TempDir Path out) throws IOException {
        assertEquals(
                0,
                TestProduct.hydraft("run", TestProduct.checkout().resolve("examples/dam"), "--out", out)
                        .status());
        Dams.assertSays(
                Files.readString(out.resolve("sheets/dam-02-dam-section.svg")),
                "1:2.75",
                "36.30",
                "75.40",
                "silty_sand");
        Dams.assertSays(
                Files.readString(out.resolve("sheets/dam-04-dam-stability-normal.svg")), "Spencer, circle: F = 1.27");
        try (var note = new XWPFWordExtractor(new XWPFDocument(Files.newInputStream(out.resolve("note.docx"))))) {
            Dams.assertSays(
                    note.getText(),
                    "Consequence class",
                    "Stability of the slopes",
                    "Quality checks of the fill",
                    "Safety at work");
            assertFalse(note.getText().contains("Further calculations"));
        }
    }
}
