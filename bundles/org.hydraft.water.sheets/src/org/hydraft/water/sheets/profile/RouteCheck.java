package org.hydraft.water.sheets.profile;

import java.util.List;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.water.model.network.Route;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.sheets.route.PipeGraph;

/** Warns of a chosen route that no profile can be drawn along. */
public final class RouteCheck implements Solver {
    @Override
    public void solve(SolverContext context) {
        List<Route> routes = context.rows(Route.class);
        if (routes.isEmpty()) {
            return;
        }
        PipeGraph graph = new PipeGraph(context.rows(WaterPipe.class), context.survey()::lengthM);
        for (Route route : routes) {
            if (NamedRoute.chosen(route, graph).legs().isEmpty()) {
                Text message = Messages.of(RouteCheck.class)
                        .text(route.getNodes().size() < 2 ? "route.short" : "route.broken", route.getId());
                context.report(Finding.of(Severity.WARNING, "water.route_not_drawn", ElementRef.of(route), message));
            }
        }
    }
}
