package org.hydraft.sewer.flows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.survey.Survey;
import org.hydraft.core.text.Messages;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.sewer.model.layout.Place;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.layout.SewerTree;
import org.hydraft.sewer.model.network.Collector;
import org.hydraft.sewer.model.network.Manhole;
import org.hydraft.sewer.model.network.SewerPipe;

/** Makes sure that the reaches form trees which end at outfalls. */
public final class LayoutSolver implements Solver {
    private static final Messages TEXTS = Messages.of(LayoutSolver.class);
    private static final int MOST_NAMED = 12;

    @Override
    public void solve(SolverContext context) {
        List<Manhole> manholes = context.rows(Manhole.class);
        List<SewerPipe> pipes = context.rows(SewerPipe.class);
        if (manholes.isEmpty()) {
            return;
        }
        List<Fault> faults = new ArrayList<>();
        Map<Manhole, SewerPipe> leaving = new HashMap<>();
        for (SewerPipe pipe : pipes) {
            SewerPipe first = leaving.putIfAbsent(pipe.getFrom(), pipe);
            if (first != null) {
                faults.add(Fault.of(
                        pipe, "from", TEXTS.text("fork", pipe.getFrom().getId(), first.getId(), pipe.getId())));
            }
        }
        faults.addAll(loops(pipes, leaving));
        faults.addAll(deadEnds(manholes, pipes, leaving));
        Refusal.ifAny(faults);
        Survey survey = context.survey();
        Map<Manhole, Place> places = new HashMap<>();
        manholes.forEach(each -> places.put(each, new Place(each.getId(), PlanPoint.of(each), survey.groundM(each))));
        SewerTree tree = new SewerTree(pipes.stream()
                .map(pipe -> new Reach(
                        pipe.getId(),
                        places.get(pipe.getFrom()),
                        places.get(pipe.getTo()),
                        survey.lengthM(pipe),
                        Polyline.of(pipe)))
                .toList());
        Refusal.ifAny(context.rows(Collector.class).stream()
                .filter(collector -> !runsDownhill(collector, tree))
                .map(collector -> Fault.of(
                        collector,
                        "from",
                        TEXTS.text("noRoute", collector.getFrom().getId())))
                .toList());
        context.give(SewerTree.KEY, tree);
    }

    private static boolean runsDownhill(Collector collector, SewerTree tree) {
        Manhole end = collector.getTo();
        List<Reach> route = tree.route(collector.getFrom().getId(), end == null ? "" : end.getId());
        return !route.isEmpty()
                && (end == null || route.get(route.size() - 1).to().id().equals(end.getId()));
    }

    private static List<Fault> loops(List<SewerPipe> pipes, Map<Manhole, SewerPipe> leaving) {
        List<Fault> faults = new ArrayList<>();
        Set<SewerPipe> seen = new HashSet<>();
        for (SewerPipe start : pipes) {
            List<SewerPipe> way = new ArrayList<>();
            SewerPipe at = start;
            while (at != null && seen.add(at)) {
                way.add(at);
                at = leaving.get(at.getTo());
            }
            if (at != null && way.contains(at)) {
                List<String> loop =
                        way.stream().skip(way.indexOf(at)).map(SewerPipe::getId).toList();
                String named = String.join(", ", loop.subList(0, Math.min(MOST_NAMED, loop.size())));
                faults.add(Fault.of(at, "to", TEXTS.text("loop", loop.size() > MOST_NAMED ? named + ", …" : named)));
            }
        }
        return faults;
    }

    private static List<Fault> deadEnds(
            List<Manhole> manholes, List<SewerPipe> pipes, Map<Manhole, SewerPipe> leaving) {
        Map<Manhole, SewerPipe> entering = new HashMap<>();
        pipes.forEach(pipe -> entering.putIfAbsent(pipe.getTo(), pipe));
        boolean marked = manholes.stream().anyMatch(Manhole::isOutfall);
        List<Fault> faults = new ArrayList<>();
        for (Manhole manhole : manholes) {
            boolean isOutfall = manhole.isOutfall() || manhole.getOutfallInvertM() != null;
            if (leaving.containsKey(manhole)) {
                if (isOutfall) {
                    faults.add(Fault.of(leaving.get(manhole), "from", TEXTS.text("leavesOutfall", manhole.getId())));
                }
            } else if (!entering.containsKey(manhole)) {
                faults.add(Fault.of(manhole, "", TEXTS.text("alone", manhole.getId())));
            } else if (marked && !isOutfall) {
                faults.add(Fault.of(entering.get(manhole), "to", TEXTS.text("deadEnd", manhole.getId())));
            }
        }
        return faults;
    }
}
