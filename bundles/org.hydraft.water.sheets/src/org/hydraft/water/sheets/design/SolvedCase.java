package org.hydraft.water.sheets.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.water.model.demand.CaseLoad;
import org.hydraft.water.model.demand.DesignLoads;
import org.hydraft.water.model.network.CaseKind;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.results.CaseResult;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.results.PipeResult;

/**
 * The results of one load case.
 *
 * @param firesLps by the id of the node
 */
public record SolvedCase(
        CaseResult summary,
        CaseKind kind,
        Map<String, NodeResult> nodes,
        Map<String, PipeResult> pipes,
        Map<String, Double> firesLps) {
    private static final Messages TEXTS = Messages.of(SolvedCase.class);

    /** A smaller flow is rounding, and has no direction. */
    public static final double NO_FLOW_LPS = 0.005;

    /** Flows to 0.1 l/s would say too little of draws below this. */
    private static final double SMALL_DRAW_LPS = 3;

    static List<SolvedCase> allOf(Calculation calculation) {
        List<SolvedCase> cases = new ArrayList<>();
        for (CaseResult summary : calculation.results(CaseResult.TABLE)) {
            Optional<CaseLoad> load = calculation.result(DesignLoads.KEY).flatMap(loads -> loads.find(summary.id()));
            cases.add(new SolvedCase(
                    summary,
                    load.map(CaseLoad::kind).orElse(CaseKind.GIVEN),
                    calculation.resultsById(NodeResult.TABLE, summary.id()),
                    calculation.resultsById(PipeResult.TABLE, summary.id()),
                    load.map(CaseLoad::firesLps).orElse(Map.of())));
        }
        return cases;
    }

    public String id() {
        return summary.id();
    }

    /** In words, with the id unless that merely repeats its kind. */
    public Text name() {
        Optional<Text> usual = TEXTS.find("case." + id());
        if (kind == CaseKind.GIVEN) {
            return usual.orElse(Text.of(id()));
        }
        Text ofKind = TEXTS.text("case." + kind.getLiteral());
        return id().equals(kind.getLiteral()) ? ofKind : TEXTS.text("caseWithId", ofKind, id());
    }

    /** Empty at a node that no source reaches. */
    public Optional<NodeResult> at(WaterNode node) {
        return Optional.ofNullable(nodes.get(node.getId()));
    }

    /** Not a number at a node that no source reaches. */
    public double headM(WaterNode node) {
        return at(node).map(NodeResult::headM).orElse(Double.NaN);
    }

    public boolean dictates(WaterNode node) {
        return node.getId().equals(summary.dictatingNode());
    }

    /** The free head that the dictating node requires; not a number if no node dictates. */
    public double dictatedHeadM() {
        NodeResult dictating = nodes.get(summary.dictatingNode());
        Double spareM = summary.spareHeadM();
        return dictating == null || spareM == null ? Double.NaN : dictating.freeHeadM() - spareM;
    }

    public boolean supplies(WaterNode node) {
        return at(node).filter(result -> result.demandLps() < -NO_FLOW_LPS).isPresent();
    }

    /** How many decimals its flows are written with. */
    public int flowDecimals() {
        double meanDrawLps = nodes.values().stream()
                .mapToDouble(NodeResult::demandLps)
                .filter(lps -> lps > NO_FLOW_LPS)
                .average()
                .orElse(0);
        return meanDrawLps < SMALL_DRAW_LPS ? 2 : 1;
    }
}
