package org.hydraft.dam.stability.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.section.Lines;
import org.hydraft.dam.model.slope.Slip;
import org.hydraft.dam.model.slope.SlipCircle;
import org.hydraft.model.geometry.PlanPoint;

/**
 * Finds a critical non-circular surface by one rigorous method. It starts from the critical circle and from wedges along
 * the floors of the layers, moves the vertices in shrinking steps, and halves the sides up to 13 vertices.
 */
public final class PolylineSearch {
    /** A surface, in the slope's turned coordinates, and its slices. */
    public record Surface(List<PlanPoint> vertices, Cut cut) {}

    private record Trial(List<PlanPoint> vertices, double score) {}

    private static final int VERTICES = 13;
    private static final int WEDGES = 3;
    private static final int STATIONS = 8;
    private static final int MOST_SWEEPS = 30;
    private static final double STEEPEST_ENTRY = Math.toRadians(80);
    private static final double STEEPEST_EXIT = Math.toRadians(45);
    /** A sharper corner could not move as one mass, and its factor would be spurious. */
    private static final double SHARPEST_TURN = Math.toRadians(70);

    private static final double CLEAR_M = 1e-3;

    private final Slope slope;
    private final Judge judge;
    private final Progress progress;

    /** The equations also have false roots, with the shear between slices reversed: λ may be only just negative. */
    public PolylineSearch(Slope slope, Slip circular, double minDepthM, Progress progress) {
        this.slope = slope;
        this.progress = progress;
        Double ratio = circular.equilibrium().intersliceRatio();
        judge = new Judge(slope, circular.method(), minDepthM, Math.min(0, ratio == null ? 0 : ratio) - 0.05);
    }

    public Optional<Surface> critical(SlipCircle circle) {
        Cut arc = slope.cut(circle).orElseThrow();
        List<Trial> starts = new ArrayList<>(wedges());
        starts.add(trial(inscribed(circle, arc, 4)));
        Optional<Trial> coarse = lowest(starts.parallelStream()
                .filter(start -> Double.isFinite(start.score))
                .map(start -> improve(halved(improve(start, 0.1, 0.01)), 0.03, 0.004)));
        return lowest(Stream.concat(
                                coarse.map(this::halved).stream(), Stream.of(trial(inscribed(circle, arc, VERTICES))))
                        .toList()
                        .parallelStream()
                        .map(start -> improve(start, 0.012, 0.001)))
                .map(best -> new Surface(best.vertices, slope.cut(best.vertices).orElseThrow()));
    }

    private static Optional<Trial> lowest(Stream<Trial> trials) {
        return trials.filter(trial -> Double.isFinite(trial.score)).min(Comparator.comparingDouble(Trial::score));
    }

    private static List<PlanPoint> inscribed(SlipCircle circle, Cut arc, int count) {
        double fromM = arc.xs()[0];
        double toM = arc.xs()[arc.xs().length - 1];
        return IntStream.range(0, count)
                .mapToDouble(i -> fromM + (toM - fromM) * i / (count - 1))
                .mapToObj(xM -> new PlanPoint(xM, circle.levelAt(xM)))
                .toList();
    }

    /** For each of the worst floors, its worst block between an active and a passive wedge. */
    private List<Trial> wedges() {
        List<PlanPoint> stations = Arrays.stream(slope.ground.stations(STATIONS))
                .mapToObj(slope.ground::at)
                .toList();
        return slope.layerFloors().parallelStream()
                .flatMap(floor -> lowest(stations.stream().flatMap(entry -> stations.stream()
                                .filter(exit -> exit.xM() > entry.xM() && exit.yM() < entry.yM())
                                .flatMap(exit -> wedge(floor, entry, exit).stream())))
                        .stream())
                .sorted(Comparator.comparingDouble(Trial::score))
                .limit(WEDGES)
                .toList();
    }

