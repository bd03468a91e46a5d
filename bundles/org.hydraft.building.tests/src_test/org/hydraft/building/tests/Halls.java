package org.hydraft.building.tests;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;

/** Sprinkler sections as tables. */
final class Halls {
    private Halls() {}

    /** Lines of heads between two mains, 3 m by 4 m apart and 6 m over the inlet. An empty size is Hydraft's to choose. */
    static String grid(int lines, int heads, String lineMm, String mainMm) {
        StringBuilder nodes = new StringBuilder("[sprinkler_nodes]\nid,x_m,y_m,elevation_m,k_factor\nin,0,-4,0,\n");
        StringBuilder pipes =
                new StringBuilder("[sprinkler_pipes]\nid,from,to,diameter_mm\nfeed,in,0_0," + mainMm + "\n");
        for (int line = 0; line < lines; line++) {
            for (int i = 0; i <= heads + 1; i++) {
                boolean isMain = i == 0 || i > heads;
                String id = line + "_" + i;
                nodes.append(id + "," + 3 * i + "," + 4 * line + ",6," + (isMain ? "" : "0.45") + "\n");
                pipes.append(i > 0 ? "l" + id + "," + line + "_" + (i - 1) + "," + id + "," + lineMm + "\n" : "");
                pipes.append(
                        isMain && line > 0
                                ? "m" + id + "," + (line - 1) + "_" + i + "," + id + "," + mainMm + "\n"
                                : "");
            }
        }
        return nodes.toString() + pipes + "[settings]\nkey,value\nsprinkler.inlet,in\nsprinkler.intensity_lpsm2,0.12\n";
    }

    /** A tree with some rings, of any sizes, heights and heads. The same seed gives the same rows, in the order that the other seed gives. */
    static String random(long seed, long order) {
        Random random = new Random(seed);
        int size = 3 + random.nextInt(25);
        List<String> nodes = new ArrayList<>(List.of("0,0,0,0,,"));
        List<String> pipes = new ArrayList<>();
        for (int node = 1; node < size; node++) {
            String k = node > 1 && random.nextInt(3) == 0
                    ? ""
                    : List.of("0.2", "0.31", "0.45", "0.71").get(random.nextInt(4));
            nodes.add(node + "," + node + "," + random.nextInt(30) + "," + (random.nextInt(12) - 3) + "," + k + ","
                    + (node > 1 && random.nextInt(4) == 0 ? "no" : ""));
            for (int i = random.nextInt(4) == 0 ? 0 : 1; i < 2; i++) {
                int other = random.nextInt(node);
                pipes.add("p" + pipes.size() + "," + (random.nextBoolean() ? node + "," + other : other + "," + node)
                        + "," + List.of("", "32", "50", "80").get(random.nextInt(4)));
            }
        }
        Collections.shuffle(nodes, new Random(order));
        Collections.shuffle(pipes, new Random(order));
        return "[sprinkler_nodes]\nid,x_m,y_m,elevation_m,k_factor,open\n" + String.join("\n", nodes)
                + "\n[sprinkler_pipes]\nid,from,to,diameter_mm\n" + String.join("\n", pipes)
                + "\n[settings]\nkey,value\nsprinkler.inlet,0\n"
                + (random.nextBoolean() ? "sprinkler.design_area_m2,60\n" : "");
    }
}
