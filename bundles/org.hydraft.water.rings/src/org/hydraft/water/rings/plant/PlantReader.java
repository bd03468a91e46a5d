package org.hydraft.water.rings.plant;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.schema.Inputs;
import org.hydraft.hydraulics.loss.LinkLoss;
import org.hydraft.hydraulics.system.Device;
import org.hydraft.hydraulics.system.Draws;
import org.hydraft.hydraulics.system.Factors;
import org.hydraft.hydraulics.system.Operation;
import org.hydraft.hydraulics.system.PipeSystem;
import org.hydraft.hydraulics.system.Tank;
import org.hydraft.numerics.graph.Graph;
import org.hydraft.water.model.balance.Network;
import org.hydraft.water.model.balance.NetworkCase;
import org.hydraft.water.model.balance.NetworkNode;
import org.hydraft.water.model.balance.NetworkPipe;
import org.hydraft.water.model.network.Demand;
import org.hydraft.water.model.network.RunSettings;
import org.hydraft.water.model.network.StorageTank;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;

/** Reads all that operates a network. */
public final class PlantReader {
    /** The flow in m³/s through 1 mm² at 1 m of head, with a discharge coefficient of 0.6. */
    private static final double LEAK_M3PS = 0.6e-6 * Math.sqrt(2 * 9.81);

    private final Inputs inputs;
    private final Network network;
    private final Graph graph;
    private final List<Fault> faults;
    private final Numbering numbers;
    private final RunSettings run;
    private final boolean[] isSource;

    /** @param graph its edges are the pipes, then the devices */
    public PlantReader(Inputs inputs, Network network, Graph graph, List<Fault> faults) {
        this.inputs = inputs;
        this.network = network;
        this.graph = graph;
        this.faults = faults;
        numbers = new Numbering(inputs, faults);
        run = inputs.settings(RunSettings.class);
        isSource = new boolean[graph.nodeCount()];
    }

    public Plant read() {
        DeviceReader devices = new DeviceReader(inputs, numbers);
        List<PipeSystem.FixedHead> fixed = fixedHeads();
        List<Tank> tanks = new ArrayList<>();
        for (StorageTank tank : inputs.rows(StorageTank.class)) {
            if (isSource[numbers.of(tank.getNode())]) {
                numbers.fault(tank, "node", "twoHeads", tank.getNode().getId());
            }
            isSource[numbers.of(tank.getNode())] = true;
            tanks.add(devices.tankOf(tank));
        }
        Draws draws = new Draws(demands(), orifices(), pressureDriven());
        Operation operation = new OperationReader(inputs, numbers).read();
        boolean followsPressure = !draws.orifices().isEmpty()
                || run.isPressureDriven()
                || devices.devices.stream().anyMatch(Device.PressureValve.class::isInstance)
                || operation.controls().stream().anyMatch(control -> control.node() >= 0);
        if (followsPressure) {
            requireFixedHeads();
        }
        double[] elevationsM =
                network.nodes().stream().mapToDouble(NetworkNode::groundM).toArray();
        PipeSystem model = new PipeSystem(
                graph,
                elevationsM,
                devices.losses.toArray(LinkLoss[]::new),
                devices.devices,
                fixed,
                tanks,
                draws,
                operation,
                run.getAccuracy());
        boolean hasDevices =
                Stream.of(devices.devices, tanks, operation.controls()).anyMatch(some -> !some.isEmpty());
        return new Plant(model, network.isTimed() || followsPressure || hasDevices);
    }

    private List<PipeSystem.FixedHead> fixedHeads() {
        List<PipeSystem.FixedHead> fixed = new ArrayList<>();
        for (WaterNode node : inputs.rows(WaterNode.class)) {
            Double headM = node.getFixedHeadM();
            if (headM != null) {
                isSource[numbers.of(node)] = true;
                fixed.add(new PipeSystem.FixedHead(numbers.of(node), headM, numbers.factorsOf(node.getHeadPattern())));
            }
        }
        return fixed;
    }

