package org.hydraft.ui.network.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.basemap.Tracing;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.model.project.Project;
import org.hydraft.model.project.ProjectPackage;
import org.hydraft.model.project.SpatialNode;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.Marker;
import org.hydraft.ui.network.plan.NetworkTypes;
import org.hydraft.ui.network.plan.Outlook;
import org.hydraft.ui.network.plan.Plan;
import org.hydraft.ui.network.plan.Snap;
import org.hydraft.ui.network.plan.Snapper;
import org.hydraft.ui.network.plan.SpatialIndex;
import org.hydraft.ui.session.Edits;

/** Draws and reshapes a network. One is made for each edit, and used inside it. */
public final class NetworkEdits {
    /** Drawn points are rounded to a millimetre, so one this near to a node or a link lies on it. */
    public static final double TOUCH_M = 0.002;

    private final Edits edits;
    private final NetworkRules rules;
    private final NetworkTypes types;
    private final Outlook outlook;
    private final Project project;
    private final Ids ids;
    private final Junctions junctions;

    public NetworkEdits(Edits edits, Schema schema, NetworkRules rules) {
        this.edits = edits;
        this.rules = rules;
        this.types = rules.types();
        this.outlook = types.outlook();
        this.project = edits.project();
        this.ids = new Ids(edits, types);
        this.junctions = new Junctions(edits, schema, rules, ids);
    }

    /** Tells those too of each link that is cut or turned. */
    public NetworkEdits followedBy(List<? extends LinkFollower> followers) {
        junctions.followers.addAll(followers);
        return this;
    }

    public Node addNode(EClass type, PlanPoint point) {
        Node node = (Node) EcoreUtil.create(type);
        outlook.place(node, point);
        return add(node);
    }

    /** The node at a point: the one that is there, else a new one, which splits the link that it lies on. */
    public Node nodeAt(Snap snap, EClass type) {
        Optional<Element> held = snap.element().filter(element -> EcoreUtil.isAncestor(project, element));
        Optional<Node> there = held.filter(Node.class::isInstance)
                .map(Node.class::cast)
                .or(() -> types.shownNodesOf(project).stream()
                        .filter(node -> outlook.at(node).distanceM(snap.point()) <= TOUCH_M)
                        .findFirst());
        if (there.isPresent()) {
            return there.get();
        }
        Optional<Link<?>> under = linkAt(snap, link -> true);
        Node node = addNode(type, snap.point());
        under.ifPresent(link -> junctions.splitAtNew(link, node));
        return node;
    }

    public Node nodeAt(Snap snap) {
        return nodeAt(snap, types.nodes().get(0));
    }

    /** The link that was snapped to, or the half of it that lies there now. */
    private Optional<Link<?>> linkAt(Snap snap, Predicate<Link<?>> wanted) {
        if (snap.kind() != Snap.Kind.LINK) {
            return Optional.empty();
        }
        return types.shownLinksOf(project).stream()
                .filter(wanted)
                .filter(link -> Geometry.distanceM(outlook.course(link), snap.point()) <= TOUCH_M)
                .min(Comparator.comparing(link -> !snap.element().equals(Optional.of(link))));
    }

    /**
     * Joins two points, with a node at each. The line is also joined to each node that it runs through, and is not drawn
     * where a link already lies: either would look the same on the plan, and calculate otherwise.
     *
     * @return the links that were made
     */
    public List<Link<?>> draw(EClass type, Snap start, List<PlanPoint> bends, Snap end) {
        if (start.point().distanceM(end.point()) <= TOUCH_M) {
            return List.of();
        }
        Node from = nodeAt(start);
        Node to = nodeAt(end);
        List<Link<?>> earlier = types.linksOf(project);
        Optional<Element> continued = earlier.stream()
                .filter(link -> link.eClass() == type && (ends(link, from) || ends(link, to)))
                .map(Element.class::cast)
                .reduce((first, later) -> later);
        Link<?> whole = addLink(type, from, bends, to, continued);
        List<PlanPoint> course = outlook.course(whole);
        List<Node> passed = types.shownNodesOf(project).stream()
                .filter(node -> outlook.isPlan() && Geometry.distanceM(course, outlook.at(node)) <= TOUCH_M)
                .filter(node ->
                        Stream.of(start, end).allMatch(stop -> stop.point().distanceM(outlook.at(node)) > TOUCH_M))
                .sorted(Comparator.comparingDouble(
                        node -> Geometry.nearest(course, outlook.at(node)).alongM()))
                .toList();
        List<Link<?>> made = new ArrayList<>(List.of(whole));
        passed.forEach(node -> made.add(junctions.split(made.get(made.size() - 1), node)));
        return junctions.removeTwins(made);
    }

