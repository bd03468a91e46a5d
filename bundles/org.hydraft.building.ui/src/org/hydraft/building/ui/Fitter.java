package org.hydraft.building.ui;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.building.model.systems.Building;
import org.hydraft.building.model.systems.IndoorNode;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.model.project.ProjectPackage;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.NetworkTypes;
import org.hydraft.ui.session.Edits;

/** Adds many nodes and pipes in one edit. It never doubles one that is there, so any command can be repeated. */
final class Fitter {
    private final Edits edits;
    private final NetworkTypes types;
    private final Map<List<Object>, IndoorNode> nodes = new HashMap<>();
    private final Set<List<Object>> joined = new HashSet<>();
    private final Set<String> linkIds = new HashSet<>();
    private long nextNumber;

    Fitter(Edits edits, NetworkTypes types) {
        this.edits = edits;
        this.types = types;
        nodes().forEach(node -> nodes.putIfAbsent(placeOf(node), node));
        links().forEach(link -> joined.add(endsOf(link)));
        types.linksOf(edits.project()).forEach(link -> linkIds.add(link.getId()));
        nextNumber = Long.parseLong(edits.freeId(TableSchema.of(types.nodes().get(0))));
    }

    Edits edits() {
        return edits;
    }

    List<IndoorNode> nodes() {
        return types.nodesOf(edits.project()).stream()
                .map(IndoorNode.class::cast)
                .toList();
    }

    /** Those that have both their ends. */
    List<Link<?>> links() {
        return types.linksOf(edits.project()).stream()
                .filter(link -> link.getFrom() != null && link.getTo() != null)
                .toList();
    }

    static Optional<PipeSystem> systemOf(Link<?> link) {
        return link instanceof PlumbingPipe pipe ? Optional.of(pipe.getSystem()) : Optional.empty();
    }

    private static List<Object> placeOf(IndoorNode node) {
        return List.of(
                Optional.ofNullable(node.getBuilding()),
                Geometry.toMm(PlanPoint.of(node)),
                Geometry.toMm(node.getElevationM()));
    }

    private static List<Object> endsOf(Link<?> link) {
        return List.of(Set.copyOf(List.of(link.getFrom(), link.getTo())), systemOf(link));
    }

    /** The node that is there, else a new and bare one. */
    IndoorNode nodeAt(Optional<Building> building, PlanPoint point, double elevationM) {
        IndoorNode node = (IndoorNode) EcoreUtil.create(types.nodes().get(0));
        building.ifPresent(node::setBuilding);
        node.setXM(Geometry.toMm(point.xM()));
        node.setYM(Geometry.toMm(point.yM()));
        node.setElevationM(Geometry.toMm(elevationM));
        return nodes.computeIfAbsent(placeOf(node), place -> {
            node.setId(Long.toString(nextNumber++));
            return edits.add(node);
        });
    }

    IndoorNode nodeOver(IndoorNode node, double riseM) {
        return nodeAt(Optional.ofNullable(node.getBuilding()), PlanPoint.of(node), node.getElevationM() + riseM);
    }

    /** A pipe that is in no project, to lay others like. */
    Link<?> sample(Optional<PipeSystem> system) {
        Link<?> link = (Link<?>) EcoreUtil.create(types.links().get(0));
        system.ifPresent(known -> ((PlumbingPipe) link).setSystem(known));
        return link;
    }

    /** Lays a copy of a pipe between two nodes, unless one of its system joins them. */
    void lay(Link<?> like, Node from, Node to) {
        Link<?> link = EcoreUtil.copy(like);
        link.eSet(ProjectPackage.Literals.LINK__FROM, from);
        link.eSet(ProjectPackage.Literals.LINK__TO, to);
        if (from != to && joined.add(endsOf(link))) {
            link.setId(freeId(link, linkIds));
            edits.add(link);
        }
    }

    /** Named after its ends, as the kit names links. The id is added to those taken. */
    static String freeId(Link<?> link, Set<String> taken) {
        String wanted = link.getFrom().getId() + "-" + link.getTo().getId();
        String id = wanted;
        for (int count = 2; !taken.add(id); count++) {
            id = wanted + "/" + count;
        }
        return id;
    }
}
