package org.hydraft.ui.network.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.paint.Inks;
import org.hydraft.ui.network.paint.Pen;
import org.hydraft.ui.network.plan.Snap;

/** Measures along a run of points. */
final class MeasureTool extends PointTool {
    private final List<PlanPoint> points = new ArrayList<>();

    MeasureTool(PlanPart part) {
        super(part);
    }

    @Override
    Optional<PlanPoint> anchor() {
        return points.isEmpty() ? Optional.empty() : Optional.of(points.get(points.size() - 1));
    }

    @Override
    void accept(Snap snap) {
        points.add(snap.point());
    }

    @Override
    void back() {
        anchor().ifPresent(last -> points.remove(points.size() - 1));
    }

    private List<PlanPoint> runTo(Snap snap) {
        return Stream.concat(points.stream(), Stream.of(snap.point())).toList();
    }

    @Override
    void preview(Pen pen, Snap snap) {
        pen.dash(pen.batch().line(runTo(snap)), Inks.SELECTION, 2);
    }

    @Override
    Text note(Snap snap) {
        return points.size() < 2
                ? super.note(snap)
                : TEXTS.text("measure.total", super.note(snap), new Polyline(runTo(snap)).lengthM());
    }

    @Override
    public Text prompt() {
        return points.size() < 2
                ? TEXTS.text("measure.prompt")
                : TEXTS.text("measure.result", new Polyline(points).lengthM());
    }
}
