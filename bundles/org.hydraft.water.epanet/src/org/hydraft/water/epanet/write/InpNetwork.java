package org.hydraft.water.epanet.write;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.hydraft.core.text.Numbers;
import org.hydraft.water.model.balance.Friction;
import org.hydraft.water.model.network.ControlValve;
import org.hydraft.water.model.network.Demand;
import org.hydraft.water.model.network.LinkStatus;
import org.hydraft.water.model.network.Pump;
import org.hydraft.water.model.network.StorageTank;
import org.hydraft.water.model.network.ValveType;
import org.hydraft.water.model.network.WaterLink;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.operation.InpUnits;

/** The sections that describe the nodes and the links. */
final class InpNetwork {
    private final Export export;
    private final InpText out;
    private final InpUnits units;
    private final Set<WaterNode> sources;
    private final Map<WaterNode, List<Demand>> demands;

    InpNetwork(Export export, InpText out) {
        this.export = export;
        this.out = out;
        units = InpUnits.of(export.run);
        sources = export.sources();
        demands = export.rows(Demand.class).stream()
                .filter(demand -> demand.getLoadCase() == null && !sources.contains(demand.getNode()))
                .collect(Collectors.groupingBy(Demand::getNode, LinkedHashMap::new, Collectors.toList()));
    }

    private double length(double metres) {
        return metres / units.lengthM();
    }

    /** One plain demand stands on the line of its junction. */
    private static boolean isInline(List<Demand> rows) {
        return rows.size() == 1 && rows.get(0).getNote() == null;
    }

    void writeNodes() {
        List<WaterNode> nodes = export.rows(WaterNode.class);
        out.section("JUNCTIONS", "ID Elevation Demand Pattern");
        for (WaterNode node : nodes) {
            List<Demand> rows = demands.getOrDefault(node, List.of());
            if (isInline(rows)) {
                out.row(
                        node.getNote(),
                        node,
                        length(node.getGroundM()),
                        rows.get(0).getDemandLps() / units.flowLps(),
                        rows.get(0).getPattern());
            } else if (!sources.contains(node)) {
                out.row(node.getNote(), node, length(node.getGroundM()), 0);
            }
        }
        out.section("RESERVOIRS", "ID Head Pattern");
        List<WaterNode> fixed =
                nodes.stream().filter(node -> node.getFixedHeadM() != null).toList();
        fixed.stream()
                .filter(node -> !isFixedTank(node))
                .forEach(node -> out.row(node.getNote(), node, length(node.getFixedHeadM()), node.getHeadPattern()));
        out.section("TANKS", "ID Elevation InitLevel MinLevel MaxLevel Diameter MinVol VolCurve Overflow");
        export.rows(StorageTank.class).forEach(this::tank);
        for (WaterNode node : fixed.stream().filter(this::isFixedTank).toList()) {
            double level = length(node.getFixedHeadM() - node.getGroundM());
            out.row(node.getNote(), node, length(node.getGroundM()), level, 0, level, 0, 0);
        }
    }

    /** A network that came from a file had such a head as a tank with no diameter, which keeps its ground level. */
    private boolean isFixedTank(WaterNode node) {
        return export.run.isSetInpFlowUnit()
                && node.getHeadPattern() == null
                && node.getFixedHeadM() > node.getGroundM();
    }

    private void tank(StorageTank tank) {
        Object curve = tank.getCurve() == null && tank.isOverflows() ? "*" : tank.getCurve();
        out.row(
                tank.getNode().getNote(),
                tank.getNode(),
                length(tank.getNode().getGroundM()),
                length(tank.getInitialLevelM()),
                length(tank.getMinLevelM()),
                length(tank.getMaxLevelM()),
                length(Objects.requireNonNullElse(tank.getDiameterM(), 1.0)),
                tank.getMinVolumeM3() / units.volumeM3(),
                curve,
                tank.isOverflows() ? "YES" : null);
    }

