package org.hydraft.ui.network.tools;

import java.util.List;
import java.util.stream.Stream;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.ui.network.paint.Inks;
import org.hydraft.ui.network.paint.Lettering;
import org.hydraft.ui.network.paint.Pen;
import org.hydraft.ui.network.paint.Scene;
import org.hydraft.ui.session.Words;

/** What is known of an element, in a panel beside the pointer. The system's tool tips would cover menus and drags. */
final class Tip {
    private static final int WIDTH_PX = 380;
    private static final int OFFSET_PX = 16;
    private static final int MOST_LINES = 18;

    private Tip() {}

    static void paint(Pen pen, Scene scene, Element element, PlanPoint pointer) {
        List<String> facts = scene.theme().isStale() ? List.of() : scene.theme().describe(element, Words.language());
        List<String> lines = Stream.concat(Stream.of(Words.of(scene.field().nameOf(element))), facts.stream())
                .flatMap(fact -> Lettering.PLAIN.wrap(fact, WIDTH_PX).stream())
                .limit(MOST_LINES)
                .toList();
        pen.note(
                lines,
                scene.view().xPx(pointer.xM()) + OFFSET_PX,
                scene.view().yPx(pointer.yM()) + OFFSET_PX,
                Inks.TEXT);
    }
}
