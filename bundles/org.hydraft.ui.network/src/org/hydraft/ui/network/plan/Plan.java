package org.hydraft.ui.network.plan;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.model.project.Project;
import org.locationtech.jts.geom.Envelope;

/** Where the elements of a network lay when it was made. Rows that lack coordinates or ends are left out. */
public final class Plan {
    private static final double PICK_PX = 7;

    private static final double MARKER_REACH_PX = 150;
    /** With more nodes than this in view, symbols of which there are many would hide the network. */
    private static final int MOST_NODES_WITH_ALL_MARKERS = 90;

    private static final int FEW_MARKERS = 20;

    private final SpatialIndex<Trace> nodes;
    private final SpatialIndex<Trace> links;
    private final SpatialIndex<Trace> areas;
    private final Map<Element, Trace> traces = new IdentityHashMap<>();
    private final Map<EClass, List<Marker>> markers = new LinkedHashMap<>();

    public Plan(Project project, NetworkTypes types) {
        Outlook outlook = types.outlook();
        outlook.follow(project);
        nodes = index(types.shownNodesOf(project).stream().map(node -> Trace.of(node, List.of(outlook.at(node)))));
        links = index(types.shownLinksOf(project).stream().map(link -> Trace.of(link, outlook.course(link))));
        areas = index(Stream.concat(
                        types.outlines().stream().flatMap(outline -> areas(project, outline)),
                        types.cornerRows().stream().flatMap(rows -> areas(project, rows)))
                .filter(area -> outlook.shows(area.element())));
        Map<Node, Integer> counts = new IdentityHashMap<>();
        Map<Element, List<Double>> leaving = leavingRad();
        for (EReference reference : types.markers()) {
            List<Marker> ofType = new ArrayList<>();
            for (Element row : NetworkTypes.rows(project, reference.getEContainingClass())) {
                NetworkTypes.standsAt(row, reference).stream()
                        .filter(traces::containsKey)
                        .forEach(node -> ofType.add(new Marker(
                                row,
                                node,
                                outlook.at(node),
                                Marker.freeAngleRad(leaving.getOrDefault(node, List.of())),
                                counts.merge(node, 1, Integer::sum) - 1)));
            }
            markers.put(reference.getEContainingClass(), ofType);
        }
    }

    /** For each node, the ways in which its links leave it. */
    private Map<Element, List<Double>> leavingRad() {
        Map<Element, List<Double>> leaving = new IdentityHashMap<>();
        for (Trace trace : links.all()) {
            Link<?> link = (Link<?>) trace.element();
            List<PlanPoint> points = trace.points();
            int last = points.size() - 1;
            leaving.computeIfAbsent(link.getFrom(), key -> new ArrayList<>())
                    .add(Geometry.angleRad(points.get(0), points.get(1)));
            leaving.computeIfAbsent(link.getTo(), key -> new ArrayList<>())
                    .add(Geometry.angleRad(points.get(last), points.get(last - 1)));
        }
        return leaving;
    }

    /** Whether there is such a node and it has coordinates. */
    public static boolean isPlaced(@Nullable Node node) {
        return node != null && node.isSetXM() && node.isSetYM();
    }

    private static Stream<Trace> areas(Project project, CornerRows rows) {
        return rows.areas(project).entrySet().stream()
                .filter(area -> area.getValue().size() >= 3)
                .map(area -> Trace.around(area.getKey(), area.getValue()));
    }

    private static Stream<Trace> areas(Project project, EAttribute outline) {
        boolean isOpen = NetworkTypes.isOpen(outline);
        return NetworkTypes.rows(project, outline.getEContainingClass()).stream()
                .flatMap(row -> row.eGet(outline) instanceof Polyline corners
                                && corners.points().size() >= (isOpen ? 2 : 3)
                        ? Stream.of(isOpen ? Trace.of(row, corners.points()) : Trace.around(row, corners.points()))
                        : Stream.empty());
    }

    private SpatialIndex<Trace> index(Stream<Trace> found) {
        List<Trace> all = found.toList();
        all.forEach(trace -> traces.put(trace.element(), trace));
        return new SpatialIndex<>(all, Trace::bounds);
    }

    public SpatialIndex<Trace> nodes() {
        return nodes;
    }

    public SpatialIndex<Trace> links() {
        return links;
    }

    public SpatialIndex<Trace> areas() {
        return areas;
    }

    public Optional<Trace> trace(Element element) {
        return Optional.ofNullable(traces.get(element));
    }

    /** Nodes, then links, then areas. */
    public List<Element> elements() {
        return Stream.of(nodes, links, areas)
                .flatMap(index -> index.all().stream())
                .map(Trace::element)
                .toList();
    }

    public Stream<Marker> markers() {
        return markers.values().stream().flatMap(List::stream);
    }

    /** The symbols that are drawn in a view. */
    public List<Marker> markersIn(Viewport view) {
        Envelope area = view.bounds(MARKER_REACH_PX);
        boolean roomy = nodes.within(view.bounds(0)).size() <= MOST_NODES_WITH_ALL_MARKERS;
        return markers.values().stream()
                .filter(ofType -> roomy || ofType.size() <= FEW_MARKERS)
                .flatMap(List::stream)
                .filter(marker -> area.contains(marker.at().xM(), marker.at().yM()))
                .toList();
    }

    public Envelope bounds() {
        Envelope bounds = nodes.bounds();
        bounds.expandToInclude(links.bounds());
        bounds.expandToInclude(areas.bounds());
        return bounds;
    }

    /** Empty if none of them is on the plan. */
    public Envelope boundsOf(Set<Element> elements) {
        Envelope bounds = new Envelope();
        elements.forEach(element -> trace(element).ifPresent(trace -> bounds.expandToInclude(trace.bounds())));
        markers()
                .filter(marker -> elements.contains(marker.element()))
                .forEach(marker ->
                        bounds.expandToInclude(marker.at().xM(), marker.at().yM()));
        return bounds;
    }

    /** What a click picks: a node before a symbol, a link, and the outline of an area. */
    public Optional<Element> pick(PlanPoint point, Viewport view) {
        double reachM = view.metres(PICK_PX);
        return nearest(nodes, point, reachM, any -> true)
                .map(Trace::element)
                .or(() -> markerAt(point, view).map(Marker::element))
                .or(() -> nearest(links, point, reachM, any -> true)
                        .or(() -> nearest(areas, point, reachM, any -> true))
                        .map(Trace::element));
    }

    public Optional<Marker> markerAt(PlanPoint point, Viewport view) {
        return markersIn(view).stream()
                .filter(marker -> marker.centre(view).distanceM(point) <= view.metres(Marker.RADIUS_PX))
                .findFirst();
    }

    /** What a marquee takes: all that lies wholly inside it or, if it is a crossing one, all that it touches. */
    public List<Element> pick(Envelope marquee, boolean crossing) {
        return Stream.of(nodes, links, areas)
                .flatMap(index -> index.within(marquee).stream())
                .filter(trace ->
                        marquee.covers(trace.bounds()) || crossing && Geometry.touches(trace.points(), marquee))
                .map(Trace::element)
                .toList();
    }

    static Optional<Trace> nearest(
            SpatialIndex<Trace> index, PlanPoint point, double reachM, Predicate<Element> wanted) {
        return index.within(Geometry.around(point, reachM)).stream()
                .filter(trace -> wanted.test(trace.element()) && Geometry.distanceM(trace.points(), point) <= reachM)
                .min(Comparator.comparingDouble(trace -> Geometry.distanceM(trace.points(), point)));
    }
}
