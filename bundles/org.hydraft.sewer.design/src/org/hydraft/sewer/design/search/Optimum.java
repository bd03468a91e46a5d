package org.hydraft.sewer.design.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.sewer.design.rules.Corridor;
import org.hydraft.sewer.design.rules.Laid;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.layout.SewerTree;

/** The design of least cost, by dynamic programming down the tree and tracing back from the outfalls. */
public final class Optimum {
    private final Problem problem;
    private final SewerTree tree;
    private final Map<String, List<Stage.WayBack>> ways = new HashMap<>();

    /** Of the reaches whose follower is still to come. */
    private final Map<String, Arrivals> waiting = new HashMap<>();

    /** The state in which each reach ends, once that is settled. */
    private final Map<String, Integer> states = new HashMap<>();

    private Optimum(Problem problem) {
        this.problem = problem;
        this.tree = problem.tree();
    }

    /**
     * By the id of the reach.
     *
     * @param locksSize whether a reach has a given diameter
     * @throws Refusal with the first reach that cannot be laid
     */
    public static Map<String, Laid> of(Problem problem, Predicate<Reach> locksSize, Progress progress) {
        Optimum optimum = new Optimum(problem);
        List<Reach> reaches = optimum.tree.downstream();
        Text task = Messages.of(Optimum.class).text("designing");
        for (int i = 0; i < reaches.size(); i++) {
            progress.checkCancelled();
            progress.report(task, (double) i / reaches.size());
            Reach reach = reaches.get(i);
            optimum.advance(
                    reach,
                    optimum.tree.leaving(reach.to().id()).filter(locksSize).isPresent());
        }
        return optimum.traceBack();
    }

    private void advance(Reach reach, boolean keepAll) {
        List<Corridor> corridors = problem.corridors(reach);
        List<Arrivals> entering = tree.above(reach).stream()
                .map(each -> waiting.remove(each.id()))
                .toList();
        Junction junction =
                new Junction(entering, problem.rules(), corridors.get(0).duty().flowLps());
        Stage stage = new Stage(problem.rules(), junction, keepAll);
        corridors.forEach(stage::add);
        if (stage.sizes.isEmpty()) {
            throw problem.unjoinable(reach, junction.leastSizeMm(), "needsLift");
        }
        ways.put(reach.id(), stage.ways);
        Arrivals arrivals = new Arrivals(stage.sizes);
        if (tree.leaving(reach.to().id()).isPresent()) {
            waiting.put(reach.id(), arrivals);
        } else {
            Curve costs = arrivals.all().costs();
            states.put(reach.id(), arrivals.all().state(costs.cheapest(costs.low, costs.high)));
        }
    }

    private Map<String, Laid> traceBack() {
        Map<String, Laid> design = new HashMap<>();
        for (int i = tree.downstream().size() - 1; i >= 0; i--) {
            Reach reach = tree.downstream().get(i);
            int state = states.get(reach.id());
            Stage.WayBack way = ways.get(reach.id()).get(Arrivals.sizeOf(state));
            int endMm = way.lowestEndMm() + Arrivals.heightOf(state);
            int startMm = way.starts().at(endMm);
            design.put(reach.id(), way.corridor().lay(startMm, endMm));
            List<Reach> above = tree.above(reach);
            for (int k = 0; k < above.size(); k++) {
                states.put(above.get(k).id(), way.entering().get(k).at(startMm));
            }
        }
        return design;
    }
}