    /** @param like the link whose values it takes over; empty for the last one of its table */
    Link<?> addLink(EClass type, Node from, List<PlanPoint> bends, Node to, Optional<Element> like) {
        Link<?> link = (Link<?>) EcoreUtil.create(type);
        setEnds(link, from, to);
        setBends(link, bends);
        List<Element> rows = NetworkTypes.rows(project, type);
        like.or(() -> rows.isEmpty() ? Optional.empty() : Optional.of(rows.get(rows.size() - 1)))
                .ifPresent(model -> rules.inherited().stream()
                        .filter(feature -> type.getEAllStructuralFeatures().contains(feature) && model.eIsSet(feature))
                        .forEach(feature -> link.eSet(feature, model.eGet(feature))));
        return add(link);
    }

    /** Makes links of drawn lines, joined to each other and to the network where they come within a tolerance. */
    public List<Link<?>> trace(EClass type, List<Polyline> lines, double toleranceM) {
        List<Node> nodes = new ArrayList<>(types.shownNodesOf(project));
        Tracing tracing = Tracing.of(lines, nodes.stream().map(outlook::at).toList(), toleranceM);
        Plan before = new Plan(project, types);
        Snapper onLinks =
                new Snapper(before, area -> List.of(), Math.max(toleranceM, TOUCH_M), 0, Link.class::isInstance);
        for (PlanPoint point :
                tracing.nodes().subList(nodes.size(), tracing.nodes().size())) {
            Snap snap = onLinks.snap(point);
            nodes.add(
                    snap.kind() == Snap.Kind.LINK
                            ? nodeAt(snap)
                            : addNode(types.nodes().get(0), snap.point()));
        }
        Map<Set<Element>, List<Link<?>>> existing = types.shownLinksOf(project).stream()
                .collect(Collectors.groupingBy(link -> Set.copyOf(List.of(link.getFrom(), link.getTo()))));
        List<Link<?>> made = new ArrayList<>();
        for (Tracing.Run run : tracing.runs()) {
            Node from = nodes.get(run.from());
            Node to = nodes.get(run.to());
            List<PlanPoint> bends = run.bends().stream().map(Geometry::toMm).toList();
            List<PlanPoint> probes =
                    bends.isEmpty() ? List.of(Geometry.between(PlanPoint.of(from), PlanPoint.of(to), 0.5)) : bends;
            boolean isThere = from == to
                    || existing.getOrDefault(Set.of(from, to), List.of()).stream()
                            .anyMatch(link -> probes.stream()
                                    .allMatch(probe ->
                                            Geometry.distanceM(outlook.course(link), probe) <= onLinks.reachM()));
            if (!isThere) {
                made.add(addLink(type, from, bends, to, Optional.empty()));
            }
        }
        return made;
    }

    public Element addArea(EClass type, List<PlanPoint> corners) {
        return types.cornerRowsOf(type)
                .map(rows -> rows.add(corners, edits))
                .orElseGet(() -> addArea(types.outlineOf(type).orElseThrow(), corners));
    }

    public Element addArea(EAttribute outline, List<PlanPoint> corners) {
        Element area = (Element) EcoreUtil.create(outline.getEContainingClass());
        area.eSet(outline, new Polyline(corners));
        return add(area);
    }

    /** Puts a new row at a node. Where the table is full, as with the one tower of a town, its last row moves there. */
    public Element addMarker(EReference reference, Node node) {
        EClass type = reference.getEContainingClass();
        List<Element> rows = NetworkTypes.rows(project, type);
        boolean full = rows.size() >= TableSchema.of(type).maxRows();
        Element row = full ? rows.get(rows.size() - 1) : (Element) EcoreUtil.create(type);
        row.eSet(reference, reference.isMany() ? List.of(node) : node);
        return full ? row : add(row);
    }

