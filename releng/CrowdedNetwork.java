import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Random;

/**
 * Writes a crowded water network as a folder of CSV tables: {@code java releng/CrowdedNetwork.java DIR [NODES [SEED]]}.
 * The streets are a warped grid with gaps, densest in the middle. The same arguments give the same bytes.
 */
public final class CrowdedNetwork {
    private static final double BLOCK_M = 110;
    private static final double SHARE_OF_RING_STREETS = 0.6;
    private static final int MAIN_EVERY = 5;
    private static final double FIRE_LPS = 15;
    private static final int[] SIZES_MM = {100, 150, 200, 250, 300, 350, 400, 500, 600, 700, 800, 900, 1000};

    private record Street(int from, int to, boolean main) {}

    private final int count;
    private final int columns;
    private final Random random;

    private CrowdedNetwork(int count, long seed) {
        this.count = count;
        this.columns = (int) Math.ceil(Math.sqrt(count));
        this.random = new Random(seed);
    }

    public static void main(String[] arguments) throws IOException {
        if (!String.join("\n", arguments).matches("[^-\n][^\n]*(\n([2-9]|[1-9]\\d{1,5})(\n-?\\d{1,18})?)?")) {
            System.err.println(
                    "usage: java CrowdedNetwork.java DIR [NODES (2 or more, default 400) [SEED (default 1)]]");
            System.exit(2);
        }
        int count = arguments.length > 1 ? Integer.parseInt(arguments[1]) : 400;
        long seed = arguments.length > 2 ? Long.parseLong(arguments[2]) : 1;
        new CrowdedNetwork(count, seed).write(Files.createDirectories(Path.of(arguments[0])));
    }

    private void write(Path folder) throws IOException {
        Files.writeString(folder.resolve("water_nodes.csv"), nodes());
        Files.writeString(folder.resolve("water_pipes.csv"), pipes());
        Files.writeString(folder.resolve("water_demands.csv"), demands());
        Files.writeString(folder.resolve("water_cases.csv"), "id,required_head_m\npeak,\nfire,10\n");
    }

    private String nodes() {
        StringBuilder table = new StringBuilder("id,x_m,y_m,ground_m,required_head_m\n");
        for (int i = 0; i < count; i++) {
            double xM = 1.3 * alongM(i % columns);
            double yM = alongM(i / columns);
            double groundM = 120 + 5 * StrictMath.sin(xM / 700) + 4 * StrictMath.cos(yM / 500) + random.nextDouble();
            table.append(row("%d,%.2f,%.2f,%.2f,%s", i + 1, 4_312_000 + xM, 5_587_000 + yM, groundM, i == 0 ? "" : 22));
        }
        return table.toString();
    }

    /** Blocks in the middle are about a third as long as those at the edge. */
    private double alongM(int index) {
        double phase = 2 * Math.PI * index / columns;
        double jitter = 0.3 * (random.nextDouble() - 0.5);
        return BLOCK_M * (index + jitter + 0.5 * StrictMath.sin(phase) * columns / (2 * Math.PI));
    }

    /** Every main, enough side streets to reach each node, and a share of the others. */
    private String pipes() {
        int[] parent = new int[count];
        Arrays.setAll(parent, node -> node);
        StringBuilder table = new StringBuilder("id,from,to,diameter_mm,material\n");
        for (Street street : streets()) {
            boolean joins = root(parent, street.from) != root(parent, street.to);
            if (street.main || joins || random.nextDouble() < SHARE_OF_RING_STREETS) {
                parent[root(parent, street.from)] = root(parent, street.to);
                int from = street.from + 1;
                int to = street.to + 1;
                table.append(row("%d-%d,%d,%d,%d,cast_iron", from, to, from, to, sizeMm(street)));
            }
        }
        return table.toString();
    }

    private List<Street> streets() {
        List<Street> streets = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            if (i % columns + 1 < columns && i + 1 < count) {
                streets.add(new Street(i, i + 1, i / columns % MAIN_EVERY == 0));
            }
            if (i + columns < count) {
                streets.add(new Street(i, i + columns, i % columns % MAIN_EVERY == 0));
            }
        }
        Collections.shuffle(streets, random);
        streets.sort((a, b) -> Boolean.compare(b.main, a.main));
        return streets;
    }

    private static int root(int[] parent, int node) {
        int at = node;
        while (parent[at] != at) {
            parent[at] = parent[parent[at]];
            at = parent[at];
        }
        return at;
    }

    /** A main carries its share of the supply at about 1 m/s. */
    private int sizeMm(Street street) {
        if (!street.main) {
            return SIZES_MM[random.nextInt(2)];
        }
        int mainsAbreast = 2 + 2 * (street.from % columns + street.from / columns) / MAIN_EVERY;
        double neededMm = 1000 * Math.sqrt(4 * (0.7 * count + 2 * FIRE_LPS) / 1000 / mainsAbreast / Math.PI);
        return Arrays.stream(SIZES_MM)
                .filter(size -> size >= neededMm)
                .findFirst()
                .orElse(1000);
    }

    private String demands() {
        StringBuilder table = new StringBuilder("id,case,node,demand_lps\n");
        double totalLps = 0;
        for (int node = 2; node <= count; node++) {
            double demandLps = (20 + random.nextInt(100)) / 100.0;
            totalLps += demandLps;
            table.append(row("d%d,,%d,%.2f", node, node, demandLps));
        }
        return table.append(row("supply,,1,%.2f", -totalLps))
                .append(row("fire,fire,%d,%.2f", count, FIRE_LPS))
                .append(row("fire-supply,fire,1,%.2f", -FIRE_LPS))
                .toString();
    }

    private static String row(String format, Object... cells) {
        return String.format(Locale.ROOT, format, cells) + "\n";
    }
}
