package org.hydraft.sewer.design.search;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;
import org.hydraft.sewer.design.rules.Corridor;
import org.hydraft.sewer.design.rules.Corridors;
import org.hydraft.sewer.design.rules.Duty;
import org.hydraft.sewer.design.rules.Rule;
import org.hydraft.sewer.design.rules.Rules;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.model.layout.SewerTree;

/** The reaches to be laid, each with its corridors. They are worked out once for both methods. */
public final class Problem {
    private final SewerTree tree;
    private final Rules rules;
    private final Map<String, Duty> duties;
    private final Map<String, List<Corridor>> corridors = new HashMap<>();

    /** @param duties by the id of the reach */
    public Problem(SewerTree tree, Rules rules, Map<String, Duty> duties) {
        this.tree = tree;
        this.rules = rules;
        this.duties = duties;
    }

    SewerTree tree() {
        return tree;
    }

    Rules rules() {
        return rules;
    }

    List<Corridor> corridors(Reach reach) {
        return corridors.computeIfAbsent(reach.id(), id -> Corridors.of(duties.get(id), rules));
    }

    /** For a reach that could be laid alone, but not after those upstream. */
    Refusal unjoinable(Reach reach, double widestMm, String key) {
        List<Corridor> open = corridors(reach);
        double largestMm = open.get(open.size() - 1).diameterMm();
        Messages texts = Messages.of(Problem.class);
        return largestMm < widestMm && !duties.get(reach.id()).locks().existing()
                ? Corridors.refusal(duties.get(reach.id()), Rule.DIAMETER, texts.text("narrower", largestMm, widestMm))
                : Corridors.refusal(
                        duties.get(reach.id()),
                        Rule.JOINT,
                        texts.text(key, reach.from().id()));
    }
}
