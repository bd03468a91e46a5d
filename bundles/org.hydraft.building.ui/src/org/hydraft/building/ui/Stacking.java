package org.hydraft.building.ui;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.building.model.Storeys;
import org.hydraft.building.model.systems.Building;
import org.hydraft.building.model.systems.BuildingFactory;
import org.hydraft.building.model.systems.BuildingPackage;
import org.hydraft.building.model.systems.IndoorNode;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.Storey;
import org.hydraft.building.ui.Viewpoint.Level;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.ui.network.edit.NetworkEdits;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.NetworkTypes;
import org.hydraft.ui.session.Edits;

/** Edits that go through the storeys of a building: the storeys themselves, risers, and copies of a typical storey. */
final class Stacking {
    private Stacking() {}

    /** Numbered from 1 at elevation 0, with the basement as 0. In a building that has some, they go on top. */
    static void addStoreys(Edits edits, Optional<Building> building, int count, double heightM, boolean basement) {
        List<Storey> all = Projects.rows(edits.project(), Storey.class);
        Storeys present = Storeys.of(all, building.isPresent() ? building.get() : edits.project());
        Set<String> taken = all.stream().map(Element::getId).collect(Collectors.toCollection(HashSet::new));
        long below =
                present.all().stream().filter(storey -> storey.getLevelM() >= 0).count();
        for (int i = basement && present.all().isEmpty() ? -1 : 0; i < count; i++) {
            Storey storey = BuildingFactory.eINSTANCE.createStorey();
            String id = building.map(known -> known.getId() + "/").orElse("") + (below + i + 1);
            storey.setId(taken.add(id) ? id : null);
            building.ifPresent(storey::setBuilding);
            storey.setLevelM(Geometry.toMm(present.topM().orElse(0) + i * heightM));
            storey.setHeightM(heightM);
            edits.add(storey);
        }
    }

    /** Through a node on each storey from the lowest to the highest, with a pipe for each system that points as its water runs. */
    static void riser(Fitter fitter, IndoorNode node, Level lowest, Level highest, List<Optional<PipeSystem>> systems) {
        List<Storey> storeys = lowest.storeys().all();
        double floorM = storeys.get(lowest.storeys().indexOf(node)).getLevelM();
        List<IndoorNode> column = storeys.subList(lowest.index(), highest.index() + 1).stream()
                .map(storey -> fitter.nodeOver(node, storey.getLevelM() - floorM))
                .toList();
        for (Optional<PipeSystem> system : systems) {
            boolean falls = system.filter(Directions::runsBack).isPresent();
            for (int i = 1; i < column.size(); i++) {
                fitter.lay(fitter.sample(system), column.get(falls ? i : i - 1), column.get(falls ? i - 1 : i));
            }
        }
    }

    /** Copies a storey to each above it up to the last, with what stands at its nodes. The risers that come up to it go on. */
    static void repeat(Fitter fitter, Level typical, Level last) {
        List<IndoorNode> nodes = fitter.nodes().stream().filter(typical::holds).toList();
        List<Link<?>> links = fitter.links();
        Predicate<Node> isOnIt = node -> typical.holds((IndoorNode) node);
        double lastRiseM = 0;
        for (Storey storey : typical.storeys().all().subList(typical.index() + 1, last.index() + 1)) {
            double riseM = storey.getLevelM() - typical.floorM();
            nodes.forEach(node -> copyOnto(fitter.edits(), node, fitter.nodeOver(node, riseM)));
            for (Link<?> link : links) {
                IndoorNode from = (IndoorNode) link.getFrom();
                IndoorNode to = (IndoorNode) link.getTo();
                if (isOnIt.test(from) && isOnIt.test(to)) {
                    fitter.lay(link, fitter.nodeOver(from, riseM), fitter.nodeOver(to, riseM));
                } else if (comesUp(link, typical)) {
                    extend(fitter, link, nodes, lastRiseM, riseM);
                }
            }
            lastRiseM = riseM;
        }
    }

    private static IndoorNode upper(Link<?> link) {
        IndoorNode from = (IndoorNode) link.getFrom();
        IndoorNode to = (IndoorNode) link.getTo();
        return from.getElevationM() > to.getElevationM() ? from : to;
    }

    private static boolean comesUp(Link<?> link, Level level) {
        return level.holds(upper(link))
                && PlanPoint.of(link.getFrom()).distanceM(PlanPoint.of(link.getTo())) <= NetworkEdits.TOUCH_M;
    }

    /** From the highest node of its system over that point on the storey below. */
    private static void extend(Fitter fitter, Link<?> riser, List<IndoorNode> typical, double lastRiseM, double riseM) {
        IndoorNode entry = upper(riser);
        IndoorNode top = fitter.links().stream()
                .filter(link -> Fitter.systemOf(link).equals(Fitter.systemOf(riser)))
                .map(Stacking::upper)
                .filter(node -> PlanPoint.of(node).distanceM(PlanPoint.of(entry)) <= NetworkEdits.TOUCH_M
                        && typical.contains(node))
                .max(Comparator.comparingDouble(IndoorNode::getElevationM))
                .orElse(entry);
        Link<?> like = EcoreUtil.copy(riser);
        like.setLengthM(null);
        IndoorNode below = fitter.nodeOver(top, lastRiseM);
        IndoorNode above = fitter.nodeOver(entry, riseM);
        fitter.lay(like, riser.getTo() == entry ? below : above, riser.getTo() == entry ? above : below);
    }

    private static void copyOnto(Edits edits, IndoorNode node, IndoorNode copy) {
        node.eClass().getEStructuralFeatures().stream()
                .filter(node::eIsSet)
                .forEach(feature -> copy.eSet(feature, node.eGet(feature)));
        for (EReference standing :
                List.of(BuildingPackage.Literals.HOSE_REEL__NODE, BuildingPackage.Literals.EQUIPMENT__NODE)) {
            List<Element> rows = List.copyOf(NetworkTypes.rows(edits.project(), standing.getEContainingClass()));
            if (rows.stream().noneMatch(row -> row.eGet(standing) == copy)) {
                for (Element row : rows.stream()
                        .filter(each -> each.eGet(standing) == node)
                        .toList()) {
                    Element twin = EcoreUtil.copy(row);
                    twin.setId(null);
                    twin.eSet(standing, copy);
                    edits.add(twin);
                }
            }
        }
    }
}
