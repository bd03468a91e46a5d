package org.hydraft.ui.network.edit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.GroundNode;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.ProjectPackage;
import org.hydraft.model.project.TerrainPoint;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.Plan;
import org.hydraft.ui.session.Edits;

/** Splits a link at a node, and merges two nodes, so that all that was said of them still holds. */
final class Junctions {
    final List<LinkFollower> followers = new ArrayList<>();

    private final Edits edits;
    private final Schema schema;
    private final NetworkRules rules;
    private final Ids ids;
    private final Project project;

    Junctions(Edits edits, Schema schema, NetworkRules rules, Ids ids) {
        this.edits = edits;
        this.schema = schema;
        this.rules = rules;
        this.ids = ids;
        this.project = edits.project();
    }

    /** Without a terrain, the new node gets the level that the ground has between the ends of the link. */
    void splitAtNew(Link<?> link, Node node) {
        if (node instanceof GroundNode middle
                && link.getFrom() instanceof GroundNode from
                && link.getTo() instanceof GroundNode to
                && from.getGroundM() != null
                && to.getGroundM() != null
                && Projects.rows(project, TerrainPoint.class).isEmpty()) {
            middle.setGroundM(
                    Geometry.toMm(from.getGroundM() + (to.getGroundM() - from.getGroundM()) * share(link, node)));
        }
        rules.prepareBetween(node, link);
        split(link, node);
    }

    private double share(Link<?> link, Node node) {
        Polyline course = new Polyline(rules.types().outlook().course(link));
        return Geometry.nearest(course.points(), rules.types().outlook().at(node))
                        .alongM()
                / course.lengthM();
    }

    /** Returns the second half; the link itself becomes the first. */
    Link<?> split(Link<?> link, Node node) {
        PlanPoint at = rules.types().outlook().at(node);
        List<PlanPoint> bends = NetworkEdits.bendsOf(link);
        int bendsBefore =
                Geometry.nearest(rules.types().outlook().course(link), at).segment();
        double share = share(link, node);
        boolean named = Ids.isByEnds(link);
        Link<?> second = EcoreUtil.copy(link);
        NetworkEdits.setEnds(second, node, link.getTo());
        NetworkEdits.setEnds(link, link.getFrom(), node);
        NetworkEdits.setBends(link, apartFrom(at, bends.subList(0, bendsBefore)));
        NetworkEdits.setBends(second, apartFrom(at, bends.subList(bendsBefore, bends.size())));
        Double lengthM = link.getLengthM();
        if (lengthM != null) {
            BigDecimal firstM = BigDecimal.valueOf(Geometry.toMm(lengthM * share));
            link.setLengthM(firstM.doubleValue());
            second.setLengthM(BigDecimal.valueOf(lengthM).subtract(firstM).doubleValue());
        }
        second.setId(ids.next(second));
        edits.add(second);
        for (Element namesake : namesakes(link)) {
            Element copy = EcoreUtil.copy(namesake);
            copy.setId(second.getId());
            edits.add(copy);
        }
        ids.renameByEnds(named ? List.of(link) : List.of());
        rules.split(link, second, share, project);
        followers.forEach(follower -> follower.split(link, second, project));
        return second;
    }

    private static List<PlanPoint> apartFrom(PlanPoint node, List<PlanPoint> bends) {
        return bends.stream()
                .filter(bend -> bend.distanceM(node) > NetworkEdits.TOUCH_M)
                .toList();
    }

    /** The rows of other tables that add to a row by having its id. */
    private List<Element> namesakes(Element row) {
        Optional<String> own = Optional.of(TableSchema.of(row.eClass()).name());
        return schema.tables().stream()
                .filter(table -> table.idOf().equals(own))
                .flatMap(table -> Projects.rows(project, table.name()).stream())
                .filter(other -> Objects.equals(other.getId(), row.getId()))
                .toList();
    }

    /** All that referred to one node refers to the other, and the links between the two go. */
    void merge(Node gone, Node kept) {
        List<Link<?>> links = linksAt(gone);
        edits.delete(
                links.stream().filter(link -> NetworkEdits.ends(link, kept)).toList());
        List<Link<?>> named = links.stream()
                .filter(link -> !NetworkEdits.ends(link, kept) && Ids.isByEnds(link))
                .toList();
        for (EStructuralFeature.Setting use : EcoreUtil.UsageCrossReferencer.find(gone, project)) {
            redirect(use.getEObject(), use.getEStructuralFeature(), gone, kept);
        }
        fillIn(gone, kept);
        Set<EClass> described = namesakes(kept).stream().map(Element::eClass).collect(Collectors.toSet());
        if (gone.eClass() == kept.eClass()) {
            namesakes(gone).stream()
                    .filter(row -> !described.contains(row.eClass()))
                    .forEach(row -> row.setId(kept.getId()));
        }
        edits.delete(List.of(gone));
        List<Link<?>> left = removeTwins(
                links.stream().filter(link -> link.eContainer() != null).toList());
        ids.renameByEnds(named.stream().filter(left::contains).toList());
    }

    List<Link<?>> linksAt(Node node) {
        return rules.types().linksOf(project).stream()
                .filter(link -> NetworkEdits.ends(link, node))
                .toList();
    }

    /** Deletes those of some links that lie exactly on another, where they would double it unseen. Returns the rest. */
    List<Link<?>> removeTwins(List<Link<?>> links) {
        List<Link<?>> others = rules.types().linksOf(project).stream()
                .filter(link -> !links.contains(link))
                .toList();
        List<Link<?>> twins = links.stream()
                .filter(link -> others.stream().anyMatch(other -> areTwins(link, other) && rules.areAlike(link, other)))
                .toList();
        if (!twins.isEmpty()) {
            edits.delete(twins);
        }
        return links.stream().filter(link -> !twins.contains(link)).toList();
    }

    private static boolean areTwins(Link<?> one, Link<?> other) {
        return one.eClass() == other.eClass()
                && Plan.isPlaced(one.getFrom())
                && Plan.isPlaced(one.getTo())
                && NetworkEdits.ends(other, one.getFrom())
                && NetworkEdits.ends(other, one.getTo())
                && bendsOn(one, other)
                && bendsOn(other, one);
    }

    private static boolean bendsOn(Link<?> link, Link<?> other) {
        return NetworkEdits.bendsOf(link).stream()
                .allMatch(bend -> Geometry.distanceM(Polyline.of(other).points(), bend) <= NetworkEdits.TOUCH_M);
    }

    /** The ground level is not taken over, as it is that of another place. */
    private static void fillIn(Node gone, Node kept) {
        for (EAttribute attribute : gone.eClass().getEAllAttributes()) {
            if (attribute != ProjectPackage.Literals.GROUND_NODE__GROUND_M
                    && kept.eClass().getEAllAttributes().contains(attribute)
                    && gone.eIsSet(attribute)
                    && !kept.eIsSet(attribute)) {
                kept.eSet(attribute, gone.eGet(attribute));
            }
        }
    }

    static void redirect(EObject user, EStructuralFeature reference, Node from, Node to) {
        if (user.eGet(reference) instanceof List<?> many) {
            user.eSet(
                    reference,
                    many.stream()
                            .map(item -> item == from ? to : item)
                            .distinct()
                            .toList());
        } else {
            user.eSet(reference, to);
        }
    }
}
