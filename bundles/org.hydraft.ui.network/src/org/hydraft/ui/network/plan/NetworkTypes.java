package org.hydraft.ui.network.plan;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.model.project.Project;

/**
 * The parts of a metamodel that make up one network.
 *
 * @param nodes classes of nodes; the first is made on the way when links are drawn
 * @param links classes of links
 * @param outlines the polyline attributes of rows that are drawn as areas, or as open lines
 * @param markers the references by which rows stand at nodes, where they are drawn as symbols
 * @param cornerRows the areas that have a row for each corner
 */
public record NetworkTypes(
        List<EClass> nodes,
        List<EClass> links,
        List<EAttribute> outlines,
        List<EReference> markers,
        List<CornerRows> cornerRows,
        Outlook outlook) {
    public NetworkTypes(
            List<EClass> nodes,
            List<EClass> links,
            List<EAttribute> outlines,
            List<EReference> markers,
            List<CornerRows> cornerRows) {
        this(nodes, links, outlines, markers, cornerRows, Outlook.FROM_ABOVE);
    }

    public NetworkTypes(List<EClass> nodes, List<EClass> links, List<EAttribute> outlines, List<EReference> markers) {
        this(nodes, links, outlines, markers, List.of());
    }

    public Optional<CornerRows> cornerRowsOf(EClass type) {
        return cornerRows.stream().filter(rows -> rows.type() == type).findFirst();
    }

    /** Some elements, with all the rows of the areas that they stand for. */
    public List<Element> withCorners(List<Element> elements, Project project) {
        return elements.stream()
                .<Element>flatMap(element -> cornerRowsOf(element.eClass())
                        .<List<? extends Element>>map(rows -> rows.rowsWith(element, project))
                        .orElse(List.of(element))
                        .stream())
                .toList();
    }

    public Optional<EAttribute> outlineOf(EClass type) {
        return outlines.stream()
                .filter(outline -> outline.getEContainingClass() == type)
                .findFirst();
    }

    /** Whether it is drawn as an open line and not as an area, which its annotation {@code open} says. */
    public static boolean isOpen(EAttribute outline) {
        return Boolean.parseBoolean(EcoreUtil.getAnnotation(outline, "hydraft", "open"));
    }

    public Optional<EReference> markerOf(EClass type) {
        return markers.stream()
                .filter(marker -> marker.getEContainingClass() == type)
                .findFirst();
    }

    /** The nodes that have a place and are in view. */
    public List<Node> shownNodesOf(Project project) {
        return nodesOf(project).stream()
                .filter(node -> Plan.isPlaced(node) && outlook.shows(node))
                .toList();
    }

    /** The links that have both their ends and are in view. */
    public List<Link<?>> shownLinksOf(Project project) {
        return linksOf(project).stream()
                .filter(link -> Plan.isPlaced(link.getFrom()) && Plan.isPlaced(link.getTo()) && outlook.shows(link))
                .toList();
    }

    public List<Node> nodesOf(Project project) {
        return rows(project, nodes).map(Node.class::cast).toList();
    }

    public List<Link<?>> linksOf(Project project) {
        return rows(project, links).<Link<?>>map(row -> (Link<?>) row).toList();
    }

    /** The nodes that a row stands at by one of the markers' references. */
    public static List<Node> standsAt(Element row, EReference marker) {
        Object value = row.eGet(marker);
        Stream<?> targets = value instanceof List<?> many ? many.stream() : Stream.ofNullable(value);
        return targets.map(Node.class::cast).toList();
    }

    public static List<Element> rows(Project project, EClass type) {
        return Projects.rows(project, TableSchema.of(type).name());
    }

    private static Stream<Element> rows(Project project, List<EClass> types) {
        return types.stream().flatMap(type -> rows(project, type).stream());
    }
}
