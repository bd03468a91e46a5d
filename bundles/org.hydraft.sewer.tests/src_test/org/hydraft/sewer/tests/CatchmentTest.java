package org.hydraft.sewer.tests;

import static org.hydraft.sewer.tests.Sewers.assertSays;
import static org.hydraft.sewer.tests.Sewers.design;
import static org.hydraft.sewer.tests.Sewers.line;
import static org.hydraft.sewer.tests.Sewers.refusal;
import static org.hydraft.sewer.tests.Sewers.rules;
import static org.hydraft.sewer.tests.Sewers.settings;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.sewer.model.results.BlockResult;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CatchmentTest {
    /** Corners are {@code x y}, with {@code *} where the side from there is served. */
    private static String block(String corners, double shiftM) {
        String[] each = corners.split("; ");
        return line() + settings("population,100", "norm_lpd,200") + "[sewer_blocks]\nid,block,x_m,y_m,pipe\n"
                + IntStream.range(0, each.length)
                        .mapToObj(i -> {
                            String[] cells = each[i].split(" ");
                            return "s" + i + ",b," + (Double.parseDouble(cells[0]) + shiftM) + ","
                                    + (Double.parseDouble(cells[1]) + shiftM) + ","
                                    + (cells.length > 2 ? "AB\n" : "\n");
                        })
                        .collect(Collectors.joining());
    }

    private static double[] areasHa(String tables) {
        return design(tables).results(BlockResult.TABLE).stream()
                .mapToDouble(BlockResult::areaHa)
                .toArray();
    }

    @ParameterizedTest
    @CsvSource({
        "0 0 *; 300 0 *; 300 200 *; 0 200 *,2 1 2 1",
        "0 0 *; 0 200; 300 200; 300 0,6 0 0 0",
        "0 0 *; 100 0; 200 0 *; 400 0; 400 100; 0 100,1.5 0 2.5 0 0 0",
        "0 0 *; 300 0 *; 300 100 *; 100 100 *; 100 300 *; 0 300 *,1.25 0.25 1 1 0.25 1.25",
        "0 300 *; 100 300 *; 100 100 *; 300 100 *; 300 0 *; 0 0 *,0.25 1 1 0.25 1.25 1.25",
        "0 0 *; 300 0; 300 100; 100 100; 100 300; 0 300 *,2.5 0 0 0 0 2.5",
        "0 0; 300 0; 300 100 *; 100 100 *; 100 300; 0 300,0 0 2.5 2.5 0 0",
        "0 0; 300 0; 300 300; 200 300; 200 100; 100 100; 100 300 *; 0 300,0 0 0 0 0 0 7 0",
        "0 0 *; 300 0 *; 300 300 *; 200 300 *; 200 100 *; 100 100 *; 100 300 *; 0 300 *,1.25 1.25 0.25 1 0.75 1 0.25 1.25",
        "0 0 *; 300 0 *; 300 200 *; 0 200 *; 0 0,2 1 2 1 0"
    })
    void cutsAlongTheBisectors(String corners, String areasHa) {
        double[] wanted =
                Stream.of(areasHa.split(" ")).mapToDouble(Double::parseDouble).toArray();

        assertArrayEquals(wanted, areasHa(block(corners, 0)), 1e-5);
        assertArrayEquals(wanted, areasHa(block(corners, 6_500_000.25)), 1e-5);
    }

    @Test
    void theCatchmentsOfAnyBlockAddUpToIt() {
        Random random = new Random(5);
        for (int trial = 0; trial < 40; trial++) {
            int count = 4 + random.nextInt(9);
            double[] radiiM = random.doubles(count, 40, 250).toArray();
            double step = 2 * Math.PI / count;
            String corners = IntStream.range(0, count)
                    .mapToObj(i -> radiiM[i] * Math.cos(i * step) + " " + radiiM[i] * Math.sin(i * step)
                            + (i == 0 || random.nextBoolean() ? " *" : ""))
                    .collect(Collectors.joining("; "));
            double areaHa = IntStream.range(0, count)
                    .mapToDouble(i -> radiiM[i] * radiiM[(i + 1) % count] * Math.sin(step) / 20_000)
                    .sum();

            assertEquals(areaHa, DoubleStream.of(areasHa(block(corners, 0))).sum(), 1e-4, corners);
        }
    }

    @Test
    void aBlockThatCrossesItselfIsRefused() {
        assertSays(refusal(block("0 0 *; 100 100; 100 0; 0 200", 0)), "Block b is no polygon");
        assertSays(refusal(block("0 0 *; 100 100", 0)), "Block b is no polygon");
    }

    @Test
    void anUnservedBlockIsAFinding() {
        assertTrue(rules(design(block("0 0; 100 0; 0 100", 0))).contains("sewer.unserved_block"));
    }
}
