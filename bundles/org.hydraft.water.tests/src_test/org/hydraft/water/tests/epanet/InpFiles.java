package org.hydraft.water.tests.epanet;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.epanet.read.InpReader;
import org.hydraft.water.model.network.RunSettings;
import org.hydraft.water.model.network.WaterPackage;
import org.hydraft.water.model.results.NodeResult;

/** EPANET files as text, and the networks of the reference cases. */
final class InpFiles {
    /** A reservoir feeds A, and through it B. */
    static final String SMALL = """
            [JUNCTIONS]
            A 10 5
            B 12 3
            [RESERVOIRS]
            R 60
            [PIPES]
            1 R A 500 150 120
            2 A B 300 100 120
            [OPTIONS]
            Units LPS
            """;

    private InpFiles() {}

    static Project read(String text) {
        return InpReader.read("test.inp", text.getBytes(StandardCharsets.UTF_8)).wholeProject();
    }

    static Calculation calculate(String text) {
        return TestProduct.calculate(read(text));
    }

    static Project reference(String name) {
        return TestProduct.read("cases/epanet-" + name + "/" + name + ".inp");
    }

    static RunSettings run(Project project) {
        return (RunSettings) Projects.settingsToEdit(project, WaterPackage.Literals.RUN_SETTINGS);
    }

    static NodeResult node(Calculation calculation, String caseId, String id) {
        return Objects.requireNonNull(
                calculation.resultsById(NodeResult.TABLE, caseId).get(id), id);
    }

    static List<String> flagged(Calculation calculation, String rule) {
        return calculation.findings().stream()
                .filter(finding -> finding.rule().equals("water." + rule))
                .map(finding -> finding.element().id())
                .toList();
    }
}
