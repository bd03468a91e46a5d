package org.hydraft.drain.siphons.input;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.text.Messages;
import org.hydraft.drain.model.network.Borewell;
import org.hydraft.drain.model.network.Collector;
import org.hydraft.drain.model.network.DrainNode;
import org.hydraft.drain.model.network.SiphonPipe;

/** Checks that the pipes lead every well to a chamber, by one way. */
final class Connections {
    private static final Messages TEXTS = Messages.of(Connections.class);

    private final Map<DrainNode, List<SiphonPipe>> leaving;
    private final List<Fault> faults;

    Connections(Inputs inputs, List<Fault> faults) {
        this.faults = faults;
        List<SiphonPipe> pipes = inputs.rows(SiphonPipe.class);
        leaving = pipes.stream().collect(Collectors.groupingBy(SiphonPipe::getFrom));
        Set<DrainNode> fed = pipes.stream().map(SiphonPipe::getTo).collect(Collectors.toSet());
        Set<String> wellIds =
                inputs.rows(Borewell.class).stream().map(Borewell::getId).collect(Collectors.toSet());
        for (Collector chamber : inputs.rows(Collector.class)) {
            pipesFrom(chamber)
                    .forEach(pipe -> faults.add(
                            Fault.of(pipe, "from", TEXTS.text("fromChamber", pipe.getId(), chamber.getId()))));
            if (wellIds.contains(chamber.getId())) {
                faults.add(Fault.of(chamber, "id", TEXTS.text("sharedId", chamber.getId())));
            }
            if (!fed.contains(chamber) && chamber.getFlowLps() != null) {
                faults.add(Fault.of(chamber, "flow_lps", TEXTS.text("noWells", chamber.getId())));
            }
        }
        Set<DrainNode> seen = new HashSet<>();
        for (Borewell well : inputs.rows(Borewell.class)) {
            checkPipes(well);
            checkLoop(well, seen);
        }
    }

    /** Of a well that passed the checks. */
    SiphonPipe pipeFrom(Borewell well) {
        return pipesFrom(well).get(0);
    }

    private List<SiphonPipe> pipesFrom(DrainNode node) {
        return leaving.getOrDefault(node, List.of());
    }

    private void checkPipes(Borewell well) {
        List<SiphonPipe> pipes = pipesFrom(well);
        if (pipes.isEmpty()) {
            faults.add(Fault.of(well, "", TEXTS.text("noPath", well.getId())));
        } else if (pipes.size() > 1) {
            faults.add(Fault.of(
                    well,
                    "",
                    TEXTS.text(
                            "twoPipes",
                            well.getId(),
                            pipes.stream().map(SiphonPipe::getId).toList())));
        }
    }

    private void checkLoop(Borewell start, Set<DrainNode> seen) {
        List<DrainNode> way = new ArrayList<>();
        DrainNode node = start;
        while (node instanceof Borewell && !pipesFrom(node).isEmpty() && seen.add(node)) {
            way.add(node);
            node = pipesFrom(node).get(0).getTo();
        }
        int first = way.indexOf(node);
        if (first >= 0) {
            faults.add(Fault.of(
                    node,
                    "",
                    TEXTS.text(
                            "loop",
                            way.subList(first, way.size()).stream()
                                    .map(DrainNode::getId)
                                    .toList())));
        }
    }
}
