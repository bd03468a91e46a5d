package org.hydraft.water.epanet.write;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Projects;
import org.hydraft.hydraulics.loss.Feet;
import org.hydraft.hydraulics.loss.FullPipe;
import org.hydraft.hydraulics.loss.HazenWilliams;
import org.hydraft.water.model.balance.Friction;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkCase;
import org.hydraft.water.model.balance.NetworkHydraulics;
import org.hydraft.water.model.network.ControlValve;
import org.hydraft.water.model.network.Curve;
import org.hydraft.water.model.network.Demand;
import org.hydraft.water.model.network.LoadCase;
import org.hydraft.water.model.network.Pump;
import org.hydraft.water.model.network.StorageTank;
import org.hydraft.water.model.network.ValveType;
import org.hydraft.water.model.network.WaterFactory;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.network.Zone;
import org.hydraft.water.model.operation.InpUnits;
import org.hydraft.water.model.pipes.Bore;
import org.hydraft.water.model.pipes.Material;
import org.hydraft.water.model.results.NodeResult;
import org.hydraft.water.model.results.PipeDesign;
import org.hydraft.water.model.results.PipeResult;

/** Puts into an export what Hydraft calculates and EPANET must be told: sizes, levels, demands, heads and roughness. */
final class DesignCase {
    /** A pipe that is slower than this is fitted at this velocity. */
    private static final double SLOWEST_MPS = 0.001;

    private final Export export;
    private final Calculation calculation;
    private final NetworkHydraulics hydraulics;
    private final Network network;
    private final NetworkCase asked;

    private DesignCase(Export export, Calculation calculation, NetworkHydraulics hydraulics) {
        this.export = export;
        this.calculation = calculation;
        this.hydraulics = hydraulics;
        network = hydraulics.network();
        asked = network.peakCase();
    }

    /** A timed network that says all itself, in one of EPANET's laws, is not calculated. */
    static void apply(Export export, Supplier<Calculation> calculator) {
        List<WaterPipe> pipes = export.rows(WaterPipe.class);
        boolean isComplete = export.run.getDurationH() != null
                && export.rows(LoadCase.class).isEmpty()
                && export.rows(Zone.class).isEmpty()
                && export.rows(WaterNode.class).stream().allMatch(node -> node.getGroundM() != null)
                && pipes.stream().allMatch(pipe -> isPlain(pipe, pipes.get(0).getLaw()) && isGiven(pipe));
        if (isComplete && !export.sources().isEmpty() && isWhole(export)) {
            return;
        }
        Calculation calculation = calculator.get();
        if (calculation.results(NodeResult.TABLE).isEmpty()) {
            throw calculation
                    .refusal()
                    .orElseGet(() -> Refusal.badInput(Fault.of(ElementRef.NONE, "", Export.TEXTS.text("noNetwork"))));
        }
        new DesignCase(
                        export,
                        calculation,
                        calculation.result(NetworkHydraulics.KEY).orElseThrow())
                .apply();
    }

    /** Whether nothing that the file needs is left empty. If something is, the calculation says what. */
    private static boolean isWhole(Export export) {
        return export.project.getTables().stream()
                        .flatMap(table -> table.getRows().stream())
                        .allMatch(row -> row.eClass().getEAllReferences().stream()
                                .allMatch(feature -> !feature.isRequired() || row.eIsSet(feature)))
                && export.rows(Curve.class).stream().allMatch(curve -> curve.getPoints() != null)
                && export.rows(Pump.class).stream()
                        .allMatch(pump -> pump.getCurve() != null || pump.getPowerKw() != null)
                && export.rows(ControlValve.class).stream()
                        .allMatch(valve -> valve.getType() != ValveType.GPV || valve.getCurve() != null);
    }

    private static boolean isPlain(WaterPipe pipe, String law) {
        return Friction.needsRoughness(law)
                && law.equals(pipe.getLaw())
                && pipe.getAgeingFactor() == 1
                && pipe.getLines() == 1;
    }

    private static boolean isGiven(WaterPipe pipe) {
        return pipe.getLengthM() != null
                && pipe.getRoughness() != null
                && (pipe.getInnerDiameterMm() != null
                        || pipe.getDiameterMm() != null && Material.UNKNOWN.equals(pipe.getMaterial()));
    }

