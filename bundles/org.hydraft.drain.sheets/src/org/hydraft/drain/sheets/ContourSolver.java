package org.hydraft.drain.sheets;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.survey.Terrain.Facet;
import org.hydraft.core.survey.Terrain.Vertex;
import org.hydraft.drain.model.field.Aquifer;
import org.hydraft.drain.model.field.SolvedField;
import org.hydraft.drain.model.field.Well;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drawing.contour.Isolines;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;

/**
 * Traces the contours once, for the editor, the plan and the note. The water table is sampled on a grid, in square
 * tiles of one radius of influence, and only in those that a well reaches.
 */
public final class ContourSolver implements Solver {
    private static final int CELLS = 30_000;
    /** Of wells times the points that they reach: a crowded field gets a coarser grid. */
    private static final int MOST_TERMS = 3_000_000;

    private static final int MOST_CELLS_PER_SIDE = 60;
    private static final int MOST_LEVELS = 12;
    private static final double LEAST_RANGE_M = 0.05;

    private record Tile(long column, long row) {}

    @Override
    public void solve(SolverContext context) {
        context.result(SolvedField.KEY)
                .ifPresent(solved -> context.give(Contours.KEY, trace(solved, context.progress())));
    }

    private static Contours trace(SolvedField solved, Progress progress) {
        Aquifer aquifer = solved.field().aquifer();
        Map<Tile, List<Integer>> tiles = tiles(solved.field());
        double pairs = tiles.values().stream().mapToInt(List::size).sum();
        double perTile = Math.min(CELLS / (tiles.size() + 1.0), MOST_TERMS / (pairs + 1));
        int cells = (int) Math.max(4, Math.min(MOST_CELLS_PER_SIDE, Math.sqrt(perTile)));
        double stepM = aquifer.influenceRadiusM() / cells;
        List<Facet> facets = new ArrayList<>();
        tiles.forEach((tile, wells) -> {
            progress.checkCancelled();
            addFacets(sample(solved, tile, wells, cells), facets);
        });
        DoubleSummaryStatistics levelsM =
                facets.stream().mapToDouble(facet -> facet.a().levelM()).summaryStatistics();
        double intervalM = Isolines.interval(Math.max(LEAST_RANGE_M, levelsM.getMax() - levelsM.getMin()), MOST_LEVELS);
        // The static level is a plateau and has no one line, and the grid cannot resolve the last rings round a well.
        return new Contours(
                intervalM,
                Isolines.of(facets, intervalM).stream()
                        .filter(line -> Math.abs(line.level() - aquifer.staticLevelM()) > intervalM / 50
                                && new Polyline(line.points()).lengthM() > 8 * stepM)
                        .toList());
    }

    /** With the wells that may reach each. */
    private static Map<Tile, List<Integer>> tiles(WellField field) {
        double sideM = field.aquifer().influenceRadiusM();
        Map<Tile, List<Integer>> tiles = new LinkedHashMap<>();
        for (int well = 0; well < field.wells().size(); well++) {
            PlanPoint at = field.well(well).at();
            for (int i = 0; i < 9; i++) {
                Tile tile = new Tile(
                        (long) Math.floor(at.xM() / sideM) + i % 3 - 1, (long) Math.floor(at.yM() / sideM) + i / 3 - 1);
                tiles.computeIfAbsent(tile, key -> new ArrayList<>()).add(well);
            }
        }
        return tiles;
    }

    private static Vertex[][] sample(SolvedField solved, Tile tile, List<Integer> wells, int cells) {
        Aquifer aquifer = solved.field().aquifer();
        double stepM = aquifer.influenceRadiusM() / cells;
        // A grid point that fell on a well would spread its narrow funnel over whole cells.
        List<Well> blunt = wells.stream()
                .map(solved.field()::well)
                .map(well -> new Well(
                        well.id(),
                        well.at(),
                        null,
                        Math.max(well.radiusM(), stepM / 2),
                        well.filterLengthM(),
                        well.pipe()))
                .toList();
        Vertex[][] grid = new Vertex[cells + 1][cells + 1];
        for (int i = 0; i <= cells; i++) {
            for (int j = 0; j <= cells; j++) {
                PlanPoint at = new PlanPoint((tile.column() * cells + i) * stepM, (tile.row() * cells + j) * stepM);
                double deficitM2 = 0;
                for (int k = 0; k < blunt.size(); k++) {
                    deficitM2 += solved.flowLps(wells.get(k)) * aquifer.deficitM2PerLps(blunt.get(k), at);
                }
                grid[i][j] = new Vertex(at.xM(), at.yM(), aquifer.levelM(deficitM2));
            }
        }
        return grid;
    }

    private static void addFacets(Vertex[][] grid, List<Facet> facets) {
        for (int i = 1; i < grid.length; i++) {
            for (int j = 1; j < grid.length; j++) {
                Stream.of(
                                new Facet(grid[i - 1][j - 1], grid[i][j - 1], grid[i][j]),
                                new Facet(grid[i - 1][j - 1], grid[i][j], grid[i - 1][j]))
                        .filter(facet -> facet.a().levelM() != facet.b().levelM()
                                || facet.a().levelM() != facet.c().levelM())
                        .forEach(facets::add);
            }
        }
    }
}
