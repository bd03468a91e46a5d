package org.hydraft.tests;

import java.util.List;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.model.project.TerrainPoint;

/** Plug-in solvers that know only the platform. They work on the terrain points. */
public final class ProbeSolvers {
    static final String POINTS = "[terrain_points]\nid,x_m,y_m,ground_m\na,0,0,100.5\nb,9,0,102\n";
    static final ResultTable<Level> LEVELS = new ResultTable<>("probe_results", Level.class, "terrain_points");
    static final ResultTable<Level> DOUBLED = new ResultTable<>("probe_doubled_results", Level.class, "terrain_points");

    private ProbeSolvers() {}

    /** A row of either table. */
    public record Level(String id, double levelM) {}

    /** The {@code plugin.xml} of the two, with the one that comes second declared first. */
    static String pluginXml() {
        return """
                <plugin><extension point="org.hydraft.core.solvers">
                  <solver id="a.second" class="%s"><needs result="probe_results"/><gives result="probe_doubled_results"/></solver>
                  <solver id="b.first" class="%s"><gives result="probe_results"/></solver>
                </extension></plugin>""".formatted(Doubler.class.getName(), Leveller.class.getName());
    }

    /** Copies the levels. A point's id can make it misbehave. */
    public static final class Leveller implements Solver {
        @Override
        public void solve(SolverContext context) {
            for (TerrainPoint point : context.rows(TerrainPoint.class)) {
                context.add(
                        LEVELS,
                        List.of(new Level(
                                point.getId(), point.getId().equals("nan") ? Double.NaN : point.getGroundM())));
                switch (point.getId()) {
                    case "throws" -> throw new IllegalStateException("on purpose");
                    case "unsolvable" -> throw Refusal.noSolution(Fault.of(point, "", Text.of("No way.")));
                    case "low" ->
                        context.report(
                                Finding.of(Severity.ERROR, "probe.low", ElementRef.of(point), Text.of("Too low."))
                                        .measuring(point.getGroundM(), 10, Unit.ofColumn("level_m")));
                    default -> context.summarise(Text.of("Levelled " + point.getId()));
                }
            }
        }
    }

    /** Needs the other's results. */
    public static final class Doubler implements Solver {
        @Override
        public void solve(SolverContext context) {
            context.add(
                    DOUBLED,
                    context.results(LEVELS).stream()
                            .map(level -> new Level(level.id(), 2 * level.levelM()))
                            .toList());
        }
    }
}