    void writeLinks() {
        out.section("PIPES", "ID Node1 Node2 Length Diameter Roughness MinorLoss Status");
        export.rows(WaterPipe.class).forEach(this::pipe);
        out.section("PUMPS", "ID Node1 Node2 Parameters");
        export.rows(Pump.class).forEach(this::pump);
        out.section("VALVES", "ID Node1 Node2 Diameter Type Setting MinorLoss Curve");
        for (ControlValve valve : export.rows(ControlValve.class)) {
            out.row(
                    valve.getNote(),
                    valve,
                    valve.getFrom(),
                    valve.getTo(),
                    valve.getDiameterMm() / units.diameterMm(),
                    valve.getType().name(),
                    valve.getType() == ValveType.GPV
                            ? valve.getCurve()
                            : Double.valueOf(valve.getSetting() / units.settingOf(valve)),
                    valve.getMinorLoss(),
                    valve.getType() == ValveType.PCV ? valve.getCurve() : null);
        }
        out.section("STATUS", "ID Status");
        export.rows(Pump.class).stream().filter(Pump::isClosed).forEach(pump -> out.row(null, pump, "CLOSED"));
        export.rows(ControlValve.class).stream()
                .filter(valve -> valve.getStatus() != LinkStatus.ACTIVE)
                .forEach(valve -> out.row(null, valve, valve.getStatus().name()));
    }

    private void pipe(WaterPipe pipe) {
        String unlessClosed = pipe.isCheckValve() ? "CV" : "OPEN";
        double roughness =
                pipe.getLaw().equals(Friction.DARCY_WEISBACH) ? length(pipe.getRoughness()) : pipe.getRoughness();
        out.row(
                pipe.getNote(),
                pipe,
                pipe.getFrom(),
                pipe.getTo(),
                length(pipe.getLengthM()),
                (pipe.getInnerDiameterMm() == null ? pipe.getDiameterMm() : pipe.getInnerDiameterMm())
                        / units.diameterMm(),
                // EPANET refuses a roughness of 0.
                Math.max(1e-9, roughness),
                pipe.getMinorLoss(),
                pipe.isClosed() ? "CLOSED" : unlessClosed);
    }

    private void pump(Pump pump) {
        List<Object> fields = new ArrayList<>(List.of(pump, pump.getFrom(), pump.getTo()));
        if (pump.getCurve() != null) {
            fields.addAll(List.of("HEAD", pump.getCurve()));
        } else {
            fields.addAll(List.of("POWER", pump.getPowerKw() / units.powerKw()));
        }
        if (pump.getSpeed() != 1) {
            fields.addAll(List.of("SPEED", pump.getSpeed()));
        }
        if (pump.getPattern() != null) {
            fields.addAll(List.of("PATTERN", pump.getPattern()));
        }
        out.row(pump.getNote(), fields.toArray());
    }

    void writeDraws() {
        out.section("DEMANDS", "Junction Demand Pattern");
        demands.values().stream()
                .filter(rows -> !isInline(rows))
                .flatMap(List::stream)
                .forEach(demand -> out.row(
                        demand.getNote(),
                        demand.getNode(),
                        demand.getDemandLps() / units.flowLps(),
                        demand.getPattern()));
        out.section("EMITTERS", "Junction Coefficient");
        double emitterLps = units.emitterLps(export.run.getEmitterExponent());
        export.rows(WaterNode.class).stream()
                .filter(node -> node.getEmitterLps() != null && !sources.contains(node))
                .forEach(node -> out.row(null, node, node.getEmitterLps() / emitterLps));
        // Older versions know no such section, so it is written only where it is needed.
        List<WaterPipe> leaking = export.rows(WaterPipe.class).stream()
                .filter(pipe -> pipe.getLeakArea() + pipe.getLeakExpansion() > 0)
                .toList();
        if (!leaking.isEmpty()) {
            out.section("LEAKAGE", "Pipe Area Expansion");
            leaking.forEach(pipe -> out.row(
                    null, pipe, pipe.getLeakArea() * units.lengthM(), pipe.getLeakExpansion() * units.lengthM()));
        }
    }

    private String onMap(double metres) {
        return Numbers.significant(metres / export.run.getInpMapUnitM(), 13);
    }

    void writePlan() {
        out.section("COORDINATES", "Node X Y");
        export.rows(WaterNode.class).forEach(node -> out.row(null, node, onMap(node.getXM()), onMap(node.getYM())));
        out.section("VERTICES", "Link X Y");
        for (WaterLink link : export.links()) {
            if (link.getBends() != null) {
                link.getBends().points().forEach(point -> out.row(null, link, onMap(point.xM()), onMap(point.yM())));
            }
        }
    }
}
