package org.hydraft.water.epanet.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.water.model.network.WaterLink;
import org.hydraft.water.model.network.WaterNode;

/** Puts the nodes that have no coordinates on the plan, as trees that grow from the nodes that have some. */
final class Placement {
    private static final double USUAL_STEP_M = 100;

    private Placement() {}

    /** Returns how many it placed. */
    static int complete(List<WaterNode> nodes, List<WaterLink> links) {
        int missing = (int) nodes.stream().filter(node -> !node.isSetYM()).count();
        if (missing == 0) {
            return 0;
        }
        Map<WaterNode, List<WaterNode>> neighbours = new HashMap<>();
        nodes.forEach(node -> neighbours.put(node, new ArrayList<>()));
        for (WaterLink link : links) {
            neighbours.get(link.getFrom()).add(link.getTo());
            neighbours.get(link.getTo()).add(link.getFrom());
        }
        double stepM = links.stream()
                .filter(link -> link.getFrom().isSetYM() && link.getTo().isSetYM())
                .mapToDouble(link -> Polyline.of(link).lengthM())
                .filter(lengthM -> lengthM > 0)
                .average()
                .orElse(USUAL_STEP_M);
        Set<PlanPoint> taken = new HashSet<>();
        List<WaterNode> known = nodes.stream().filter(WaterNode::isSetYM).toList();
        known.forEach(node -> taken.add(PlanPoint.of(node)));
        grow(known, neighbours, stepM, taken);
        PlanPoint corner = known.isEmpty() ? new PlanPoint(0, 0) : PlanPoint.of(known.get(0));
        // Sources are read last, and make the best roots.
        for (int i = nodes.size() - 1; i >= 0; i--) {
            if (!nodes.get(i).isSetYM()) {
                corner = put(nodes.get(i), corner, stepM, taken);
                grow(List.of(nodes.get(i)), neighbours, stepM, taken);
            }
        }
        return missing;
    }

    private static void grow(
            List<WaterNode> roots, Map<WaterNode, List<WaterNode>> neighbours, double stepM, Set<PlanPoint> taken) {
        Queue<WaterNode> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            WaterNode parent = waiting.remove();
            for (WaterNode node : neighbours.get(parent)) {
                if (!node.isSetYM()) {
                    put(node, new PlanPoint(parent.getXM() + stepM, parent.getYM()), stepM, taken);
                    waiting.add(node);
                }
            }
        }
    }

    /** At the first free place from there down. */
    private static PlanPoint put(WaterNode node, PlanPoint wanted, double stepM, Set<PlanPoint> taken) {
        PlanPoint at = wanted;
        while (!taken.add(at)) {
            at = new PlanPoint(at.xM(), Math.min(at.yM() - stepM, Math.nextDown(at.yM())));
        }
        node.setXM(at.xM());
        node.setYM(at.yM());
        return at;
    }
}
