package org.hydraft.dam.stability.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.slope.SliceMethod;
import org.hydraft.dam.model.slope.SlipCircle;
import org.hydraft.dam.stability.methods.Bishop;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.numerics.minimum.NelderMead;

/** Finds each method's critical circle: a grid, then the downhill simplex from its best and from each layer's floor. */
public final class CircleSearch {
    private static final int STATIONS = 24;
    private static final double[] DEPTHS = {0.06, 0.16, 0.28, 0.42, 0.58, 0.76, 0.95};
    private static final int SEEDS = 5;
    private static final int FLOORS = 4;
    private static final int FLOOR_TRIALS = 250;
    private static final int MOST_ROUNDS = 150;
    /** How far over a floor a circle starts. */
    private static final double CLEAR_M = 1e-3;

    /** @param at the entry and the exit along the ground, and the depth of the arc from 0 to 1 */
    private record Trial(double[] at, SlipCircle circle, double[] scores) {}

    private record Found(SlipCircle circle, double score) {}

    private record FloorSeed(Edge floor, Found start) {}

    private final Slope slope;
    private final double reliefM;
    private final List<Judge> judges;
    private final Progress progress;
    /** Bishop's method ranks the grid for the slower ones. */
    private final Judge quick;

    public CircleSearch(Slope slope, List<SliceMethod> methods, double minDepthM, Progress progress) {
        this.slope = slope;
        this.progress = progress;
        reliefM = slope.ground.reliefM();
        judges = methods.stream()
                .map(method -> new Judge(slope, method, minDepthM))
                .toList();
        quick = new Judge(slope, new Bishop(), minDepthM);
    }

    /** In the order of the methods; empty for one that has no answer on any circle. */
    public List<Optional<SlipCircle>> critical() {
        List<Trial> grid = reliefM > 0 ? grid() : List.of();
        List<FloorSeed> floors = floorSeeds(grid);
        return IntStream.range(0, judges.size())
                .parallel()
                .mapToObj(method -> critical(judges.get(method), seeds(grid, method), floors))
                .toList();
    }

    private List<Trial> grid() {
        double[] stations = slope.ground.stations(STATIONS);
        List<double[]> places = new ArrayList<>();
        for (int exit = 0; exit < stations.length; exit++) {
            for (int entry = 0; entry < exit; entry++) {
                for (double depth : DEPTHS) {
                    places.add(new double[] {stations[entry], stations[exit], depth});
                }
            }
        }
        return places.parallelStream()
                .flatMap(at -> through(at).map(circle -> trial(at, circle)).stream())
                .toList();
    }

    private Trial trial(double[] at, SlipCircle circle) {
        progress.checkCancelled();
        Optional<Cut> cut = slope.cut(circle);
        double byBishop = quick.score(cut);
        double[] scores = new double[judges.size() + 1];
        Arrays.setAll(
                scores,
                i -> i == judges.size() || isRankedByBishop(judges.get(i))
                        ? byBishop
                        : judges.get(i).score(cut));
        return new Trial(at, circle, scores);
    }

    private static boolean isRankedByBishop(Judge judge) {
        return judge.method().isRigorous() || judge.method() instanceof Bishop;
    }

    /** At depth 1 the arc starts vertically. */
    private Optional<SlipCircle> through(double[] at) {
        Edge chord = new Edge(slope.ground.at(at[0]), slope.ground.at(at[1]));
        if (chord.runM() < 0.01 * reliefM || chord.riseM() >= 0 || at[2] < 0.01 || at[2] >= 1) {
            return Optional.empty();
        }
        double halfAngle = at[2] * Math.atan2(chord.runM(), -chord.riseM());
        double away = 0.5 / Math.tan(halfAngle);
        return Optional.of(new SlipCircle(
                chord.at(0.5).xM() - away * chord.riseM(),
                chord.at(0.5).yM() + away * chord.runM(),
                chord.lengthM() / 2 / Math.sin(halfAngle)));
    }

    private static List<Trial> ranked(List<Trial> grid, int column) {
        return grid.stream()
                .filter(trial -> Double.isFinite(trial.scores[column]))
                .sorted(Comparator.comparingDouble(trial -> trial.scores[column]))
                .toList();
    }