    public void moveMarker(Marker marker, Node target) {
        types.markerOf(marker.element().eClass())
                .ifPresent(reference -> Junctions.redirect(marker.element(), reference, marker.node(), target));
    }

    private <T extends Element> T add(T row) {
        row.setId(ids.next(row));
        edits.add(row);
        rules.prepare(row, project);
        return row;
    }

    /** Moves one node. On another node it merges into that one, which is returned; on a link it splits the link. */
    public Node drop(Node node, Snap snap) {
        if (snap.element().orElse(node) instanceof Node other && other != node) {
            junctions.merge(node, other);
            return other;
        }
        List<Link<?>> own = junctions.linksAt(node);
        Optional<Link<?>> under = linkAt(snap, link -> !ends(link, node));
        outlook.place(node, snap.point());
        under.ifPresent(link -> junctions.split(link, node));
        junctions.removeTwins(own);
        return node;
    }

    /** Merges each of some nodes that has come to lie on another into that one. */
    private void joinToRest(Set<Node> nodes) {
        SpatialIndex<Node> rest = new SpatialIndex<>(
                types.shownNodesOf(project).stream()
                        .filter(node -> outlook.isPlan() && !nodes.contains(node))
                        .toList(),
                node -> Geometry.around(outlook.at(node), 0));
        for (Node node : nodes) {
            rest.within(Geometry.around(outlook.at(node), TOUCH_M)).stream()
                    .filter(other -> areLevel(node, other))
                    .findFirst()
                    .ifPresent(other -> junctions.merge(node, other));
        }
    }

    /** Moves nodes, areas, and links with their ends. The links to the rest stretch, and nodes that meet merge. */
    public void move(Collection<Element> elements, double dxM, double dyM) {
        Set<Node> nodes = nodesOf(elements);
        // All the places first, since an outlook may move one node along with another.
        Map<Node, PlanPoint> places = new LinkedHashMap<>();
        nodes.forEach(node -> places.put(node, Geometry.shifted(outlook.at(node), dxM, dyM)));
        places.forEach(outlook::place);
        types.linksOf(project).stream()
                .filter(link -> nodes.contains(link.getFrom()) && nodes.contains(link.getTo()))
                .forEach(link -> setBends(link, Geometry.shifted(bendsOf(link), dxM, outlook.isPlan() ? dyM : 0)));
        elements.forEach(element -> shiftOutline(element, dxM, dyM));
        joinToRest(nodes);
    }

    private void shiftOutline(Element element, double dxM, double dyM) {
        types.cornerRowsOf(element.eClass())
                .ifPresent(rows -> Optional.ofNullable(rows.areas(project).get(element))
                        .ifPresent(corners -> rows.reshape(element, Geometry.shifted(corners, dxM, dyM), edits)));
        types.outlineOf(element.eClass()).ifPresent(outline -> {
            if (element.eGet(outline) instanceof Polyline corners) {
                element.eSet(outline, new Polyline(Geometry.shifted(corners.points(), dxM, dyM)));
            }
        });
    }