    /** It falls to the floor at about 50° and rises from it at about 30°; where the floor comes out, it follows it. */
    private Optional<Trial> wedge(Edge floor, PlanPoint entry, PlanPoint exit) {
        double spanM = exit.xM() - entry.xM();
        double fromM = entry.xM() + Math.max(0.02 * spanM, (entry.yM() - floor.levelAt(entry.xM())) / 1.2);
        double toM = exit.xM() - Math.max(0.02 * spanM, (exit.yM() - floor.levelAt(exit.xM())) / 0.6);
        if (toM <= fromM || toM < floor.from().xM() || fromM > floor.to().xM()) {
            return Optional.empty();
        }
        return Optional.of(trial(List.of(
                entry,
                new PlanPoint(fromM, floor.levelAt(fromM) + CLEAR_M),
                new PlanPoint(toM, floor.levelAt(toM) + CLEAR_M),
                exit)));
    }

    private Trial trial(List<PlanPoint> vertices) {
        return new Trial(vertices, canSlide(vertices) ? judge.score(slope.cut(vertices)) : Double.POSITIVE_INFINITY);
    }

    /** Concave upwards, with no sharp corner and no steep end. */
    private static boolean canSlide(List<PlanPoint> vertices) {
        double before = -STEEPEST_ENTRY;
        for (int i = 1; i < vertices.size(); i++) {
            Edge side = new Edge(vertices.get(i - 1), vertices.get(i));
            double angle = Math.atan(side.riseM() / side.runM());
            if (side.runM() < 1e-4 || angle < before - 1e-9 || i > 1 && angle > before + SHARPEST_TURN) {
                return false;
            }
            before = angle;
        }
        return before < STEEPEST_EXIT;
    }

    private Trial halved(Trial trial) {
        List<PlanPoint> vertices = new ArrayList<>(List.of(trial.vertices.get(0)));
        Lines.edges(trial.vertices).forEach(side -> vertices.addAll(List.of(side.at(0.5), side.to())));
        return trial(List.copyOf(vertices));
    }

    /** The steps are shares of the surface's span. */
    private Trial improve(Trial start, double firstStep, double lastStep) {
        Trial best = start;
        int count = start.vertices.size();
        double spanM = start.vertices.get(0).distanceM(start.vertices.get(count - 1));
        double step = firstStep;
        for (int sweep = 0; sweep < MOST_SWEEPS && step > lastStep; sweep++) {
            progress.checkCancelled();
            double before = best.score;
            for (int vertex = 0; vertex < count; vertex++) {
                best = move(best, vertex, step * spanM);
            }
            if (!(best.score < before * (1 - 2e-4))) {
                step /= 2;
            }
        }
        return best;
    }

    private Trial move(Trial from, int vertex, double stepM) {
        for (PlanPoint place : places(from.vertices, vertex, stepM)) {
            List<PlanPoint> moved = new ArrayList<>(from.vertices);
            moved.set(vertex, place);
            Trial trial = trial(List.copyOf(moved));
            if (trial.score < from.score) {
                return trial;
            }
        }
        return from;
    }

    /** An end moves along the ground. Any other vertex moves up or down, or along a side, which keeps it in a seam. */
    private List<PlanPoint> places(List<PlanPoint> vertices, int vertex, double stepM) {
        PlanPoint at = vertices.get(vertex);
        if (vertex == 0 || vertex == vertices.size() - 1) {
            double alongM = slope.ground.alongM(at);
            return List.of(slope.ground.at(alongM + stepM), slope.ground.at(alongM - stepM));
        }
        Edge back = new Edge(at, vertices.get(vertex - 1));
        Edge on = new Edge(at, vertices.get(vertex + 1));
        return List.of(
                new PlanPoint(at.xM(), at.yM() - stepM / 3),
                new PlanPoint(at.xM(), at.yM() + stepM / 3),
                back.at(stepM / back.lengthM()),
                back.at(-stepM / back.lengthM()),
                on.at(stepM / on.lengthM()),
                on.at(-stepM / on.lengthM()));
    }
}
