package org.hydraft.building.plumbing;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import org.hydraft.building.model.Pipework;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.Topics;
import org.hydraft.building.model.Worksheet;
import org.hydraft.building.model.norms.Funnel;
import org.hydraft.building.model.norms.RoofStack;
import org.hydraft.building.model.plumbing.PlumbingFlow;
import org.hydraft.building.model.plumbing.RoofResult;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingNode;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.building.model.systems.Roof;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;

/** The rain on the roofs of a building, and the funnels, stacks and pipes that take it away. */
final class Roofs {
    private static final Messages TEXTS = Symbols.TEXTS;
    private static final double FLAT = 0.015;
    private static final double GREATEST_SPACING_M = 48;
    private static final double LEAST_SLOPE = 0.005;
    private static final double OUTLET_SLOPE = 0.02;
    private static final double GREATEST_FILLING = 0.8;
    private static final double[] SIZES_MM = {100, 150, 200, 250, 300};

    private final House house;
    private final Forest forest;
    private final Map<PlumbingNode, Double> inflowsLps = new HashMap<>();

    Roofs(House house) {
        this.house = house;
        forest = house.forest(PipeSystem.STORM);
    }

    void design() {
        house.context.add(RoofResult.TABLE, house.roofs.stream().map(this::roof).toList());
        Function<PlumbingPipe, Double> flowsLps =
                forest.summed(pipe -> inflowsLps.getOrDefault(pipe.getFrom(), 0.0), Double::sum);
        for (PlumbingPipe pipe : forest.fromTips()) {
            double enteringMm = forest.outward(pipe.getFrom()).stream()
                    .mapToDouble(above -> house.result(above).diameterMm())
                    .max()
                    .orElse(0);
            double flowLps = flowsLps.apply(pipe);
            house.settle(
                    pipe,
                    Pipework.isUpright(pipe)
                            ? stack(pipe, flowLps, flowsLps.apply(foot(pipe)), enteringMm)
                            : branch(pipe, flowLps, enteringMm));
            if (flowLps == 0 && enteringMm == 0) {
                house.remark(
                        Severity.WARNING,
                        "no_funnel",
                        ElementRef.of(pipe),
                        pipe.getId(),
                        pipe.getFrom().getId());
            }
        }
    }

    private PlumbingPipe foot(PlumbingPipe part) {
        return forest.rootward(part.getTo())
                .filter(Pipework::isUpright)
                .map(this::foot)
                .orElse(part);
    }

    /** A flat roof holds the water, so the rain of 20 minutes counts; a steeper one takes that of 5. */
    static double flowLps(Worksheet sheet, Scope<PlumbingValues> building, double areaM2, double slope) {
        PlumbingValues values = building.values();
        if (values.getRainQ20Lpsha() == null) {
            throw Refusal.badInput(building.fault("rain_q20_lpsha", TEXTS.text("noRain")));
        }
        if (slope <= FLAT) {
            return sheet.calculate("Q_r = F * q_20 / 10000", areaM2, values.getRainQ20Lpsha());
        }
        if (values.getRainExponent() == null) {
            throw Refusal.badInput(building.fault("rain_exponent", TEXTS.text("noRain")));
        }
        return sheet.calculate(
                "Q_r = F * q_5 / 10000",
                areaM2,
                sheet.calculate("q_5 = 4^n * q_20", values.getRainExponent(), values.getRainQ20Lpsha()));
    }

    static double criticalFlowLps(Worksheet sheet, Roof roof, double friction, double local) {
        double resistance = sheet.calculate(
                "S = A_l * (H + l_o) + A_m * ξ",
                friction,
                roof.getHeightM(),
                roof.getOutletLengthM(),
                local,
                roof.getLossCoefficient());
        return sheet.calculate("Q_cr = sqrt(H / S)", roof.getHeightM(), resistance);
    }

