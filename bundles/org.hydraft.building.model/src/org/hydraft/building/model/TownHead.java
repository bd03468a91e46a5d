package org.hydraft.building.model;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Messages;

/** The heads that the town's water network has for a building, as pressure heads at some elevation in it. */
public record TownHead(double leastM, double greatestM) {
    private static final Messages TEXTS = Messages.of(TownHead.class);

    /**
     * Empty for a building that is not tied. The solver must declare that it uses {@code water_node_results}.
     *
     * @throws Refusal if the network has no head at the node
     */
    public static Optional<TownHead> of(SolverContext context, Scope<PlumbingValues> building, double elevationM) {
        String node = building.values().getWaterNode();
        if (node == null) {
            return Optional.empty();
        }
        String wantedCase = building.values().getWaterCase();
        Double zeroM = building.values().getZeroLevelM();
        DoubleSummaryStatistics heads = context.resultsNamed("water_node_results").stream()
                .filter(row -> node.equals(row.get("id")) && (wantedCase == null || wantedCase.equals(row.get("case"))))
                .flatMap(row -> Stream.ofNullable(row.get(zeroM == null ? "free_head_m" : "head_m")))
                .mapToDouble(head -> ((Number) head).doubleValue() - (zeroM == null ? 0 : zeroM + elevationM))
                .summaryStatistics();
        if (heads.getCount() == 0) {
            String name = wantedCase == null ? node : node + ", " + wantedCase;
            throw Refusal.badInput(building.fault("water_node", TEXTS.text("noSuchWaterNode", name)));
        }
        return Optional.of(new TownHead(heads.getMin(), heads.getMax()));
    }
}
