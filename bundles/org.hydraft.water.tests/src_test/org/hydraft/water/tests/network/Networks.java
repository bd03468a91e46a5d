package org.hydraft.water.tests.network;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.text.Language;
import org.hydraft.testing.TestProduct;
import org.hydraft.water.model.results.PipeDesign;

/** Small networks as text, and ways to read what came of them. */
final class Networks {
    /** Two rings side by side; A is in the south-west. */
    static final String NODES = """
            [water_nodes]
            id,x_m,y_m,ground_m,required_head_m
            A,0,0,100,
            B,500,0,101,20
            C,1000,0,102,20
            D,0,400,100,20
            E,500,400,103,20
            F,1000,400,104,20
            """;

    static final String DEMANDS = """
            [water_demands]
            id,node,demand_lps
            1,A,-50
            2,B,10
            3,C,10
            4,D,10
            5,E,10
            6,F,10
            """;

    private Networks() {}

    /** The seven pipes of the two rings, all of one size; empty leaves it to be chosen. */
    static String pipes(String diameterMm) {
        return "[water_pipes]\nid,from,to,material,diameter_mm\n"
                + Stream.of("AB", "BC", "AD", "BE", "CF", "DE", "EF")
                        .map(id -> id + "," + id.charAt(0) + "," + id.charAt(1) + ",cast_iron," + diameterMm + "\n")
                        .collect(Collectors.joining());
    }

    static String settings(String... rows) {
        return "[settings]\nkey,value\n"
                + Arrays.stream(rows).map(row -> "water." + row + "\n").collect(Collectors.joining());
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

    static List<Finding> findings(Calculation calculation, String rule) {
        return calculation.findings().stream()
                .filter(finding -> finding.rule().equals("water." + rule))
                .toList();
    }

    static List<String> flagged(Calculation calculation, String rule) {
        return findings(calculation, rule).stream()
                .map(finding -> finding.element().id())
                .toList();
    }

    static <R extends Record> R row(Calculation calculation, ResultTable<R> table, String caseId, String id) {
        return Objects.requireNonNull(calculation.resultsById(table, caseId).get(id), id);
    }

    static double sizeMm(Calculation calculation, String pipe) {
        return row(calculation, PipeDesign.TABLE, "", pipe).diameterMm();
    }

    static void assertMentions(String text, String... parts) {
        Arrays.stream(parts).forEach(part -> assertTrue(text.contains(part), text));
    }
}
