package org.hydraft.ui.network.paint;

import java.util.List;
import org.hydraft.core.results.Finding;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.network.field.NetworkField;
import org.hydraft.ui.session.Words;

/** What the engineer must know before trusting the plan, in the upper left corner; on an empty plan, how to begin. */
final class Notices implements Layer {
    private static final Messages TEXTS = Messages.of(Notices.class);
    private static final int MARGIN_PX = 8;

    @Override
    public void paint(Pen pen, Scene scene) {
        int y = MARGIN_PX;
        List<Finding> errors = scene.theme().readings().errors();
        if (scene.plan().nodes().all().isEmpty()) {
            beginning(pen, scene);
        } else if (scene.theme().isStale()) {
            y += note(
                    pen,
                    scene,
                    TEXTS.text(scene.theme().readings().isCalculated() ? "stale" : "uncalculated"),
                    y,
                    Inks.PLAIN);
        } else if (!errors.isEmpty()) {
            Finding first = errors.get(0);
            Text error = scene.theme()
                    .rowOf(first)
                    .map(row -> Text.join(". ", List.of(scene.field().nameOf(row), first.message())))
                    .orElse(first.message());
            y += note(
                    pen, scene, errors.size() == 1 ? error : TEXTS.text("errors", errors.size(), error), y, Inks.ERROR);
        }
        for (Text trouble : scene.backdrops().troubles()) {
            y += note(pen, scene, trouble, y, Inks.ERROR);
        }
    }

    /** Returns the height that it takes. */
    private static int note(Pen pen, Scene scene, Text text, int yPx, int rgb) {
        List<String> lines =
                Lettering.PLAIN.wrap(Words.of(text), scene.view().widthPx() - Legend.widthPx(scene) - 4 * MARGIN_PX);
        List<String> shown = lines.size() <= 2 ? lines : List.of(lines.get(0), lines.get(1) + "…");
        return pen.note(shown, MARGIN_PX, yPx, rgb) + MARGIN_PX / 2;
    }

    private static void beginning(Pen pen, Scene scene) {
        if (!scene.backdrops().all().isEmpty() || !scene.plan().areas().all().isEmpty()) {
            return;
        }
        Text link = scene.field()
                .kindOf(scene.field().rules().types().links().get(0))
                .map(NetworkField.Kind::name)
                .orElse(Text.EMPTY);
        int y = scene.view().heightPx() / 3;
        for (String line : Words.of(TEXTS.text("beginning", link)).split("\n")) {
            pen.text(
                    line, (scene.view().widthPx() - Lettering.PLAIN.widthPx(line)) / 2, y, Lettering.PLAIN, Inks.PLAIN);
            y += Lettering.PLAIN.heightPx() + MARGIN_PX / 2;
        }
    }
}
