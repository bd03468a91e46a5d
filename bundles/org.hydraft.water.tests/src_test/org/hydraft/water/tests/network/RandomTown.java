package org.hydraft.water.tests.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A bent grid of streets with some missing, crossing, doubled and ending blind, fed at a demand or at fixed heads. */
final class RandomTown {
    private static final List<String> MATERIALS =
            List.of("steel", "cast_iron", "plastic", "asbestos_cement", "steel_new", "cast_iron_new", "glass");

    private final Random random;
    private final List<String> nodes = new ArrayList<>();
    private final List<String> demands = new ArrayList<>();
    private final List<List<String>> pipes = new ArrayList<>();

    /** @param sizedShare of the pipes that have a diameter */
    RandomTown(long seed, double sizedShare) {
        random = new Random(seed);
        int side = 2 + random.nextInt(4);
        int fixedHeads = random.nextInt(4);
        int totalLps = 0;
        for (int node = 0; node < side * side; node++) {
            String fixedM = node < fixedHeads * side && node % side == 0 ? String.valueOf(140 + random.nextInt(3)) : "";
            nodes.add(String.join(
                    ",",
                    "n" + node,
                    String.valueOf(300 * (node % side) + random.nextInt(100)),
                    String.valueOf(300 * (node / side) + random.nextInt(100)),
                    String.valueOf(100 + random.nextInt(10)),
                    "20",
                    fixedM));
            int lps = random.nextInt(3) * random.nextInt(10);
            demands.add("d" + node + ",n" + node + "," + lps);
            totalLps += lps;
            join(node, side, sizedShare);
        }
        demands.add("supply,n0," + -totalLps);
    }

    private void join(int node, int side, double sizedShare) {
        if (node % side > 0 && (node < side || random.nextInt(4) > 0)) {
            pipe(node - 1, node, sizedShare);
        }
        if (node >= side) {
            pipe(node - side, node, sizedShare);
        }
        if (node > 0 && random.nextInt(12) == 0) {
            pipe(random.nextInt(node), node, sizedShare);
        }
    }

    private void pipe(int from, int to, double sizedShare) {
        String sizeMm = random.nextDouble() < sizedShare ? String.valueOf(100 + 50 * random.nextInt(5)) : "";
        pipes.add(List.of(
                "p" + pipes.size(),
                "n" + from,
                "n" + to,
                sizeMm,
                MATERIALS.get(random.nextInt(MATERIALS.size())),
                random.nextBoolean() ? "power" : "shevelev",
                random.nextInt(6) == 0 ? "2" : "1"));
    }

    /** Shuffles the rows and turns some pipes round. Returns the ids of those. */
    Set<String> shuffle() {
        Stream.<List<?>>of(nodes, demands, pipes).forEach(rows -> Collections.shuffle(rows, random));
        Set<String> turned = new HashSet<>();
        for (int i = 0; i < pipes.size(); i++) {
            if (random.nextBoolean()) {
                List<String> cells = new ArrayList<>(pipes.get(i));
                Collections.swap(cells, 1, 2);
                pipes.set(i, cells);
                turned.add(cells.get(0));
            }
        }
        return turned;
    }

    String tables() {
        return "[water_nodes]\nid,x_m,y_m,ground_m,required_head_m,fixed_head_m\n" + String.join("\n", nodes)
                + "\n[water_demands]\nid,node,demand_lps\n" + String.join("\n", demands)
                + "\n[water_pipes]\nid,from,to,diameter_mm,material,law,lines\n"
                + pipes.stream().map(cells -> String.join(",", cells) + "\n").collect(Collectors.joining());
    }
}
