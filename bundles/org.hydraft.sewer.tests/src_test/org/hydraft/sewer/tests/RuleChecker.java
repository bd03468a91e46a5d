package org.hydraft.sewer.tests;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.sewer.model.results.ManholeResult;
import org.hydraft.sewer.model.results.ReachResult;
import org.hydraft.sewer.model.results.SewerSummary;

/** Recomputes flows, hydraulics and cost from a problem and its reported sizes and levels. It shares no code with the solver. */
final class RuleChecker {
    private static final double[][] PEAKS = {
        {5, 2.5}, {10, 2.1}, {20, 1.9}, {50, 1.7}, {100, 1.6}, {300, 1.55}, {500, 1.5}, {1000, 1.47}, {5000, 1.44}
    };

    /** Diameter, least slope, least velocity, greatest filling. */
    private static final double[][] SIZES = {
        {200, .005, .7, .6},
        {250, .004, .7, .6},
        {300, .0033, .8, .6},
        {350, .0029, .8, .7},
        {400, .0025, .8, .7},
        {450, .0022, .9, .7},
        {500, .002, .9, .75},
        {600, .0017, 1, .75},
        {700, .0014, 1, .75},
        {800, .00125, 1, .75},
        {900, .0011, 1.15, .75},
        {1000, .001, 1.2, .8},
        {1200, .0005, 1.2, .8},
        {1500, .0005, 1.3, .8}
    };

    private static final double SLACK = 0.002;

    private final RandomSewer sewer;
    private final Map<String, ReachResult> laid;
    private final Map<String, ManholeResult> manholes;
    private final List<String> broken = new ArrayList<>();
    private double cost;
    private int drops;
    private int lifts;

    private RuleChecker(RandomSewer sewer, Calculation calculation) {
        this.sewer = sewer;
        laid = calculation.resultsById(ReachResult.TABLE, "");
        manholes = calculation.resultsById(ManholeResult.TABLE, "");
    }

    static List<String> brokenRules(RandomSewer sewer, Calculation calculation) {
        RuleChecker checker = new RuleChecker(sewer, calculation);
        for (RandomSewer.Run run : sewer.runs()) {
            double flowLps = checker.flowLps(run);
            checker.hydraulics(checker.laid.get(run.id()), flowLps);
            checker.levels(run, checker.laid.get(run.id()));
            checker.joint(run, checker.laid.get(run.id()), flowLps);
        }
        SewerSummary summary = calculation.results(SewerSummary.TABLE).get(0);
        checker.require(
                Math.abs(summary.cost() - checker.cost) < 1
                        && summary.drops() == checker.drops
                        && summary.liftStations() == checker.lifts,
                "network",
                "reported");
        return checker.broken;
    }

    private void require(boolean holds, String id, String rule) {
        if (!holds) {
            broken.add(id + " " + rule);
        }
    }

    private Stream<RandomSewer.Run> above(RandomSewer.Run run) {
        return sewer.runs().stream().filter(each -> each.to() == run.from());
    }

    private double gathered(RandomSewer.Run run, ToDoubleFunction<RandomSewer.Run> own) {
        return own.applyAsDouble(run)
                + above(run).mapToDouble(each -> gathered(each, own)).sum();
    }

    private double flowLps(RandomSewer.Run run) {
        double mean = gathered(run, RandomSewer.Run::meanLps);
        double factor = PEAKS[0][1];
        for (int i = 1; i < PEAKS.length; i++) {
            factor += (PEAKS[i][1] - PEAKS[i - 1][1])
                    * Math.max(0, Math.min(1, (mean - PEAKS[i - 1][0]) / (PEAKS[i][0] - PEAKS[i - 1][0])));
        }
        return mean * factor + gathered(run, each -> each.from().pointLps());
    }

    private void hydraulics(ReachResult pipe, double flowLps) {
        double[] size = Stream.of(SIZES)
                .filter(each -> each[0] == pipe.diameterMm())
                .findFirst()
                .orElseThrow();
        double bore = size[0] / 1000;
        double half = Math.acos(1 - 2 * pipe.filling());
        double area = bore * bore / 4 * (half - Math.sin(half) * Math.cos(half));
        double radius = area / (bore * half);
        double root = Math.sqrt(0.014);
        double velocity = Math.pow(radius, 2.5 * root - 0.13 - 0.75 * Math.sqrt(radius) * (root - 0.1))
                / 0.014
                * Math.sqrt(radius * pipe.slope());
        require(
                Math.abs(1000 * area * velocity - flowLps) < 1e-4
                        && Math.abs(pipe.designFlowLps() - flowLps) < 1e-6
                        && Math.abs(pipe.velocityMps() - velocity) < 1e-6,
                pipe.id(),
                "reported");
        require(pipe.slope() >= size[1] - 1e-9, pipe.id(), "slope");
        require(pipe.filling() <= size[3] + SLACK, pipe.id(), "filling");
        require(velocity >= size[2] - SLACK || flowLps < 10 && size[0] <= 200, pipe.id(), "min_velocity");
        require(velocity <= 4 + SLACK, pipe.id(), "max_velocity");
        require(pipe.status().equals("ok"), pipe.id(), "status");
    }

    private void levels(RandomSewer.Run run, ReachResult pipe) {
        double bore = pipe.diameterMm() / 1000;
        double least = Math.max(sewer.frostM() - (bore > 0.5 ? 0.5 : 0.3), 0.7 + bore);
        double start = run.from().groundM() - pipe.invertStartM();
        double end = run.to().groundM() - pipe.invertEndM();
        require(
                Math.abs(pipe.invertStartM() - pipe.invertEndM() - pipe.slope() * run.lengthM()) <= SLACK,
                pipe.id(),
                "fall");
        require(
                start >= Math.max(least, run.from().startDepthM()) - SLACK && end >= least - SLACK,
                pipe.id(),
                "min_depth");
        require(Math.max(start, end) <= sewer.maxDepthM() + SLACK, pipe.id(), "max_depth");
        cost += DoubleStream.of(start, end)
                        .map(depth -> 30 + 100 * bore + 400 * bore * bore + (bore + 1) * depth * (10 + 5 * depth))
                        .sum()
                * run.lengthM()
                / 2;
    }

    private void joint(RandomSewer.Run run, ReachResult pipe, double flowLps) {
        List<ReachResult> entering = above(run).map(each -> laid.get(each.id())).toList();
        double[] steps = entering.stream()
                .mapToDouble(each ->
                        each.invertEndM() - pipe.invertStartM() + (each.diameterMm() - pipe.diameterMm()) / 1000)
                .toArray();
        double lift = -DoubleStream.of(steps).min().orElse(0);
        ManholeResult manhole = manholes.get(run.from().id());
        if (lift > SLACK) {
            lifts++;
            cost += 200_000 + 100 * flowLps * lift;
            require(Math.abs(manhole.liftM() - lift) < 1e-6 && manhole.dropM() == 0, pipe.id(), "joint");
        } else {
            long count = DoubleStream.of(steps)
                    .filter(step -> step > 0.5 + SLACK + 1e-9)
                    .count();
            drops += (int) count;
            cost += 2000 * count;
            require(entering.stream().allMatch(each -> each.diameterMm() <= pipe.diameterMm()), pipe.id(), "diameter");
            require(
                    manhole.liftM() == 0
                            && Math.abs(manhole.dropM()
                                            - DoubleStream.of(steps).max().orElse(0))
                                    < 1e-6,
                    pipe.id(),
                    "reported");
        }
    }
}
