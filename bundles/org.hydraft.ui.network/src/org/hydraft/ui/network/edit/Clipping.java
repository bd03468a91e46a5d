package org.hydraft.ui.network.edit;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Node;
import org.hydraft.model.project.Project;
import org.hydraft.ui.network.plan.Marker;
import org.hydraft.ui.network.plan.NetworkTypes;
import org.hydraft.ui.network.plan.Plan;
import org.hydraft.ui.network.plan.Trace;

/** A part of a network as it was when it was copied. It can be pasted many times, and into another project. */
public final class Clipping {
    private final List<Element> rows;
    private final List<List<PlanPoint>> traces;

    private Clipping(List<Element> rows, List<List<PlanPoint>> traces) {
        this.rows = rows;
        this.traces = traces;
    }

    /** Links bring their ends, and nodes what stands at them, unless a project can have only so many of that. */
    public static Optional<Clipping> of(Collection<Element> selected, Plan plan) {
        List<Element> drawn = selected.stream()
                .filter(element -> plan.trace(element).isPresent())
                .toList();
        Set<Node> nodes = NetworkEdits.nodesOf(drawn);
        Set<Element> taken = new LinkedHashSet<>(nodes);
        taken.addAll(drawn);
        List<List<PlanPoint>> traces = taken.stream()
                .flatMap(element -> plan.trace(element).stream())
                .map(Trace::points)
                .toList();
        plan.markers()
                .collect(Collectors.groupingBy(
                        Marker::element, LinkedHashMap::new, Collectors.mapping(Marker::node, Collectors.toList())))
                .forEach((row, at) -> {
                    if (at.size() == 1 && nodes.containsAll(at) && isRepeatable(row)) {
                        taken.add(row);
                    }
                });
        return taken.isEmpty()
                ? Optional.empty()
                : Optional.of(new Clipping(List.copyOf(EcoreUtil.copyAll(taken)), traces));
    }

    private static boolean isRepeatable(Element row) {
        return TableSchema.of(row.eClass()).maxRows() == Integer.MAX_VALUE;
    }

    /** Whether it is a part of a network of these types. */
    public boolean fits(NetworkTypes types) {
        EClass first = rows.get(0).eClass();
        return types.nodes().contains(first) || types.outlineOf(first).isPresent();
    }

    /** The point that the pointer holds it by: its first node. */
    public PlanPoint base() {
        return traces.get(0).get(0);
    }

    public List<List<PlanPoint>> traces() {
        return traces;
    }

    /** Nodes come first. References to rows that the project does not have are emptied. */
    List<Element> copiesFor(Project project) {
        List<Element> copies = List.copyOf(EcoreUtil.copyAll(rows));
        Set<Object> own = new HashSet<>(copies);
        Predicate<Object> isKnown =
                target -> own.contains(target) || target instanceof EObject row && EcoreUtil.isAncestor(project, row);
        for (Element copy : copies) {
            for (EReference reference : copy.eClass().getEAllReferences()) {
                if (reference.isContainment() || !copy.eIsSet(reference)) {
                    continue;
                }
                if (copy.eGet(reference) instanceof List<?> many) {
                    many.removeIf(isKnown.negate());
                } else if (!isKnown.test(copy.eGet(reference))) {
                    copy.eUnset(reference);
                }
            }
        }
        return copies;
    }
}
