package org.hydraft.dam.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Finding;
import org.hydraft.core.text.Language;
import org.hydraft.dam.model.results.StabilityResult;
import org.hydraft.testing.TestProduct;

/** Small sections as text, and their answers. */
final class Dams {
    static final String SOILS = "[dam_soils]\nid,unit_weight_knm3,cohesion_kpa,friction_deg,permeability_mps,drain\n";

    private Dams() {}

    /** Each zone reads {@code name soil x y x y ...}. */
    static String zones(String... zones) {
        StringBuilder table = new StringBuilder("[dam_zones]\nid,zone,soil,x_m,y_m\n");
        int id = 0;
        for (String zone : zones) {
            String[] words = zone.split(" ");
            for (int i = 2; i < words.length; i += 2) {
                table.append(String.join(",", "" + ++id, words[0], words[1], words[i], words[i + 1]))
                        .append('\n');
            }
        }
        return table.toString();
    }

    static Calculation calculate(String tables) {
        return TestProduct.calculate(TestProduct.project(tables));
    }

    static String refusal(String tables) {
        return TestProduct.attempt(TestProduct.project(tables))
                .refusal()
                .orElseThrow()
                .describe()
                .in(Language.EN);
    }

    static double factor(Calculation calculation, String caseId, String method) {
        return calculation
                .resultsById(StabilityResult.TABLE, caseId)
                .get(method)
                .safetyFactor();
    }

    static List<Finding> findings(Calculation calculation, String rule) {
        return calculation.findings().stream()
                .filter(finding -> finding.rule().equals(rule))
                .toList();
    }

    static void assertSays(String text, String... parts) {
        for (String part : parts) {
            assertTrue(text.contains(part), text);
        }
    }
}
