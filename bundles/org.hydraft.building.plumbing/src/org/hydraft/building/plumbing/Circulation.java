package org.hydraft.building.plumbing;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.hydraft.building.model.Topics;
import org.hydraft.building.model.Worksheet;
import org.hydraft.building.model.norms.CirculationFactor;
import org.hydraft.building.model.plumbing.LoopResult;
import org.hydraft.building.model.plumbing.PlumbingFlow;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Severity;

/** The flow that keeps the hot pipes warm, its shares among them, and its way back through the return pipes. */
final class Circulation {
    private final House house;
    private final Forest hot;
    private final Function<PlumbingPipe, Double> lostBeyondKw;
    private final double lostKw;
    private final double flowLps;
    private final double factor;
    private final Map<PlumbingPipe, Double> sharesLps;

    Circulation(House house, double hotFlowLps) {
        this.house = house;
        hot = house.forest(PipeSystem.HOT);
        lostBeyondKw = hot.summed(PlumbingPipe::getHeatLossKw, Double::sum);
        lostKw = hot.pipes().stream().mapToDouble(PlumbingPipe::getHeatLossKw).sum();
        Worksheet sheet = house.sheet(Topics.HOT);
        flowLps = lostKw == 0 ? 0 : flowLps(sheet, house.values, lostKw);
        factor = flowLps == 0
                ? 0
                : sheet.state(
                        "K_cir",
                        new Curve(
                                        house.context.catalogue(CirculationFactor.CATALOGUE),
                                        CirculationFactor::flowRatio,
                                        CirculationFactor::kCir)
                                .at(hotFlowLps / flowLps));
        sharesLps = shares();
        if (factor > 0) {
            sheet.calculate("q_h.cir = q_h * (1 + K_cir)", hotFlowLps, factor);
        }
    }

    static double flowLps(Worksheet sheet, PlumbingValues values, double lostKw) {
        return sheet.calculate(
                "q_cir = β * Q_ht / (4.2 * Δt)", values.getCirculationBeta(), lostKw, values.getCirculationDropC());
    }

    double lostKw() {
        return lostKw;
    }

    double flowLps() {
        return flowLps;
    }

    double factor() {
        return factor;
    }

    /** What arrives at a node is shared by the heat lost in each pipe that leaves it, and beyond. */
    private Map<PlumbingPipe, Double> shares() {
        Map<PlumbingPipe, Double> shares = new HashMap<>();
        for (PlumbingPipe pipe : hot.pipes()) {
            double arrivingLps = hot.rootward(pipe.getFrom())
                    .map(feeding -> shares.getOrDefault(feeding, 0.0))
                    .orElse(flowLps);
            double allKw = hot.outward(pipe.getFrom()).stream()
                    .mapToDouble(lostBeyondKw::apply)
                    .sum();
            shares.put(pipe, allKw == 0 ? 0 : arrivingLps * lostBeyondKw.apply(pipe) / allKw);
        }
        return shares;
    }

    double flowLps(PlumbingPipe hotPipe) {
        return sharesLps.getOrDefault(hotPipe, 0.0);
    }

    /** Sizes the return pipes, and returns the head of the pump: the greatest loss round a loop. Empty without them. */
    Optional<Double> returns(Supply supply) {
        Forest returns = house.forest(PipeSystem.CIRCULATION);
        if (returns.isEmpty()) {
            return Optional.empty();
        }
        Map<PlumbingNode, Double> takenLps = taken(returns);
        Function<PlumbingPipe, Double> carriedLps =
                returns.summed(pipe -> takenLps.getOrDefault(pipe.getFrom(), 0.0), Double::sum);
        Map<PlumbingPipe, Double> lossesM = new HashMap<>();
        for (PlumbingPipe pipe : returns.pipes()) {
            double lps = carriedLps.apply(pipe);
            SupplyPipe sized = SupplyPipe.of(house, pipe, lps, 0);
            lossesM.put(pipe, sized.lossM(lps));
            house.settle(
                    pipe,
                    new PlumbingFlow(
                            pipe.getId(),
                            null,
                            lps,
                            sized.size().diameterMm(),
                            sized.velocityMps(lps),
                            sized.lossM(lps),
                            lps,
                            null,
                            null,
                            null,
                            null));
        }
        Map<PlumbingNode, Double> loopsM = new LinkedHashMap<>();
        takenLps.keySet()
                .forEach(start -> loopsM.put(
                        start,
                        house.values.getHeaterLossM()
                                + hot.path(start).stream()
                                        .mapToDouble(
                                                pipe -> supply.run(pipe).sized().lossM(flowLps(pipe)))
                                        .sum()
                                + returns.path(start).stream()
                                        .mapToDouble(pipe -> lossesM.getOrDefault(pipe, 0.0))
                                        .sum()));
        double headM = house.sheet(Topics.HOT).state("H_cir", Collections.max(loopsM.values()));
        loopsM.forEach((start, lossM) -> house.context.add(
                LoopResult.TABLE,
                List.of(new LoopResult(
                        start.getId(), house.scope.id(), takenLps.getOrDefault(start, 0.0), lossM, headM - lossM))));
        return Optional.of(headM);
    }

    /** By the node where a return pipe starts: the circulation that ends there or beyond, short of another start. */
    private Map<PlumbingNode, Double> taken(Forest returns) {
        Map<PlumbingNode, Double> takenLps = new LinkedHashMap<>();
        returns.pipes().stream()
                .map(PlumbingPipe::getFrom)
                .filter(node -> returns.outward(node).isEmpty())
                .forEach(start -> takenLps.put(start, 0.0));
        for (PlumbingPipe pipe : hot.pipes()) {
            if (flowLps(pipe) > 0 && hot.outward(pipe.getTo()).stream().allMatch(next -> flowLps(next) == 0)) {
                hot.path(pipe.getTo()).stream()
                        .map(PlumbingPipe::getTo)
                        .filter(takenLps::containsKey)
                        .reduce((first, later) -> later)
                        .ifPresentOrElse(
                                start -> takenLps.merge(start, flowLps(pipe), Double::sum),
                                () -> house.remark(
                                        Severity.WARNING,
                                        "no_return",
                                        ElementRef.of(pipe),
                                        pipe.getId(),
                                        flowLps(pipe)));
            }
        }
        return takenLps;
    }
}
