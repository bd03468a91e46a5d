package org.hydraft.ui.network.paint;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Language;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.ui.network.field.PlanOverlay;
import org.hydraft.ui.network.paint.Occupancy.Patch;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.Marker;
import org.hydraft.ui.network.plan.Trace;
import org.hydraft.ui.network.plan.Viewport;
import org.hydraft.ui.network.results.Theme;
import org.hydraft.ui.session.Words;
import org.locationtech.jts.geom.Envelope;

/** The labels of one frame. A label that would lie on another is shortened, or left out. */
final class Labels {
    /** With more in view, no label would have room. */
    private static final int MOST_NODES = 260;

    private static final int MOST_NODES_WITH_FIGURES = 90;
    private static final int MOST_LINKS = 160;
    private static final int NODE_GAP_PX = 7;
    private static final int ELBOW_ROOM_PX = 30;
    private static final int LINK_GAP_PX = 6;
    private static final int LINK_END_PX = 7;
    private static final int[][] CORNERS = {{1, -1}, {1, 1}, {-1, 1}, {-1, -1}};

    private record Line(String text, Lettering lettering, int rgb) {}

    private final Pen pen;
    private final Scene scene;
    private final Viewport view;
    private final Theme theme;
    private final Occupancy labels;
    private final Occupancy linework;
    private final Language language = Words.language();

    private Labels(Pen pen, Scene scene) {
        this.pen = pen;
        this.scene = scene;
        this.view = scene.view();
        this.theme = scene.theme();
        this.labels = new Occupancy(view);
        this.linework = new Occupancy(view);
    }

    /** @param signs those of overlays, which are named in the room that is left */
    static void paint(Pen pen, Scene scene, List<PlanOverlay.Sign> signs) {
        Labels frame = new Labels(pen, scene);
        frame.paintAll();
        signs.forEach(frame::sign);
    }

    private void sign(PlanOverlay.Sign sign) {
        int widthPx = Lettering.PLAIN.widthPx(sign.label());
        int heightPx = Lettering.PLAIN.heightPx();
        Stream.of(CORNERS)
                .map(corner -> new Occupancy.Patch(
                        view.xPx(sign.at().xM()) - corner[0] * (sign.radiusPx() + widthPx / 2.0),
                        view.yPx(sign.at().yM()) - corner[1] * (sign.radiusPx() + heightPx / 2.0),
                        widthPx,
                        heightPx,
                        0))
                .filter(patch -> labels.overlap(patch) == 0)
                .min(Comparator.comparingInt(linework::overlap))
                .ifPresent(patch -> {
                    labels.take(patch);
                    pen.text(
                            sign.label(),
                            (int) (patch.xPx() - widthPx / 2.0),
                            (int) (patch.yPx() - heightPx / 2.0),
                            Lettering.PLAIN,
                            Inks.aged(sign.rgb(), theme));
                });
    }

    private void paintAll() {
        List<Trace> nodes = scene.plan().nodes().within(view.bounds(0));
        List<Trace> links = scene.plan().links().within(view.bounds(0));
        Legend.box(scene).ifPresent(labels::take);
        Overview.box(scene).ifPresent(labels::take);
        scene.plan().markersIn(view).forEach(marker -> reserve(marker.centre(view), Marker.RADIUS_PX));
        // Nodes may stand on an open line, and its name would hide them.
        scene.plan().areas().within(view.bounds(0)).stream()
                .filter(Trace::isArea)
                .forEach(this::area);
        boolean roomy = nodes.size() <= MOST_NODES;
        if (roomy) {
            nodes.forEach(node -> reserve(node.start(), NODE_GAP_PX - 2));
            links.forEach(link -> Stretch.longestInView(link, view).ifPresent(this::avoid));
        }
        nodes.stream().filter(this::isDecisive).forEach(node -> node(node, true));
        if (roomy) {
            Map<Boolean, List<Trace>> byRoom = nodes.stream()
                    .filter(node -> !isDecisive(node))
                    .collect(Collectors.partitioningBy(
                            node -> nodes.size() <= MOST_NODES_WITH_FIGURES && standsAlone(node)));
            byRoom.get(false).forEach(node -> node(node, false));
            byRoom.get(true).forEach(node -> node(node, true));
        }
        if (links.size() <= MOST_LINKS) {
            links.forEach(
                    link -> Stretch.longestInView(link, view).ifPresent(stretch -> link(link.element(), stretch)));
        }
    }

    /** Figures between two nodes that are close could be taken for those of either. */
    private boolean standsAlone(Trace node) {
        return scene.plan()
                        .nodes()
                        .within(Geometry.around(node.start(), view.metres(ELBOW_ROOM_PX)))
                        .size()
                == 1;
    }

    private boolean isDecisive(Trace node) {
        return theme.decisive().filter(node.element()::equals).isPresent();
    }

    /** The labels of nodes keep off a link, and off the place of its own labels, where they can. */
    private void avoid(Stretch stretch) {
        int linePx = Lettering.PLAIN.heightPx();
        linework.take(new Patch(stretch.xPx(), stretch.yPx(), stretch.lengthPx(), 2 * LINK_GAP_PX, stretch.angleRad()));
        linework.take(new Patch(
                stretch.xPx(),
                stretch.yPx(),
                Math.min(stretch.lengthPx(), 4 * linePx),
                2 * linePx,
                stretch.angleRad()));
    }

    private void reserve(PlanPoint centre, int radiusPx) {
        labels.take(new Patch(view.xPx(centre.xM()), view.yPx(centre.yM()), 2 * radiusPx, 2 * radiusPx, 0));
    }