    /** The nodes among some elements, and the ends of the links among them. */
    public static Set<Node> nodesOf(Collection<Element> elements) {
        return elements.stream()
                .<Element>flatMap(element ->
                        element instanceof Link<?> link ? Stream.of(link.getFrom(), link.getTo()) : Stream.of(element))
                .filter(element -> element instanceof Node node && Plan.isPlaced(node))
                .map(Node.class::cast)
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** Gives a link its course, of which the ends are ignored, or an area its closed outline. */
    public void reshape(Element element, List<PlanPoint> trace) {
        if (element instanceof Link<?> link) {
            setBends(link, trace.subList(1, trace.size() - 1));
        }
        types.cornerRowsOf(element.eClass())
                .ifPresent(rows -> rows.reshape(element, trace.subList(0, trace.size() - 1), edits));
        types.outlineOf(element.eClass())
                .ifPresent(outline -> element.eSet(
                        outline,
                        new Polyline(NetworkTypes.isOpen(outline) ? trace : trace.subList(0, trace.size() - 1))));
    }

    /** Swaps the ends of links, and so the sign of their flows. */
    public void reverse(List<Link<?>> links) {
        List<Link<?>> named = links.stream().filter(Ids::isByEnds).toList();
        for (Link<?> link : links) {
            List<PlanPoint> bends = new ArrayList<>(bendsOf(link));
            Collections.reverse(bends);
            setBends(link, bends);
            setEnds(link, link.getTo(), link.getFrom());
            rules.reversed(link);
            junctions.followers.forEach(follower -> follower.reversed(link, project));
        }
        ids.renameByEnds(named);
    }

    /**
     * Takes out a node between two links, and returns the one link that they become.
     *
     * @throws Refusal if that would lose something; the edit must then be rolled back
     */
    public Link<?> join(Node node) {
        List<Link<?>> links = junctions.linksAt(node);
        if (links.size() != 2
                || !links.stream().allMatch(link -> Plan.isPlaced(link.getFrom()) && Plan.isPlaced(link.getTo()))) {
            throw Joining.notBetweenTwo(node);
        }
        int arriving = links.get(0).getTo() == node ? 0 : 1;
        Link<?> first = links.get(arriving);
        Link<?> second = links.get(1 - arriving);
        reverse(links.stream()
                .filter(link -> link == first ? link.getTo() != node : link.getFrom() != node)
                .toList());
        Joining.check(first, node, second, project);
        List<Link<?>> named = Ids.isByEnds(first) ? List.of(first) : List.of();
        Joining.extend(first, second);
        edits.delete(List.of(second, node));
        ids.renameByEnds(named);
        return first;
    }

    /**
     * Numbers nodes in the given order, passing over the ids of other nodes.
     *
     * @param allLinks whether all their links are then named after their ends, or only those that were so named
     */
    public void renumber(List<Node> nodes, String prefix, long first, boolean allLinks) {
        Set<Node> chosen = new HashSet<>(nodes);
        Set<String> kept = types.nodesOf(project).stream()
                .filter(node -> !chosen.contains(node))
                .map(Element::getId)
                .collect(Collectors.toSet());
        List<Link<?>> links = types.linksOf(project).stream()
                .filter(link -> link.getFrom() != null && link.getTo() != null)
                .filter(link -> (chosen.contains(link.getFrom()) || chosen.contains(link.getTo()))
                        && (allLinks || Ids.isByEnds(link)))
                .toList();
        Iterator<String> numbers = LongStream.iterate(first, number -> number + 1)
                .mapToObj(number -> prefix + number)
                .filter(id -> !kept.contains(id))
                .iterator();
        Map<Element, String> newIds = new LinkedHashMap<>();
        nodes.forEach(node -> newIds.put(node, numbers.next()));
        edits.rename(newIds);
        ids.renameByEnds(links);
    }

    /** Adds copies, shifted and under new ids. Nodes that meet merge; the copies that are left are returned. */
    public List<Element> paste(Clipping clipping, double dxM, double dyM) {
        List<Element> copies = clipping.copiesFor(project);
        for (Element copy : copies) {
            if (copy instanceof Node node) {
                outlook.place(node, Geometry.shifted(outlook.at(node), dxM, dyM));
            } else if (copy instanceof Link<?> link) {
                setBends(link, Geometry.shifted(bendsOf(link), dxM, outlook.isPlan() ? dyM : 0));
            }
            shiftOutline(copy, dxM, dyM);
            copy.setId(ids.next(copy));
            edits.add(copy);
        }
        joinToRest(nodesOf(copies));
        return copies.stream().filter(copy -> copy.eContainer() != null).toList();
    }

    static boolean ends(Link<?> link, Node node) {
        return link.getFrom() == node || link.getTo() == node;
    }

    static void setEnds(Link<?> link, Node from, Node to) {
        link.eSet(ProjectPackage.Literals.LINK__FROM, from);
        link.eSet(ProjectPackage.Literals.LINK__TO, to);
    }

    static List<PlanPoint> bendsOf(Link<?> link) {
        return link.getBends() == null ? List.of() : link.getBends().points();
    }

    static void setBends(Link<?> link, List<PlanPoint> bends) {
        link.setBends(bends.isEmpty() ? null : new Polyline(bends));
    }

    private static boolean areLevel(Node one, Node other) {
        return !(one instanceof SpatialNode first && other instanceof SpatialNode second)
                || Math.abs(first.getElevationM() - second.getElevationM()) <= TOUCH_M;
    }
}
