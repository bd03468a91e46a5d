package org.hydraft.ui.network.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.ProjectPackage;
import org.hydraft.ui.network.plan.Geometry;

/** Takes out a node between two links and makes one link of them, where nothing is lost by it. */
final class Joining {
    private static final Messages TEXTS = Messages.of(Joining.class);
    /** What two halves of one link may differ in. */
    private static final Set<EStructuralFeature> OWN = Set.of(
            ProjectPackage.Literals.ELEMENT__ID,
            ProjectPackage.Literals.LINK__FROM,
            ProjectPackage.Literals.LINK__TO,
            ProjectPackage.Literals.LINK__LENGTH_M,
            ProjectPackage.Literals.LINK__BENDS);

    private Joining() {}

    /** @throws Refusal unless the links are alike, and nothing else refers to the node or to the second link */
    static void check(Link<?> first, Node node, Link<?> second, Project project) {
        if (first.eClass() != second.eClass() || first.getFrom() == second.getTo()) {
            throw refusal(node, TEXTS.text("notOneLine"));
        }
        List<Text> differing = TableSchema.of(first.eClass()).columns().stream()
                .filter(column ->
                        !OWN.contains(column.feature()) && !column.text(first).equals(column.text(second)))
                .map(Column::label)
                .toList();
        if (!differing.isEmpty()) {
            throw refusal(node, TEXTS.text("unlike", differing));
        }
        List<Text> users = EcoreUtil.UsageCrossReferencer.findAll(List.of(node, second), project).values().stream()
                .flatMap(Collection::stream)
                .map(EStructuralFeature.Setting::getEObject)
                .filter(user -> user != first && user != second && user instanceof Element)
                .map(user -> Text.join(
                        ": ",
                        List.of(
                                TableSchema.of(user.eClass()).label(),
                                Text.of(ElementRef.of((Element) user).id()))))
                .toList();
        if (!users.isEmpty()) {
            throw refusal(node, TEXTS.text("inUse", users));
        }
    }

    static Refusal notBetweenTwo(Node node) {
        return refusal(node, TEXTS.text("notOneLine"));
    }

    private static Refusal refusal(Node node, Text reason) {
        return Refusal.badInput(Fault.of(node, "", reason));
    }

    /** The first link runs on along the second. The node stays as a bend, unless the course is straight there. */
    static void extend(Link<?> first, Link<?> second) {
        List<PlanPoint> before = Polyline.of(first).points();
        List<PlanPoint> after = Polyline.of(second).points();
        if (first.getLengthM() != null || second.getLengthM() != null) {
            first.setLengthM(Geometry.toMm(lengthM(first) + lengthM(second)));
        }
        List<PlanPoint> bends = new ArrayList<>(NetworkEdits.bendsOf(first));
        if (Geometry.distanceM(List.of(before.get(before.size() - 2), after.get(1)), after.get(0))
                > NetworkEdits.TOUCH_M) {
            bends.add(after.get(0));
        }
        bends.addAll(NetworkEdits.bendsOf(second));
        NetworkEdits.setBends(first, bends);
        NetworkEdits.setEnds(first, first.getFrom(), second.getTo());
    }

    private static double lengthM(Link<?> link) {
        return Objects.requireNonNullElse(link.getLengthM(), Polyline.of(link).lengthM());
    }
}
