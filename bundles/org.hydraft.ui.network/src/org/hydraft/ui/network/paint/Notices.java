package org.hydraft.ui.network.paint;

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
        int pitch = Lettering.PLAIN.heightPx() + MARGIN_PX;
        int y = MARGIN_PX;
        if (scene.plan().nodes().all().isEmpty()) {
            beginning(pen, scene);
        } else if (scene.theme().isStale()) {
            pen.note(Words.of(TEXTS.text("stale")), MARGIN_PX, y, Inks.PLAIN);
            y += pitch;
        } else if (scene.theme().readings().errors() > 0) {
            pen.note(Words.of(TEXTS.text("errors", scene.theme().readings().errors())), MARGIN_PX, y, Inks.ERROR);
            y += pitch;
        }
        for (Text trouble : scene.backdrops().troubles()) {
            pen.note(Words.of(trouble).lines().findFirst().orElse(""), MARGIN_PX, y, Inks.ERROR);
            y += pitch;
        }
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
