package org.hydraft.sewer.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.text.Numbers;

/** A seeded tree of sewers on rolling ground, with flats, hollows and an escarpment here and there. */
record RandomSewer(List<Pit> pits, List<Run> runs, double frostM, double maxDepthM) {
    record Pit(String id, double xM, double yM, double groundM, double pointLps, double startDepthM) {}

    record Run(String id, Pit from, Pit to, double lengthM, double meanLps) {}

    static RandomSewer of(long seed, int reaches) {
        Random random = new Random(seed * 7919 + 13);
        double tilt = new double[] {0, 0.002, 0.008, 0.03}[random.nextInt(4)];
        double roughM = 0.1 + 1.2 * random.nextDouble();
        double meanLps = Math.min(8 * random.nextDouble() + 0.2, 1500.0 / reaches);
        List<Pit> pits = new ArrayList<>(List.of(new Pit("M0", 0, 0, 100, 0, 0)));
        List<Run> runs = new ArrayList<>();
        for (int i = 1; i <= reaches; i++) {
            Pit to = pits.get(random.nextDouble() < 0.75 ? i - 1 : random.nextInt(i));
            double lengthM = 30 + random.nextInt(170);
            double angle = random.nextDouble() * 2 - 1;
            double riseM = tilt * lengthM + roughM * (2 * random.nextDouble() - 1) + (random.nextInt(30) == 0 ? 5 : 0);
            Pit from = new Pit(
                    "M" + i,
                    to.xM + lengthM * Math.cos(angle),
                    to.yM + lengthM * Math.sin(angle),
                    Math.round(100 * (to.groundM + riseM)) / 100.0,
                    random.nextInt(12) == 0 ? meanLps * random.nextInt(6) : 0,
                    random.nextInt(8) == 0 ? 1.6 + random.nextInt(10) / 10.0 : 0);
            pits.add(from);
            runs.add(new Run("P" + i, from, to, lengthM, 2 * meanLps * random.nextDouble()));
        }
        return new RandomSewer(pits, runs, 1 + random.nextInt(12) / 10.0, 6 + random.nextInt(3));
    }

    /** As {@link TestProduct#project} reads them. */
    String tables() {
        StringBuilder text = new StringBuilder(
                "[settings]\nkey,value\nsewer.frost_depth_m," + frostM + "\nsewer.max_depth_m," + maxDepthM);
        text.append("\n[sewer_manholes]\nid,x_m,y_m,ground_m,point_flow_lps,start_depth_m\n");
        pits.forEach(pit -> text.append(row(pit.id, pit.xM, pit.yM, pit.groundM, pit.pointLps, pit.startDepthM)));
        text.append("[sewer_pipes]\nid,from,to,length_m,mean_flow_lps\n");
        runs.forEach(run -> text.append(row(run.id, run.from.id, run.to.id, run.lengthM, run.meanLps)));
        return text.toString();
    }

    private static String row(Object... cells) {
        return Stream.of(cells)
                .map(cell -> cell instanceof Double number ? Numbers.exact(number) : cell.toString())
                .collect(Collectors.joining(",", "", "\n"));
    }
}
