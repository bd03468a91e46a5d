package org.hydraft.ui.network.paint;

import org.hydraft.ui.network.plan.Trace;

/** The outlines of areas, lightly filled. */
final class AreaLayer implements Layer {
    private static final int[] COLOURS = {0x4f9d55, 0xc98a2b, 0x7a68c4, 0x2d9aa8, 0xc4607d};
    private static final int FILL_ALPHA = 18;

    static int rgb(Scene scene, Trace area) {
        return COLOURS[scene.plan().areas().all().indexOf(area) % COLOURS.length];
    }

    @Override
    public void paint(Pen pen, Scene scene) {
        for (Trace area : scene.plan().areas().within(scene.view().bounds(0))) {
            if (area.isArea()) {
                pen.tint(pen.batch().area(area.points()), rgb(scene, area), FILL_ALPHA);
            }
            if (scene.selected().contains(area.element())) {
                pen.stroke(pen.batch().line(area.points()), Inks.SELECTION_HALO, 7);
            }
            pen.dash(pen.batch().line(area.points()), rgb(scene, area), 2);
        }
    }
}
