package org.hydraft.drain.tests;

import java.util.List;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.schema.Projects;
import org.hydraft.drain.model.network.DrainPackage;
import org.hydraft.drain.model.network.DrainSettings;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;

/** The field of <i>The Merla reservoir</i>, and parts of other fields in its aquifer. */
final class Merla {
    static final String AQUIFER = """
            [settings]
            key,value
            drain.static_level_m,74.1
            drain.aquifer_base_m,50.1
            drain.permeability_mpd,25
            drain.influence_radius_m,300
            """;

    private Merla() {}

    static Project held() {
        return TestProduct.read("cases/drain-merla/input");
    }

    static DrainSettings settings(Project project) {
        return (DrainSettings) Projects.settingsToEdit(project, DrainPackage.Literals.DRAIN_SETTINGS);
    }

    static <R extends Record> R row(Calculation calculation, ResultTable<R> table, String id) {
        return calculation.resultsById(table, "").get(id);
    }

    /** The ids of the elements that have a finding of that rule. */
    static List<String> flagged(Calculation calculation, String rule) {
        return calculation.findings().stream()
                .filter(finding -> finding.rule().equals(rule))
                .map(finding -> finding.element().id())
                .toList();
    }

    static double step(Calculation calculation, String symbol) {
        return calculation.steps().stream()
                .filter(step -> step.symbol().equals(symbol))
                .findFirst()
                .orElseThrow()
                .value();
    }

    /** A straight line of wells 100 m apart, ten to a chamber. The duty is a column and its value, such as {@code level_m,66}. */
    static Project line(int count, String duty) {
        StringBuilder wells = new StringBuilder("[drain_wells]\nid,x_m,y_m,radius_m\n");
        StringBuilder pipes = new StringBuilder("[drain_pipes]\nid,from,to,inner_diameter_mm\n");
        StringBuilder chambers = new StringBuilder(
                "[drain_collectors]\nid,x_m,y_m,ground_m,suction_diameter_mm," + duty.split(",")[0] + "\n");
        for (int i = 0; i < count; i++) {
            wells.append("W" + i + "," + 100 * i + ",0,0.1\n");
            String to = i % 10 == 4 || i % 10 == 5 ? "C" + i / 10 : "W" + (i % 10 < 4 ? i + 1 : i - 1);
            pipes.append("P" + i + ",W" + i + "," + to + ",199.4\n");
            if (i % 10 == 4) {
                chambers.append("C" + i / 10 + "," + (100 * i + 50) + ",0,75,225," + duty.split(",")[1] + "\n");
            }
        }
        return TestProduct.project(AQUIFER + wells + pipes + chambers);
    }
}
