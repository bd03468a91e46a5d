package org.hydraft.ui.network.paint;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.draw2d.geometry.Rectangle;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.Viewport;
import org.hydraft.ui.network.results.ResultMap;
import org.hydraft.ui.session.Words;
import org.locationtech.jts.geom.Envelope;

/** The map of the results. A label keeps clear of the network and of its other labels, or is left out. */
final class ResultMapLayer implements Layer {
    private static final double DOT_PX = 3;
    private static final int PLACES_TRIED = 12;
    private static final int CLEAR_PX = 40;

    @Override
    public void paint(Pen pen, Scene scene) {
        List<ResultMap.Shape> shapes = scene.theme().readings().resultMap().shapes();
        shapes.stream()
                .collect(Collectors.groupingBy(ResultMap.Shape::rgb, LinkedHashMap::new, Collectors.toList()))
                .forEach((rgb, alike) -> {
                    Batch batch = pen.batch();
                    alike.forEach(shape -> add(batch, shape, scene.view()));
                    pen.stroke(batch, Inks.aged(rgb, scene.theme()), 1);
                });
        List<Rectangle> taken = new ArrayList<>();
        shapes.forEach(shape -> label(pen, scene, shape, taken));
    }

    private static void add(Batch batch, ResultMap.Shape shape, Viewport view) {
        if (shape.points().size() > 1) {
            batch.line(shape.points());
        } else if (isInView(shape.points().get(0), view)) {
            batch.disc(shape.points().get(0), DOT_PX);
        }
    }

    private static boolean isInView(PlanPoint point, Viewport view) {
        return view.bounds(0).contains(point.xM(), point.yM());
    }

    private static void label(Pen pen, Scene scene, ResultMap.Shape shape, List<Rectangle> taken) {
        Viewport view = scene.view();
        String text = Words.of(shape.label());
        if (text.isEmpty()) {
            return;
        }
        boolean isDot = shape.points().size() == 1;
        Envelope window = view.bounds(0);
        List<PlanPoint> seen = shape.points().stream()
                .filter(point -> window.contains(point.xM(), point.yM()))
                .toList();
        int widthPx = Lettering.PLAIN.widthPx(text);
        int heightPx = Lettering.PLAIN.heightPx();
        for (int i = 0; i < Math.min(PLACES_TRIED, seen.size()); i++) {
            PlanPoint at = seen.get((2 * i + 1) * seen.size() / (2 * Math.min(PLACES_TRIED, seen.size())));
            Rectangle box = new Rectangle(
                    (int) view.xPx(at.xM()) + (isDot ? 6 : -widthPx / 2),
                    (int) view.yPx(at.yM()) - heightPx / 2,
                    widthPx,
                    heightPx);
            if (taken.stream().noneMatch(box::intersects) && (isDot || isClear(scene, at))) {
                taken.add(box.getExpanded(4, 0));
                pen.label(text, box.x, box.y, Lettering.PLAIN, Inks.aged(shape.rgb(), scene.theme()));
                return;
            }
        }
    }

    private static boolean isClear(Scene scene, PlanPoint at) {
        return scene.plan()
                .nodes()
                .within(Geometry.around(at, scene.view().metres(CLEAR_PX)))
                .isEmpty();
    }
}
