package org.hydraft.dam.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Severity;
import org.hydraft.dam.model.section.Section;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SectionTest {
    private static final String SOIL = Dams.SOILS + "s,,,,,\nt,,,,,\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a s 0 0 10 10 10 0 0 10                                 | Zone a crosses itself at x = 5.00, y = 5.00
            a s 0 0 10 0 10 10 0 10;b s 8 0 20 0 20 10 8 10         | Zones b and a overlap at x = 9.00, y = 5.00
            a s 0 0 10 0 10 10 0 10;b s 2 2 4 2 4 4 2 4             | overlap at x = 3.00, y = 3.00
            a s 0 0 10 0 10 10 0 10;b s 11 0 20 0 20 10 11 10       | gap beside zone
            a s 0 0 10 0 10 5 0 5;b s 0 5 4 5 5 6 6 5 10 5 5 9      | at x = 5.00, y = 5.50
            a s 0 0 20 0 20 5 0 5;b s 0 5 9.9 5 9.9 9;c s 10 5 20 5 10 9 | gap beside zone b at x = 9.90, y = 7.00
            a s 0 0 20 0 20 5 0 5;b s 0 5 20 5.1 10 9               | gap beside zone
            a s 0 0 10 0                                            | fewer than three
            a s 0 0 10 0;a t 5 5                                    | two soils, s and t
            """)
    void zonesThatDoNotTileAreRefusedWithThePlace(String zones, String message) {
        Dams.assertSays(Dams.refusal(SOIL + Dams.zones(zones.split(";"))), "dam_zones", message);
    }

    @Test
    void figuresInTheWrongUnitAndSettingsThatContradictTheSectionAreDoubted() {
        String dam = Dams.zones("a s 0 0 66 0 42 12 36 12")
                + "[settings]\nkey,value\ndam.crest_width_m,6\ndam.upstream_slope,3\n";
        Calculation odd = Dams.calculate(Dams.SOILS + "s,1.8,0.02,0.45,5,\n" + dam + "dam.downstream_slope,3\n");
        assertEquals(4, Dams.findings(odd, "dam.odd_soil").size());
        assertEquals(
                "dam.downstream_slope",
                Dams.findings(odd, "dam.setting_differs").get(0).element().id());
        Calculation sound = Dams.calculate(Dams.SOILS + "s,18,20,25,1e-5,\n" + dam + "dam.downstream_slope,2\n");
        assertTrue(sound.findings().stream().allMatch(finding -> finding.severity() == Severity.NOTE));
    }

    @Test
    void aVertexRoundedOffASlopingEdgeStillJoinsIt() {
        Section section = Dams.calculate(SOIL + Dams.zones("a s 0 0 30 0 30 10", "b t 10 3.33 20 6.67 15 9 10 3.33"))
                .result(Section.KEY)
                .orElseThrow();
        assertEquals(5, section.zones().get(0).outline().size());
        assertEquals(9, section.groundM(15), 1e-9);
    }
}