    private void apply() {
        List<WaterNode> nodes = export.rows(WaterNode.class);
        IntStream.range(0, nodes.size()).forEach(node -> nodes.get(node)
                .setGroundM(network.nodes().get(node).groundM()));
        if (!network.isTimed()) {
            export.warn("oneCase", asked.id());
            fixHeads(nodes);
            giveDemands(nodes);
        }
        List<WaterPipe> pipes = export.rows(WaterPipe.class);
        boolean isOneLaw =
                pipes.stream().allMatch(pipe -> isPlain(pipe, pipes.get(0).getLaw()));
        List<PipeDesign> designs = calculation.results(PipeDesign.TABLE);
        List<PipeResult> flows = calculation.results(PipeResult.TABLE, asked.id());
        List<String> fitted = new ArrayList<>();
        export.warnOf(
                "lines",
                Export.idsOf(pipes.stream().filter(pipe -> pipe.getLines() > 1).toList()));
        for (int index = 0; index < pipes.size(); index++) {
            WaterPipe pipe = pipes.get(index);
            pipe.setLengthM(designs.get(index).lengthM());
            pipe.setInnerDiameterMm(designs.get(index).innerDiameterMm());
            if (!isOneLaw && !isPlain(pipe, Friction.HAZEN_WILLIAMS)) {
                fit(pipe, index, designs.get(index), flows.get(index).flowLps());
                fitted.add(pipe.getId());
            }
        }
        export.warnOf("fitted", fitted, asked.id());
    }

    /** In a part that has no fixed head, the greatest supply becomes a reservoir at its solved head. */
    private void fixHeads(List<WaterNode> nodes) {
        Map<String, NodeResult> solved = calculation.resultsById(NodeResult.TABLE, asked.id());
        Set<WaterNode> tanks = export.rows(StorageTank.class).stream()
                .map(StorageTank::getNode)
                .collect(Collectors.toSet());
        int[] parts = Islands.partsOf(nodes, export.links());
        Set<Integer> held = new HashSet<>();
        List<String> made = new ArrayList<>();
        Comparator<Integer> fixedFirst = Comparator.comparing(node -> !asked.isFixed(node));
        for (int node : IntStream.range(0, nodes.size())
                .filter(node -> asked.fed()[node])
                .boxed()
                .sorted(fixedFirst.thenComparingDouble(node -> asked.demandsLps()[node]))
                .toList()) {
            WaterNode row = nodes.get(node);
            if ((held.add(parts[node]) || asked.isFixed(node))
                    && !tanks.contains(row)
                    && solved.containsKey(row.getId())) {
                row.setFixedHeadM(solved.get(row.getId()).headM());
                row.setHeadPattern(null);
                if (!asked.isFixed(node)) {
                    made.add(row.getId());
                }
            }
        }
        export.warnOf("reservoirs", made);
    }

    private void giveDemands(List<WaterNode> nodes) {
        export.remove(export.rows(Demand.class));
        export.run.setDemandMultiplier(1);
        export.run.setDurationH(0.0);
        for (int node = 0; node < nodes.size(); node++) {
            if (asked.demandsLps()[node] != 0 && nodes.get(node).getFixedHeadM() == null) {
                Demand demand = Projects.add(export.project, WaterFactory.eINSTANCE.createDemand());
                demand.setNode(nodes.get(node));
                demand.setDemandLps(asked.demandsLps()[node]);
            }
        }
    }

    /** One pipe by Hazen and Williams that loses the same head at that flow. */
    private void fit(WaterPipe pipe, int index, PipeDesign design, double flowLps) {
        Bore bore = new Bore(network.pipes().get(index).material(), design.diameterMm(), design.innerDiameterMm());
        double atLps = Math.max(Math.abs(flowLps), 1000 * SLOWEST_MPS * FullPipe.areaM2(bore.innerDiameterM()));
        atLps = flowLps == 0 ? atLps / SLOWEST_MPS : atLps;
        int lines = pipe.getLines();
        double widening = Math.pow(lines, HazenWilliams.EXPONENT / 4.871);
        double unitLossM = new HazenWilliams(1, new Feet(InpUnits.cubicFootM3(export.run)))
                .pipe(widening * bore.innerDiameterM(), design.lengthM(), 1)
                .lossM(atLps / 1000);
        pipe.setLaw(Friction.HAZEN_WILLIAMS);
        pipe.setRoughness(Math.pow(unitLossM / hydraulics.frictionM(index, bore, atLps), 1 / HazenWilliams.EXPONENT));
        pipe.setInnerDiameterMm(widening * design.innerDiameterMm());
        pipe.setMinorLoss(pipe.getMinorLoss() * Math.pow(widening, 4) / (lines * lines));
        pipe.setLeakArea(lines * pipe.getLeakArea());
        pipe.setLeakExpansion(lines * pipe.getLeakExpansion());
    }
}
