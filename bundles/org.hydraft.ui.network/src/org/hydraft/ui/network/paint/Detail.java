package org.hydraft.ui.network.paint;

import java.util.List;
import org.hydraft.ui.network.plan.Trace;
import org.hydraft.ui.network.plan.Viewport;

/**
 * How finely the network is painted, by how much of it is in view.
 *
 * @param plainNodes whether nodes are painted when they are not coloured
 */
record Detail(int linkPx, int haloPx, int nodeRadiusPx, boolean smooth, boolean arrows, boolean plainNodes) {
    private static final Detail NEAR = new Detail(3, 11, 5, true, true, true);
    private static final Detail MIDDLE = new Detail(2, 6, 3, false, true, true);
    private static final Detail FAR = new Detail(1, 3, 2, false, false, true);
    private static final Detail FARTHEST = new Detail(1, 3, 2, false, false, false);

    static Detail of(List<Trace> linksInView, Viewport view) {
        double meanPx = linksInView.stream()
                        .mapToDouble(link -> link.bounds().maxExtent())
                        .average()
                        .orElse(Double.MAX_VALUE)
                * view.pixelsPerM();
        if (linksInView.size() <= 400 && meanPx >= 24) {
            return NEAR;
        }
        if (linksInView.size() <= 2000 && meanPx >= 12) {
            return MIDDLE;
        }
        return meanPx >= 6 || linksInView.size() <= 400 ? FAR : FARTHEST;
    }
}
