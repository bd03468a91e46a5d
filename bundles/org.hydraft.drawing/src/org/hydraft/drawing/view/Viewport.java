package org.hydraft.drawing.view;

import java.util.List;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.model.geometry.PlanPoint;

/**
 * Maps a model in metres to paper.
 *
 * @param originM the point of the model that falls on the paper's origin
 * @param window the part of the paper that shows the model; what lies outside is cut off
 */
public record Viewport(Scale scale, Xy originM, Box window) {
    /** With that point of the model in the middle of the window. */
    public static Viewport centred(Scale scale, Xy centreM, Box window) {
        return new Viewport(scale, centreM.minus(window.centre().times(scale.metres(1))), window);
    }

    public Xy at(double xM, double yM) {
        return new Xy(scale.mm(xM - originM.x()), scale.mm(yM - originM.y()));
    }

    public Xy at(PlanPoint point) {
        return at(point.xM(), point.yM());
    }

    public List<Xy> along(List<PlanPoint> points) {
        return points.stream().map(this::at).toList();
    }

    /** The part of the model that is in view, in metres. */
    public Box extentM() {
        return new Box(
                        scale.metres(window.left()),
                        scale.metres(window.bottom()),
                        scale.metres(window.right()),
                        scale.metres(window.top()))
                .moved(originM);
    }
}
