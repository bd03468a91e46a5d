package org.hydraft.water.design.size;

import java.util.Comparator;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.water.design.strength.BearableHeads;
import org.hydraft.water.model.balance.CaseFlows;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.pipes.NetworkNorms;
import org.hydraft.water.model.pipes.PressureClass;
import org.hydraft.water.model.structures.ReservoirResult;

/** Finds where a solved case loses more head than it can afford. */
final class Shortfalls {
    /** Pipes are not enlarged to keep a limit of pressure unless the ground alone leaves this much of it: the remedy is then zoning. */
    private static final double ROOM_FOR_FRICTION_M = 5;
    /** Closer to its shut-off head a pump gives too little to work with. */
    private static final double USABLE_PUMP_HEAD = 0.9;

    /**
     * The head must fall less from one node to another.
     *
     * @param high -1 for the fixed heads
     */
    record Shortfall(int high, int low, double lackM) {}

    private final Network network;
    private final Optional<Station> station;
    private final Optional<ReservoirResult> reservoir;
    private final double[] bearableHeadsM;

    Shortfalls(SolverContext context, Network network) {
        this.network = network;
        station = context.single(Station.class)
                .filter(each -> each.getShutoffHeadM() != null && network.stationNode() >= 0);
        reservoir = context.results(ReservoirResult.TABLE).stream().findFirst();
        bearableHeadsM = BearableHeads.atNodesM(network, context.catalogue(PressureClass.CATALOGUE));
    }

    /**
     * The greatest that larger pipes can cure.
     *
     * @param widest the same case with every free pipe at its largest size
     */
    Optional<Shortfall> worst(CaseFlows flows, CaseFlows widest) {
        boolean atTowerLevel = flows.asked().towerAbovePeakM() != null;
        Stream<Shortfall> tooLow = flows.nodesRequiringHead()
                .filter(node -> widest.spareHeadM(node) >= -NetworkNorms.HEAD_SLACK_M)
                .mapToObj(
                        node -> new Shortfall(atTowerLevel ? network.towerNode() : -1, node, -flows.spareHeadM(node)));
        int datum = atTowerLevel
                ? network.towerNode()
                : flows.nodesRequiringHead()
                        .boxed()
                        .min(Comparator.comparingDouble(flows::spareHeadM))
                        .orElse(-1);
        Stream<Shortfall> tooHigh = datum < 0
                ? Stream.empty()
                : Stream.of(
                                overPressure(flows, widest, datum),
                                overStrength(flows, widest, datum),
                                overPumpHead(flows, widest, datum))
                        .flatMap(Function.identity());
        return Stream.concat(tooLow, tooHigh)
                .filter(each -> each.lackM() > NetworkNorms.HEAD_SLACK_M)
                .max(Comparator.comparingDouble(Shortfall::lackM));
    }

    private static Stream<Shortfall> overPressure(CaseFlows flows, CaseFlows widest, int datum) {
        if (widest.nodesRequiringHead()
                .anyMatch(node -> widest.freeHeadsM()[node] > NetworkNorms.MOST_FREE_HEAD_M - ROOM_FOR_FRICTION_M)) {
            return Stream.empty();
        }
        return flows.nodesRequiringHead()
                .mapToObj(node -> new Shortfall(node, datum, flows.freeHeadsM()[node] - NetworkNorms.MOST_FREE_HEAD_M));
    }

    private Stream<Shortfall> overStrength(CaseFlows flows, CaseFlows widest, int datum) {
        return IntStream.range(0, bearableHeadsM.length)
                .filter(node -> widest.freeHeadsM()[node] < bearableHeadsM[node] - ROOM_FOR_FRICTION_M)
                .mapToObj(node -> new Shortfall(
                        node, datum, flows.freeHeadsM()[node] - bearableHeadsM[node] + NetworkNorms.HEAD_SLACK_M));
    }

    private Stream<Shortfall> overPumpHead(CaseFlows flows, CaseFlows widest, int datum) {
        if (station.isEmpty() || reservoir.isEmpty() || flows.asked().towerAbovePeakM() != null) {
            return Stream.empty();
        }
        double suctionM = flows.asked().isFire()
                ? reservoir.get().bottomM() - station.get().getFireLossM()
                : reservoir.get().meanLevelM() - station.get().getLossM();
        double mostM = suctionM + USABLE_PUMP_HEAD * station.get().getShutoffHeadM();
        int node = network.stationNode();
        return widest.headsM()[node] < mostM
                ? Stream.of(new Shortfall(node, datum, flows.headsM()[node] - mostM))
                : Stream.empty();
    }
}