    private int ink(int rgb) {
        return theme.isStale() ? Inks.STALE : rgb;
    }

    private void node(Trace node, boolean withFigures) {
        Element element = node.element();
        List<Line> lines = new ArrayList<>();
        if (scene.shows(Aid.NODE_IDS)) {
            lines.add(new Line(
                    ElementRef.of(element).id(), Lettering.BOLD, isDecisive(node) ? ink(Inks.DECISIVE) : Inks.TEXT));
        }
        if (withFigures) {
            theme.labels(element, true, language)
                    .forEach(text -> lines.add(new Line(text, Lettering.PLAIN, ink(Inks.RESULT_TEXT))));
            theme.labels(element, false, language)
                    .forEach(text -> lines.add(new Line(text, Lettering.PLAIN, ink(Inks.TEXT))));
        }
        int gapPx = isDecisive(node) ? NODE_GAP_PX + 4 : NODE_GAP_PX;
        while (!lines.isEmpty() && !beside(node.start(), gapPx, lines)) {
            lines.remove(lines.size() - 1);
        }
    }

    /** In the free corner that covers the least of the links; false if none is free. */
    private boolean beside(PlanPoint at, int gapPx, List<Line> lines) {
        int width = lines.stream()
                .mapToInt(line -> line.lettering().widthPx(line.text()))
                .max()
                .orElse(0);
        int pitch = Lettering.PLAIN.heightPx() - 2;
        int height = lines.size() * pitch;
        double x = view.xPx(at.xM());
        double y = view.yPx(at.yM());
        Optional<Patch> best = Stream.of(CORNERS)
                .map(corner -> new Patch(
                        x + corner[0] * (gapPx + width / 2.0),
                        y + corner[1] * (gapPx - 2 + height / 2.0),
                        width + 4,
                        height,
                        0))
                .filter(patch -> labels.overlap(patch) == 0 && (lines.size() == 1 || isClearOfOthers(patch, at)))
                .min(Comparator.comparingInt(linework::overlap));
        best.ifPresent(patch -> {
            labels.take(patch);
            for (int i = 0; i < lines.size(); i++) {
                Line line = lines.get(i);
                int left = (int)
                        (patch.xPx() > x
                                ? x + gapPx
                                : x - gapPx - line.lettering().widthPx(line.text()));
                pen.label(
                        line.text(),
                        left,
                        (int) (patch.yPx() - height / 2.0) + i * pitch - 1,
                        line.lettering(),
                        line.rgb());
            }
        });
        return best.isPresent();
    }

    private boolean isClearOfOthers(Patch patch, PlanPoint own) {
        Envelope area = Geometry.around(view.pointAt(patch.xPx(), patch.yPx()), 0);
        area.expandBy(
                view.metres(patch.widthPx() / 2 + 2 * NODE_GAP_PX),
                view.metres(patch.heightPx() / 2 + 2 * NODE_GAP_PX));
        return scene.plan().nodes().within(area).stream()
                .allMatch(node -> node.start().equals(own));
    }

    /** What is given stands above the link, and what is calculated below it. */
    private void link(Element link, Stretch stretch) {
        List<String> above = new ArrayList<>(
                scene.shows(Aid.LINK_IDS) ? List.of(ElementRef.of(link).id()) : List.of());
        above.addAll(theme.labels(link, false, language));
        along(stretch, above, -1, ink(Inks.TEXT));
        along(stretch, theme.labels(link, true, language), 1, ink(Inks.RESULT_TEXT));
    }

    private void along(Stretch stretch, List<String> parts, int side, int rgb) {
        double angle = stretch.readingRad();
        int height = Lettering.PLAIN.heightPx();
        double offset = side * (LINK_GAP_PX + height / 2.0 - 1);
        for (int count = parts.size(); count > 0; count--) {
            String text = String.join("  ", parts.subList(0, count));
            int width = Lettering.PLAIN.widthPx(text);
            Patch patch = new Patch(
                    stretch.xPx() - offset * Math.sin(angle),
                    stretch.yPx() + offset * Math.cos(angle),
                    width + LINK_GAP_PX,
                    height - 4,
                    angle);
            if (width + 2 * LINK_END_PX <= stretch.lengthPx() && labels.overlap(patch) == 0) {
                labels.take(patch);
                write(text, patch, Lettering.PLAIN, rgb);
                return;
            }
        }
    }

    /** The name of an area stands on its longest side in view, where a click picks it. */
    private void area(Trace area) {
        String name = scene.field().nameOf(area.element()).in(language);
        int width = Lettering.BOLD.widthPx(name);
        Severity severity = theme.flagged().get(area.element());
        int rgb = severity == Severity.ERROR ? ink(Inks.ERROR) : AreaLayer.rgb(scene, area);
        Stretch.longestInView(area, view)
                .filter(side -> side.lengthPx() > width)
                .ifPresent(side -> {
                    double backPx = (side.lengthPx() - width) / 4;
                    Patch patch = new Patch(
                            side.xPx() - backPx * Math.cos(side.angleRad()),
                            side.yPx() - backPx * Math.sin(side.angleRad()),
                            width,
                            Lettering.BOLD.heightPx(),
                            side.readingRad());
                    labels.take(patch);
                    write(name, patch, Lettering.BOLD, rgb);
                });
    }

    private void write(String text, Patch patch, Lettering lettering, int rgb) {
        pen.turned(
                Math.rint(patch.xPx()),
                Math.rint(patch.yPx()),
                Math.toDegrees(patch.angleRad()),
                () -> pen.label(text, -lettering.widthPx(text) / 2, -lettering.heightPx() / 2, lettering, rgb));
    }
}
