package org.hydraft.ui.network.paint;

import java.util.List;
import java.util.stream.Collectors;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.ui.network.field.PlanOverlay;
import org.hydraft.ui.network.field.PlanOverlay.Content;
import org.hydraft.ui.network.field.PlanOverlay.Highlight;
import org.hydraft.ui.network.field.PlanOverlay.Sign;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.NetworkTypes;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;
import org.locationtech.jts.geom.Envelope;

/** Paints what other fields contribute to a plan. */
public final class Overlays {
    private static final int MOST_SIGNS = 1500;
    private static final int MOST_LABELS = 40;
    private static final int HIGHLIGHT_PX = 15;
    private static final int TINT_ALPHA = 45;
    private static final int MARGIN_PX = 8;
    private static final int OVER_SCALE_BAR_PX = 44;

    private final Session session;
    private final List<PlanOverlay> all;
    private List<Object> shown = List.of();
    private List<Content> contents = List.of();

    public Overlays(Session session, NetworkTypes types) {
        this.session = session;
        List<String> tables =
                types.nodes().stream().map(type -> TableSchema.of(type).name()).toList();
        all = session.installation().extensions().at(PlanOverlay.POINT).stream()
                .filter(extension -> tables.contains(extension.attribute("nodes")))
                .map(extension -> extension.create(PlanOverlay.class))
                .toList();
    }

    public List<PlanOverlay> all() {
        return all;
    }

    public List<Content> contents() {
        List<Object> state = List.of(session.calculation(), List.copyOf(session.selection()));
        if (!state.equals(shown)) {
            shown = state;
            contents = all.stream().map(overlay -> overlay.content(session)).toList();
        }
        return contents;
    }

    /** Under the network. */
    void paintHighlights(Pen pen, Scene scene) {
        Envelope seen = scene.view().bounds(MARGIN_PX);
        contents().stream()
                .flatMap(content -> content.tints().stream())
                .filter(tint -> seen.intersects(Geometry.bounds(tint.outline())))
                .forEach(tint -> {
                    int rgb = Inks.aged(tint.rgb(), scene.theme());
                    pen.tint(pen.batch().area(tint.outline()), rgb, TINT_ALPHA);
                    pen.stroke(pen.batch().line(tint.outline()), rgb, 1);
                });
        contents().stream()
                .flatMap(content -> content.highlights().stream())
                .collect(Collectors.groupingBy(Highlight::rgb))
                .forEach((rgb, alike) -> {
                    Batch batch = pen.batch();
                    alike.forEach(highlight -> batch.line(highlight.course()));
                    pen.stroke(batch, Inks.aged(rgb, scene.theme()), HIGHLIGHT_PX);
                });
    }

    private List<Sign> inView(Scene scene) {
        Envelope seen = scene.view().bounds(MARGIN_PX);
        return contents().stream()
                .flatMap(content -> content.signs().stream())
                .filter(sign -> seen.contains(sign.at().xM(), sign.at().yM()))
                .toList();
    }

    void paintSigns(Pen pen, Scene scene) {
        List<Sign> signs = inView(scene);
        if (signs.size() > MOST_SIGNS) {
            return;
        }
        signs.stream().collect(Collectors.groupingBy(Sign::rgb)).forEach((rgb, alike) -> {
            Batch batch = pen.batch();
            alike.forEach(sign -> batch.disc(sign.at(), sign.radiusPx()));
            pen.stroke(batch, Inks.aged(rgb, scene.theme()), 2);
        });
    }

    /** With those of the network, which come first. */
    void paintLabels(Pen pen, Scene scene) {
        List<Sign> signs = inView(scene);
        Labels.paint(pen, scene, signs.size() <= MOST_LABELS ? signs : List.of());
    }

    void paintNotices(Pen pen, Scene scene) {
        List<String> lines = contents().stream()
                .flatMap(content -> content.notices().stream())
                .flatMap(notice ->
                        Lettering.PLAIN.wrap(Words.of(notice), scene.view().widthPx() / 2).stream())
                .toList();
        if (!lines.isEmpty() && !scene.theme().isStale()) {
            pen.note(
                    lines,
                    MARGIN_PX,
                    scene.view().heightPx() - OVER_SCALE_BAR_PX - lines.size() * Lettering.PLAIN.heightPx(),
                    Inks.PLAIN);
        }
    }
}
