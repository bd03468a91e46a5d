package org.hydraft.sewer.design;

import java.util.List;
import java.util.Map;
import org.hydraft.sewer.design.rules.Joint;
import org.hydraft.sewer.design.rules.Laid;
import org.hydraft.sewer.design.rules.Rules;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.layout.SewerTree;
import org.hydraft.sewer.model.network.DesignMethod;
import org.hydraft.sewer.model.results.MethodResult;

/** Every reach in its place, by its id. */
record Design(SewerTree tree, Rules rules, Map<String, Laid> laid) {
    List<Laid> reaches() {
        return tree.reaches().stream().map(reach -> laid.get(reach.id())).toList();
    }

    /** At its upper manhole. */
    Joint joint(Laid reach) {
        return Joint.of(
                tree.above(reach.duty().reach()).stream()
                        .map(each -> laid.get(each.id()))
                        .toList(),
                reach);
    }

    MethodResult totals(DesignMethod method) {
        double cost = 0;
        int drops = 0;
        int lifts = 0;
        double largestMm = 0;
        double deepestM = 0;
        // In the order of the flow, so that the sum does not depend on the order of the rows.
        for (Reach reach : tree.downstream()) {
            Laid each = laid.get(reach.id());
            Joint joint = joint(each);
            cost += each.cost(rules) + joint.cost(rules, each.duty().flowLps());
            drops += joint.drops();
            lifts += joint.isLift() ? 1 : 0;
            largestMm = Math.max(largestMm, each.diameterMm());
            deepestM = Math.max(deepestM, each.greatestDepthM());
        }
        return new MethodResult(method.getLiteral(), cost, drops, lifts, largestMm, deepestM);
    }
}
