package org.hydraft.sewer.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.ResultTable;
import org.hydraft.sewer.model.results.ReachResult;
import org.hydraft.sewer.model.results.SewerSummary;
import org.hydraft.testing.TestProduct;

/** Small problems, and the ways to read their answers. */
final class Sewers {
    static final String PRICES =
            "[sewer_prices]\nup_to_mm,base,by_diameter,by_diameter_squared,by_depth,by_depth_squared,"
                    + "by_diameter_depth,by_diameter_depth_squared\n";

    private Sewers() {}

    /** Manholes A to D, 100 m apart on ground that falls 0.2 m to each. The rows are those of AB, BC and CD, after their ends. */
    static String line(String columns, String first, String second, String third) {
        return "[sewer_manholes]\nid,x_m,y_m,ground_m\nA,0,0,100\nB,100,0,99.8\nC,200,0,99.6\nD,300,0,99.4\n"
                + "[sewer_pipes]\nid,from,to," + columns + "\nAB,A,B," + first + "\nBC,B,C," + second + "\nCD,C,D,"
                + third + "\n";
    }

    static String line() {
        return line("mean_flow_lps", "1", "1", "1");
    }

    static String settings(String... rows) {
        return "[settings]\nkey,value\n"
                + Stream.of(rows).map(row -> "sewer." + row + "\n").collect(Collectors.joining());
    }

    static Calculation design(String tables) {
        return TestProduct.calculate(TestProduct.project(tables));
    }

    static String refusal(String tables) {
        return TestProduct.attempt(TestProduct.project(tables))
                .refusal()
                .orElseThrow()
                .getMessage();
    }

    static <R extends Record> R row(Calculation calculation, ResultTable<R> table, String id) {
        return Objects.requireNonNull(calculation.resultsById(table, "").get(id), id);
    }

    static ReachResult reach(Calculation calculation, String id) {
        return row(calculation, ReachResult.TABLE, id);
    }

    static double cost(Calculation calculation) {
        return row(calculation, SewerSummary.TABLE, "network").cost();
    }

    static List<String> rules(Calculation calculation) {
        return calculation.findings().stream().map(Finding::rule).toList();
    }

    static void assertSays(String message, String... parts) {
        Stream.of(parts).forEach(part -> assertTrue(message.contains(part), message));
    }
}