    private List<Draws.Group> demands() {
        Map<Factors, List<Demand>> byPattern = new LinkedHashMap<>();
        for (Demand demand : inputs.rows(Demand.class)) {
            if (demand.getLoadCase() == null && demand.getDemandLps() != 0) {
                byPattern
                        .computeIfAbsent(numbers.factorsOf(demand.getPattern()), key -> new ArrayList<>())
                        .add(demand);
            }
        }
        List<Draws.Group> groups = new ArrayList<>();
        byPattern.forEach((factors, rows) -> groups.add(new Draws.Group(
                rows.stream().mapToInt(row -> numbers.of(row.getNode())).toArray(),
                rows.stream()
                        .mapToDouble(row -> row.getDemandLps() * run.getDemandMultiplier() / 1000)
                        .toArray(),
                factors)));
        return groups;
    }

    /** Each end of a pipe leaks for half its length; a junction for all of it if the other end is a source. */
    private List<Draws.Orifice> orifices() {
        double[] fixedMm2 = new double[isSource.length];
        double[] growingMm2 = new double[isSource.length];
        for (WaterPipe row : inputs.rows(WaterPipe.class)) {
            NetworkPipe pipe = network.pipes().get(numbers.of(row));
            double hundreds =
                    pipe.lines() * pipe.lengthM() / (isSource[pipe.from()] || isSource[pipe.to()] ? 100 : 200);
            for (int node : new int[] {pipe.from(), pipe.to()}) {
                fixedMm2[node] += hundreds * row.getLeakArea();
                growingMm2[node] += hundreds * row.getLeakExpansion();
            }
        }
        List<Draws.Orifice> orifices = new ArrayList<>();
        for (WaterNode row : inputs.rows(WaterNode.class)) {
            int node = numbers.of(row);
            double emitterM3ps = Objects.requireNonNullElse(row.getEmitterLps(), 0.0) / 1000;
            if (emitterM3ps > 0) {
                orifices.add(new Draws.Orifice(node, emitterM3ps, run.getEmitterExponent(), run.isEmitterBackflow()));
            }
            if (fixedMm2[node] > 0) {
                orifices.add(new Draws.Orifice(node, LEAK_M3PS * fixedMm2[node], 0.5, false));
            }
            if (growingMm2[node] > 0) {
                orifices.add(new Draws.Orifice(node, LEAK_M3PS * growingMm2[node], 1.5, false));
            }
        }
        return orifices;
    }

    private Optional<Draws.PressureDriven> pressureDriven() {
        if (!run.isPressureDriven()) {
            return Optional.empty();
        }
        if (run.getFullDemandHeadM() <= run.getNoDemandHeadM()) {
            faults.add(
                    Fault.of(ElementRef.setting("water.full_demand_head_m"), "", Numbering.TEXTS.text("demandHeads")));
        }
        return Optional.of(
                new Draws.PressureDriven(run.getNoDemandHeadM(), run.getFullDemandHeadM(), run.getDemandExponent()));
    }

    /** Heads that a dictating node sets are shifted after they are solved, which would falsify what follows them. */
    private void requireFixedHeads() {
        int[] parts = graph.parts();
        for (NetworkCase asked : network.cases()) {
            boolean[] held = new boolean[parts.length];
            IntStream.range(0, parts.length)
                    .filter(node ->
                            asked.isFixed(node) || node == network.towerNode() && asked.towerAbovePeakM() != null)
                    .forEach(node -> held[parts[node]] = true);
            IntStream.range(0, parts.length)
                    .filter(node -> asked.fed()[node] && !held[parts[node]] && asked.demandsLps()[node] < 0)
                    .findFirst()
                    .ifPresent(node -> faults.add(Fault.of(
                            network.nodes().get(node).ref(),
                            "fixed_head_m",
                            Numbering.TEXTS.text("needsFixedHead", asked.id()))));
        }
    }
}
