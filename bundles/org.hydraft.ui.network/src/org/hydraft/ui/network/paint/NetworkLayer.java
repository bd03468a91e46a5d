package org.hydraft.ui.network.paint;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.hydraft.core.results.Severity;
import org.hydraft.model.project.Element;
import org.hydraft.ui.network.plan.Trace;
import org.hydraft.ui.network.results.Theme;
import org.locationtech.jts.geom.Envelope;

/** Links and nodes in their colours, with arrows, and the halos of findings and of the selection. */
final class NetworkLayer implements Layer {
    private static final double MARGIN_PX = 20;
    private static final double LEAST_ARROW_LINK_PX = 26;
    private static final double HALO_PALENESS = 0.45;

    @Override
    public void paint(Pen pen, Scene scene) {
        Envelope area = scene.view().bounds(MARGIN_PX);
        List<Trace> links = scene.plan().links().within(area);
        List<Trace> nodes = scene.plan().nodes().within(area);
        Detail detail = Detail.of(links, scene.view());
        pen.smooth(detail.smooth());
        halos(pen, links, List.of(), scene.route()::contains, Inks.ROUTE, detail, 4);
        if (scene.shows(Aid.FINDINGS)) {
            Map<Element, Severity> flagged = scene.theme().flagged();
            for (Severity severity : List.of(Severity.WARNING, Severity.ERROR)) {
                int rgb = Inks.mix(Inks.aged(Inks.of(severity), scene.theme()), Inks.PAPER, HALO_PALENESS);
                halos(
                        pen,
                        links,
                        nodes,
                        element -> flagged.get(element) == severity,
                        rgb,
                        detail,
                        detail.smooth() ? 2 : 0);
            }
        }
        halos(pen, links, nodes, scene.selected()::contains, Inks.SELECTION_HALO, detail, 0);
        links(pen, scene, links, detail);
        if (detail.plainNodes() || scene.theme().nodes().isPresent()) {
            nodes(pen, scene, nodes, detail);
        }
        pen.smooth(true);
    }

    private static void halos(
            Pen pen,
            List<Trace> links,
            List<Trace> nodes,
            Predicate<Element> marked,
            int rgb,
            Detail detail,
            int extraPx) {
        Batch lines = pen.batch();
        links.stream().filter(link -> marked.test(link.element())).forEach(link -> lines.line(link.points()));
        pen.stroke(lines, rgb, detail.haloPx() + extraPx);
        Batch spots = pen.batch();
        nodes.stream()
                .filter(node -> marked.test(node.element()))
                .forEach(node -> spot(spots, node, detail.nodeRadiusPx() + detail.haloPx() / 2 + 1 + extraPx, detail));
        pen.fill(spots, rgb);
    }

    private static void spot(Batch batch, Trace node, int radiusPx, Detail detail) {
        if (detail.smooth()) {
            batch.disc(node.start(), radiusPx);
        } else {
            batch.square(node.start(), 2 * radiusPx - 1);
        }
    }

    private static void links(Pen pen, Scene scene, List<Trace> links, Detail detail) {
        Theme theme = scene.theme();
        Map<Integer, Batch> lines = new TreeMap<>();
        Map<Integer, Batch> arrows = new TreeMap<>();
        boolean withArrows = detail.arrows() && scene.shows(Aid.ARROWS);
        for (Trace link : links) {
            int rgb = rgb(theme.links(), link, Inks.PLAIN, theme);
            lines.computeIfAbsent(rgb, key -> pen.batch()).line(link.points());
            if (withArrows && theme.direction(link.element()) != 0) {
                Stretch.longestInView(link, scene.view())
                        .filter(stretch -> stretch.lengthPx() >= LEAST_ARROW_LINK_PX)
                        .ifPresent(stretch -> arrow(
                                arrows.computeIfAbsent(rgb, key -> pen.batch()),
                                stretch,
                                theme.direction(link.element()) * (1.5 + 1.7 * detail.linkPx())));
            }
        }
        lines.forEach((rgb, batch) -> pen.stroke(batch, rgb, detail.linkPx()));
        arrows.forEach((rgb, batch) -> pen.fill(batch, rgb));
    }

    /** @param halfLengthPx negative for an arrow against the stretch */
    private static void arrow(Batch batch, Stretch stretch, double halfLengthPx) {
        double dx = halfLengthPx * Math.cos(stretch.angleRad());
        double dy = halfLengthPx * Math.sin(stretch.angleRad());
        double x = stretch.xPx();
        double y = stretch.yPx();
        batch.polygon(
                x + 1.3 * dx, y + 1.3 * dy, x - dx + 0.8 * dy, y - dy - 0.8 * dx, x - dx - 0.8 * dy, y - dy + 0.8 * dx);
    }

    private static void nodes(Pen pen, Scene scene, List<Trace> nodes, Detail detail) {
        Map<Integer, Batch> spots = new TreeMap<>();
        int plain = detail.smooth() ? Inks.PAPER : Inks.PLAIN;
        for (Trace node : nodes) {
            spot(
                    spots.computeIfAbsent(rgb(scene.theme().nodes(), node, plain, scene.theme()), key -> pen.batch()),
                    node,
                    detail.nodeRadiusPx(),
                    detail);
        }
        spots.forEach((rgb, batch) -> {
            if (detail.smooth()) {
                pen.fillAndStroke(batch, rgb, Inks.TEXT, 1);
            } else {
                pen.fill(batch, rgb);
            }
        });
    }

    private static int rgb(Optional<Theme.Colouring> colouring, Trace trace, int plain, Theme theme) {
        OptionalInt rgb = colouring.isPresent() ? colouring.get().rgb(trace.element()) : OptionalInt.empty();
        return rgb.isPresent() ? Inks.aged(rgb.getAsInt(), theme) : plain;
    }
}
