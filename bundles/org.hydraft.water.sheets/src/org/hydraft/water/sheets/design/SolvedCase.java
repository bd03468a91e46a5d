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
 * @param name in words, with the id where several cases are of one kind
 * @param firesLps by the id of the node
 */
public record SolvedCase(
        CaseResult summary,
        CaseKind kind,
        Text name,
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

            cases.add(new SolvedCase(
                    summary,
                    kindOf(calculation, summary.id()),
                    nameOf(calculation, summary.id()),
                    calculation.resultsById(NodeResult.TABLE, summary.id()),
                    calculation.resultsById(PipeResult.TABLE, summary.id()),
                    loadOf(calculation, summary.id()).map(CaseLoad::firesLps).orElse(Map.of())));
        }
        return cases;
    }

    public String id() {
        return summary.id();
    }

    private static CaseKind kindOf(Calculation calculation, String id) {
        return loadOf(calculation, id).map(CaseLoad::kind).orElse(CaseKind.GIVEN);
    }

    private static Optional<CaseLoad> loadOf(Calculation calculation, String id) {
        return calculation.result(DesignLoads.KEY).flatMap(loads -> loads.find(id));
    }

    /** What the case is, or for given demands what it is called. */
    private static String sortOf(Calculation calculation, String id) {
        CaseKind kind = kindOf(calculation, id);
        return kind == CaseKind.GIVEN ? id : kind.getLiteral();
    }

    private static Text nameOf(Calculation calculation, String id) {
        String sort = sortOf(calculation, id);
        Text name = TEXTS.find("case." + sort).orElse(Text.of(id));
        long alike = calculation.results(CaseResult.TABLE).stream()
                .filter(other -> sortOf(calculation, other.id()).equals(sort))
                .count();
        return alike == 1 ? name : TEXTS.text("caseWithId", name, id);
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
