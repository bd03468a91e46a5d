package org.hydraft.ui.network.paint;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.geometry.Rectangle;
import org.hydraft.core.text.Messages;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.results.ColourScale;
import org.hydraft.ui.network.results.Theme;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;

/** What the colours and marks mean, in the upper right corner. */
final class Legend implements Layer {
    private static final Messages TEXTS = Messages.of(Legend.class);
    private static final int MARGIN_PX = 8;
    private static final int SAMPLE_PX = 24;
    /** In a narrower window it would hide the plan. */
    private static final int LEAST_WINDOW_PX = 360;

    private enum Sample {
        NONE,
        LINE,
        DISC,
        RING
    }

    private record Row(String text, Sample sample, int rgb) {
        Lettering lettering() {
            return sample == Sample.NONE ? Lettering.BOLD : Lettering.PLAIN;
        }

        int indentPx() {
            return sample == Sample.NONE ? 0 : SAMPLE_PX;
        }
    }

    @Override
    public void paint(Pen pen, Scene scene) {
        List<Row> rows = rows(scene);
        Rectangle box = box(scene, rows);
        if (rows.isEmpty()) {
            return;
        }
        pen.panel(box, Inks.FRAME);
        int pitch = Lettering.PLAIN.heightPx();
        for (int i = 0; i < rows.size(); i++) {
            Row row = rows.get(i);
            int x = box.x + MARGIN_PX;
            int y = box.y + MARGIN_PX / 2 + i * pitch;
            PlanPoint centre = scene.view().pointAt(x + 9, y + pitch / 2.0);
            int rgb = Inks.aged(row.rgb(), scene.theme());
            switch (row.sample()) {
                case LINE -> pen.box(new Rectangle(x, y + pitch / 2 - 2, 18, 4), rgb, 255);
                case DISC -> pen.fill(pen.batch().disc(centre, 5), rgb);
                case RING -> pen.stroke(pen.batch().disc(centre, 5), rgb, 2);
                case NONE -> { // A heading has no sample.
                }
            }
            pen.text(
                    row.text(),
                    x + row.indentPx(),
                    y,
                    row.lettering(),
                    scene.theme().isStale() ? Inks.STALE : Inks.TEXT);
        }
    }

    /** How much of the right of the window it takes. */
    static int widthPx(Scene scene) {
        return box(scene).map(box -> box.width + MARGIN_PX).orElse(0);
    }

    static Optional<Rectangle> box(Scene scene) {
        List<Row> rows = rows(scene);
        return rows.isEmpty() ? Optional.empty() : Optional.of(box(scene, rows));
    }

    private static Rectangle box(Scene scene, List<Row> rows) {
        int width = rows.stream()
                        .mapToInt(row -> row.indentPx() + row.lettering().widthPx(row.text()))
                        .max()
                        .orElse(0)
                + 2 * MARGIN_PX;
        return new Rectangle(
                scene.view().widthPx() - width - MARGIN_PX,
                MARGIN_PX,
                width,
                rows.size() * Lettering.PLAIN.heightPx() + MARGIN_PX);
    }

    private static List<Row> rows(Scene scene) {
        Theme theme = scene.theme();
        List<Row> rows = new ArrayList<>();
        if (!scene.shows(Aid.LEGEND) || scene.view().widthPx() < LEAST_WINDOW_PX) {
            return rows;
        }
        theme.links().ifPresent(colouring -> add(rows, colouring, Sample.LINE));
        theme.nodes().ifPresent(colouring -> add(rows, colouring, Sample.DISC));
        theme.readings()
                .decisive()
                .ifPresent(decisive -> rows.add(new Row(Words.of(decisive.role()), Sample.RING, Inks.DECISIVE)));
        if (!rows.isEmpty() && !theme.readings().caseId().isEmpty()) {
            rows.add(
                    0,
                    new Row(
                            Words.of(TEXTS.text(
                                    "case",
                                    Session.current()
                                            .schema()
                                            .nameOfCase(theme.readings().caseId()))),
                            Sample.NONE,
                            0));
        }
        return rows;
    }

    private static void add(List<Row> rows, Theme.Colouring colouring, Sample sample) {
        rows.add(new Row(Words.of(colouring.measure().heading()), Sample.NONE, 0));
        ColourScale scale = colouring.scale();
        for (int band = 0; band < scale.bands(); band++) {
            rows.add(new Row(scale.label(band, colouring.measure().unit(), Words.language()), sample, scale.rgb(band)));
        }
    }
}
