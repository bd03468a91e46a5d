package org.hydraft.ui.network.paint;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.hydraft.core.results.Severity;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.Marker;
import org.hydraft.ui.network.plan.NetworkTypes;
import org.hydraft.ui.network.plan.SpatialIndex;
import org.hydraft.ui.network.plan.Trace;
import org.hydraft.ui.network.plan.Viewport;

/** The figures of what stands at nodes and of the rarer kinds of node and link, and the ring of the deciding element. */
final class SymbolLayer implements Layer {
    private static final int DECISIVE_RADIUS_PX = 11;
    private static final int MOST_FIGURES = 300;
    /** More of these in view would hide the network. */
    private static final int MOST_OWN_FIGURES = 40;

    @Override
    public void paint(Pen pen, Scene scene) {
        Viewport view = scene.view();
        List<Marker> markers = scene.plan().markersIn(view);
        Batch stems = pen.batch();
        markers.stream()
                .filter(marker -> marker.slot() == 0)
                .forEach(marker -> stems.line(
                        List.of(Geometry.between(marker.at(), marker.centre(view), 0.2), marker.centre(view))));
        pen.stroke(stems, Inks.PLAIN, 1);
        markers.forEach(marker -> figure(pen, scene, marker.element(), marker.centre(view)));
        NetworkTypes types = scene.field().rules().types();
        rare(scene.plan().nodes(), types.nodes(), view)
                .forEach(node -> figure(pen, scene, node.element(), node.start()));
        List<Trace> own = scene.plan().nodes().within(view.bounds(0)).stream()
                .filter(node -> scene.field().iconOf(node.element()).isPresent())
                .toList();
        if (own.size() <= MOST_OWN_FIGURES) {
            own.forEach(node -> figure(pen, scene, node.element(), node.start()));
        }
        rare(scene.plan().links(), types.links(), view).forEach(link -> Stretch.longestInView(link, view)
                .ifPresent(stretch -> figure(pen, scene, link.element(), view.pointAt(stretch.xPx(), stretch.yPx()))));
        scene.theme()
                .decisive()
                .flatMap(scene.plan()::trace)
                .ifPresent(trace -> pen.stroke(
                        pen.batch().disc(Geometry.centre(trace.bounds()), DECISIVE_RADIUS_PX),
                        Inks.aged(Inks.DECISIVE, scene.theme()),
                        3));
    }

    private static Stream<Trace> rare(SpatialIndex<Trace> traces, List<EClass> kinds, Viewport view) {
        return kinds.size() == 1
                ? Stream.empty()
                : traces.within(view.bounds(0)).stream()
                        .filter(trace -> trace.element().eClass() != kinds.get(0))
                        .limit(MOST_FIGURES);
    }

    private static void figure(Pen pen, Scene scene, Element element, PlanPoint at) {
        Severity severity = scene.shows(Aid.FINDINGS) ? scene.theme().flagged().get(element) : null;
        int fill = scene.selected().contains(element) ? Inks.SELECTION_HALO : Inks.PAPER;
        pen.fillAndStroke(
                pen.batch().disc(at, Marker.RADIUS_PX),
                fill,
                severity == null ? Inks.PLAIN : Inks.aged(Inks.of(severity), scene.theme()),
                severity == null ? 1 : 3);
        scene.figureOf(element).ifPresent(image -> pen.graphics()
                .drawImage(
                        image,
                        (int) Math.round(scene.view().xPx(at.xM())) - image.getBounds().width / 2,
                        (int) Math.round(scene.view().yPx(at.yM())) - image.getBounds().height / 2));
    }
}
