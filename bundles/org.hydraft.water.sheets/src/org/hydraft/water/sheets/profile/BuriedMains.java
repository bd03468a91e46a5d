package org.hydraft.water.sheets.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Landmark;
import org.hydraft.core.survey.BuriedPipe;
import org.hydraft.core.survey.Terrain;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Xy;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.GroundNode;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.network.WaterSettings;
import org.hydraft.water.model.results.PipeDesign;
import org.hydraft.water.sheets.design.Turn;
import org.hydraft.water.sheets.route.Leg;
import org.hydraft.water.sheets.route.PipeGraph;

/** Tells the networks of other fields where the mains lie: at the levels that their profiles show. */
public final class BuriedMains implements Solver {
    @Override
    public void solve(SolverContext context) {
        Map<String, PipeDesign> built = context.resultsById(PipeDesign.TABLE, "");
        if (built.isEmpty() || context.rows(GroundNode.class).stream().allMatch(WaterNode.class::isInstance)) {
            return;
        }
        List<WaterPipe> pipes = context.rows(WaterPipe.class);
        PipeGraph graph = new PipeGraph(pipes, context.survey()::lengthM);
        Map<WaterPipe, List<Turn>> turns = Turn.byPipe(pipes);
        double depthM = context.settings(WaterSettings.class).getPipeDepthM();
        ToDoubleFunction<WaterPipe> outerM = pipe -> Optional.ofNullable(built.get(pipe.getId()))
                .map(PipeDesign::outerDiameterM)
                .orElse(0.0);
        List<BuriedPipe> buried = new ArrayList<>();
        for (WaterPipe pipe : pipes) {
            List<Xy> underside =
                    Ordinate.along(List.of(new Leg(pipe, true)), context.survey(), turns, Landmark.All.in(context))
                            .stream()
                            .map(at -> new Xy(at.share(), at.undersideM(graph, outerM, depthM)))
                            .toList();
            if (Polyline.of(pipe).lengthM() > 0 && underside.stream().allMatch(at -> Double.isFinite(at.y()))) {
                buried.add(new BuriedPipe(ElementRef.of(pipe), outerM.applyAsDouble(pipe), vertices(pipe, underside)));
            }
        }
        context.give(BuriedPipe.ALL, new BuriedPipe.All(List.copyOf(buried)));
    }

    /** @param underside levels by the share of the pipe's length; bends too slight for an ordinate are added */
    private static List<Terrain.Vertex> vertices(WaterPipe pipe, List<Xy> underside) {
        List<Xy> course = Polyline.of(pipe).points().stream()
                .map(point -> new Xy(point.xM(), point.yM()))
                .toList();
        double wholeM = Courses.length(course);
        SortedSet<Double> shares = new TreeSet<>(underside.stream().map(Xy::x).toList());
        IntStream.range(2, course.size())
                .forEach(count -> shares.add(Courses.length(course.subList(0, count)) / wholeM));
        List<Terrain.Vertex> vertices = new ArrayList<>();
        int next = 1;
        for (double share : shares) {
            while (next < underside.size() - 1 && underside.get(next).x() < share) {
                next++;
            }
            Xy before = underside.get(next - 1);
            Xy after = underside.get(next);
            Xy at = Courses.pointAt(course, share * wholeM);
            vertices.add(new Terrain.Vertex(
                    at.x(),
                    at.y(),
                    before.towards(after, (share - before.x()) / (after.x() - before.x()))
                            .y()));
        }
        return List.copyOf(vertices);
    }
}