    private RoofResult roof(Roof roof) {
        Worksheet sheet = house.sheet(Topics.ROOFS).on(Topics.ROOFS, ElementRef.of(roof));
        double flowLps = flowLps(sheet, house.scope, roof.getAreaM2(), roof.getSlope());
        double eachLps = flowLps / Pipework.funnels(roof);
        Funnel funnel = house.context.catalogue(Funnel.CATALOGUE).stream()
                .filter(row -> row.type().equals(roof.getFunnelType()) && !Limits.exceeds(eachLps, row.capacityLps()))
                .min(Comparator.comparingDouble(Funnel::diameterMm))
                .orElseThrow(() -> Refusal.noSolution(Fault.of(roof, "funnels", TEXTS.text("noFunnel", eachLps))));
        double stackMm = smallestStack(roof, flowLps, 0).diameterMm();
        double d = stackMm / 1000;
        double criticalLps =
                criticalFlowLps(sheet, roof, 0.001735 / Math.pow(d, 5.3) / 1e6, 0.0826 / Math.pow(d, 4) / 1e6);
        if (Limits.exceeds(flowLps, criticalLps)) {
            house.warn("critical_flow", roof, flowLps, criticalLps, Unit.LPS);
        }
        for (PlumbingNode node : roof.getNodes()) {
            if (forest.rootward(node).isEmpty()) {
                throw Refusal.badInput(Fault.of(roof, "nodes", TEXTS.text("dryFunnel", node.getId())));
            }
            inflowsLps.merge(node, eachLps, Double::sum);
        }
        checkSpacing(roof);
        return new RoofResult(roof.getId(), flowLps, funnel.diameterMm(), stackMm, criticalLps);
    }

    private void checkSpacing(Roof roof) {
        for (PlumbingNode node : roof.getNodes()) {
            double nearestM = house.roofs.stream()
                    .flatMap(each -> each.getNodes().stream())
                    .filter(other -> other != node)
                    .mapToDouble(other -> PlanPoint.of(other).distanceM(PlanPoint.of(node)))
                    .min()
                    .orElse(0);
            if (Limits.exceeds(nearestM, GREATEST_SPACING_M)) {
                house.warn("far_funnel", node, nearestM, GREATEST_SPACING_M, Unit.M);
            }
        }
    }

    private RoofStack smallestStack(Element owner, double flowLps, double leastMm) {
        return house.context.catalogue(RoofStack.CATALOGUE).stream()
                .filter(row ->
                        row.chosen() && row.diameterMm() >= leastMm && !Limits.exceeds(flowLps, row.capacityLps()))
                .min(Comparator.comparingDouble(RoofStack::diameterMm))
                .orElseThrow(() -> Refusal.noSolution(Fault.of(owner, "", TEXTS.text("noStackSize", flowLps))));
    }

    private PlumbingFlow stack(PlumbingPipe pipe, double flowLps, double footLps, double enteringMm) {
        Double givenMm = pipe.getDiameterMm();
        List<RoofStack> known = house.context.catalogue(RoofStack.CATALOGUE);
        RoofStack size = givenMm == null
                ? smallestStack(pipe, footLps, enteringMm)
                : known.stream()
                        .filter(row -> row.diameterMm() == givenMm)
                        .findFirst()
                        .orElseThrow(() -> Refusal.badInput(Fault.of(
                                pipe,
                                "diameter_mm",
                                TEXTS.text(
                                        "noSuchSize",
                                        RoofStack.CATALOGUE.name(),
                                        known.stream()
                                                .map(RoofStack::diameterMm)
                                                .toList()))));
        if (Limits.exceeds(flowLps, size.capacityLps())) {
            house.warn("stack_overloaded", pipe, flowLps, size.capacityLps(), Unit.LPS);
        }
        return new PlumbingFlow(
                pipe.getId(), null, flowLps, size.diameterMm(), null, null, null, size.capacityLps(), null, null, null);
    }

    private PlumbingFlow branch(PlumbingPipe pipe, double flowLps, double enteringMm) {
        double usualSlope = forest.rootward(pipe.getTo()).isEmpty() ? OUTLET_SLOPE : LEAST_SLOPE;
        GravityRun run = GravityRun.choose(
                house,
                pipe,
                flowLps,
                DoubleStream.of(SIZES_MM).filter(size -> size >= enteringMm),
                any -> usualSlope,
                GREATEST_FILLING);
        if (Limits.exceeds(LEAST_SLOPE, run.slope())) {
            house.warn("flat_outlet", pipe, run.slope(), LEAST_SLOPE, Unit.NONE);
        }
        return new PlumbingFlow(
                pipe.getId(),
                null,
                flowLps,
                run.diameterMm(),
                run.velocityMps(),
                null,
                null,
                null,
                run.slope(),
                run.filling(),
                null);
    }
}