    /** The best trials that the method itself can solve, well apart. */
    private List<Trial> seeds(List<Trial> grid, int method) {
        List<Trial> seeds = new ArrayList<>();
        for (Trial trial : ranked(grid, method)) {
            if (seeds.size() < SEEDS
                    && seeds.stream().allMatch(seed -> areApart(seed.at, trial.at))
                    && Double.isFinite(judges.get(method).score(trial.circle))) {
                seeds.add(trial);
            }
        }
        return seeds;
    }

    private static boolean areApart(double[] one, double[] other) {
        double spanM = Math.max(one[1] - one[0], other[1] - other[0]);
        return (Math.abs(one[0] - other[0]) + Math.abs(one[1] - other[1])) / spanM + Math.abs(one[2] - other[2]) > 0.45;
    }

    /** A thin weak seam makes a narrow minimum that the grid misses, so circles that graze each floor are tried. */
    private List<FloorSeed> floorSeeds(List<Trial> grid) {
        List<Trial> ranked = ranked(grid, judges.size());
        int stride = 1 + ranked.size() / FLOOR_TRIALS;
        List<PlanPoint> centres = IntStream.range(0, ranked.size())
                .filter(i -> i < FLOOR_TRIALS / 5 || i % stride == 0)
                .mapToObj(i -> ranked.get(i).circle.centre())
                .toList();
        return slope.layerFloors().parallelStream()
                .flatMap(floor -> lowest(centres.stream()
                                .filter(centre -> floor.shareOf(centre) > 0 && floor.shareOf(centre) < 1)
                                .map(centre -> grazing(floor, centre.xM(), centre.yM(), CLEAR_M))
                                .map(circle -> new Found(circle, quick.score(circle))))
                        .map(found -> new FloorSeed(floor, found))
                        .stream())
                .sorted(Comparator.comparingDouble(seed -> seed.start.score))
                .limit(FLOORS)
                .toList();
    }

    private static SlipCircle grazing(Edge floor, double xM, double yM, double clearM) {
        return new SlipCircle(xM, yM, Math.abs(floor.offsetM(new PlanPoint(xM, yM)) - clearM));
    }

    private static Optional<Found> lowest(Stream<Found> found) {
        return found.filter(each -> Double.isFinite(each.score)).min(Comparator.comparingDouble(Found::score));
    }

    private Optional<SlipCircle> critical(Judge judge, List<Trial> seeds, List<FloorSeed> floors) {
        Edge level = new Edge(new PlanPoint(0, 0), new PlanPoint(1, 0));
        return lowest(Stream.concat(
                        seeds.parallelStream().map(seed -> polish(judge, seed)),
                        floors.parallelStream().map(seed -> polishOn(judge, seed))))
                .map(best -> {
                    SlipCircle circle = best.circle;
                    double stepM = 0.02 * Math.min(circle.radiusM(), reliefM);
                    return polish(
                                    judge,
                                    at -> Optional.of(grazing(level, at[0], at[1], at[2])),
                                    new double[] {
                                        circle.centreXM(), circle.centreYM(), circle.centreYM() - circle.radiusM()
                                    },
                                    new double[] {stepM, stepM, stepM})
                            .filter(polished -> polished.score < best.score)
                            .orElse(best)
                            .circle;
                });
    }

    private Found polish(Judge judge, Trial seed) {
        double stepM = 0.1 * (seed.at[1] - seed.at[0]);
        return polish(judge, this::through, seed.at, new double[] {-stepM, stepM, seed.at[2] > 0.5 ? -0.1 : 0.1})
                .orElseThrow();
    }

    private Found polishOn(Judge judge, FloorSeed seed) {
        SlipCircle start = seed.start.circle;
        double stepM = 0.1 * start.radiusM();
        return polish(
                        judge,
                        at -> Optional.of(grazing(seed.floor, at[0], at[1], CLEAR_M)),
                        new double[] {start.centreXM(), start.centreYM()},
                        new double[] {stepM, stepM})
                .orElseThrow();
    }

    private Optional<Found> polish(
            Judge judge, Function<double[], Optional<SlipCircle>> shape, double[] start, double[] steps) {
        progress.checkCancelled();
        var lowest = new NelderMead(at -> judge.score(shape.apply(at).flatMap(slope::cut)))
                .from(start, steps, 0.01, MOST_ROUNDS);
        return shape.apply(lowest.at()).map(circle -> new Found(circle, lowest.value()));
    }
}
