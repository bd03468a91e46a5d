package org.hydraft.water.ui;

import java.util.List;
import java.util.OptionalDouble;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.model.project.Project;
import org.hydraft.ui.network.edit.NetworkRules;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.NetworkTypes;
import org.hydraft.water.model.network.Fire;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.WaterPackage.Literals;
import org.hydraft.water.model.network.WaterPipe;
import org.hydraft.water.model.network.Zone;

/** What drawing means for a water network. */
final class WaterRules implements NetworkRules {
    /** The free head for one storey, and what each further one adds (SNiP 2.04.02-84, 2.26). */
    private static final double ONE_STOREY_HEAD_M = 10;

    private static final double HEAD_PER_STOREY_M = 4;
    private static final String USUAL_MATERIAL = "plastic";
    private static final NetworkTypes TYPES = new NetworkTypes(
            List.of(Literals.WATER_NODE),
            List.of(Literals.WATER_PIPE, Literals.PUMP, Literals.CONTROL_VALVE),
            List.of(Literals.ZONE__OUTLINE),
            List.of(
                    Literals.STATION__NODE,
                    Literals.TOWER__NODE,
                    Literals.STORAGE_TANK__NODE,
                    Literals.FIRE__NODE,
                    Literals.ENTERPRISE__NODES,
                    Literals.DEMAND__NODE));

    @Override
    public NetworkTypes types() {
        return TYPES;
    }

    /** The size is not among them: left empty, it is Hydraft's to choose. */
    @Override
    public List<EStructuralFeature> inherited() {
        return List.of(
                Literals.WATER_PIPE__MATERIAL,
                Literals.WATER_PIPE__LAW,
                Literals.WATER_PIPE__ROUGHNESS,
                Literals.WATER_PIPE__AGEING_FACTOR);
    }

    @Override
    public void prepare(Element row, Project project) {
        Equipment.prepare(row, project);
        if (row instanceof WaterPipe pipe && pipe.getMaterial() == null) {
            pipe.setMaterial(USUAL_MATERIAL);
        } else if (row instanceof WaterNode node) {
            node.setRequiredHeadM(zoneHeadM(node, zones(project)).orElseGet(() -> lastHeadM(project)));
        } else if (row instanceof Fire fire) {
            List<Zone> zones = zones(project);
            zones.stream()
                    .filter(zone -> zones.size() == 1 || holds(zone, fire.getNode()))
                    .findFirst()
                    .ifPresent(fire::setZone);
        }
    }

    private static List<Zone> zones(Project project) {
        return Projects.rows(project, Zone.class);
    }

    private static boolean holds(Zone zone, WaterNode node) {
        return zone.getOutline() != null && Geometry.encloses(zone.getOutline().points(), PlanPoint.of(node));
    }

    private static OptionalDouble zoneHeadM(WaterNode node, List<Zone> zones) {
        return zones.stream()
                .filter(zone -> zone.getStoreys() != null && holds(zone, node))
                .mapToDouble(zone -> ONE_STOREY_HEAD_M + HEAD_PER_STOREY_M * (zone.getStoreys() - 1))
                .max();
    }

    private static double lastHeadM(Project project) {
        List<Element> nodes = NetworkTypes.rows(project, Literals.WATER_NODE);
        for (int i = nodes.size() - 1; i >= 0; i--) {
            Double headM = ((WaterNode) nodes.get(i)).getRequiredHeadM();
            if (headM != null) {
                return headM;
            }
        }
        return ONE_STOREY_HEAD_M;
    }

    /** Gives the nodes in some zones the head that their storeys need; on a border, that of the higher zone. */
    static void requireHeads(List<Element> chosen, Project project) {
        List<Zone> zones = zones(project);
        Projects.rows(project, WaterNode.class).stream()
                .filter(node -> chosen.stream().anyMatch(zone -> holds((Zone) zone, node)))
                .forEach(node -> zoneHeadM(node, zones).ifPresent(node::setRequiredHeadM));
    }

    /** A node on a pipe requires what its ends do, so one on a conduit never dictates. */
    @Override
    public void prepareBetween(Node node, Link<?> link) {
        if (node instanceof WaterNode middle && link instanceof WaterPipe pipe) {
            Double fromM = pipe.getFrom().getRequiredHeadM();
            Double toM = pipe.getTo().getRequiredHeadM();
            middle.setRequiredHeadM(fromM == null || toM == null ? null : Double.valueOf(Math.max(fromM, toM)));
        }
    }

    /** The conduit of a station is the half that still leaves it. */
    @Override
    public void split(Link<?> first, Link<?> second, double share, Project project) {
        Projects.rows(project, Station.class).stream()
                .filter(station -> station.getConduit() == first && station.getNode() == second.getTo())
                .forEach(station -> station.setConduit((WaterPipe) second));
    }

    @Override
    public void reversed(Link<?> link) {
        if (link instanceof WaterPipe pipe) {
            Zone left = pipe.getZoneLeft();
            pipe.setZoneLeft(pipe.getZoneRight());
            pipe.setZoneRight(left);
        }
    }
}
