package org.hydraft.ui.network.plan;

import java.util.List;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Node;

/**
 * The symbol of a row that stands at a node. It keeps its size on the screen.
 *
 * @param at where the node is shown
 * @param angleRad anticlockwise from east: the way in which the symbols of that node line up
 * @param slot its place among them, from 0
 */
public record Marker(Element element, Node node, PlanPoint at, double angleRad, int slot) {
    public static final int RADIUS_PX = 11;
    private static final int OFFSET_PX = 25;
    /** To the upper left, as labels prefer the right. */
    private static final double USUAL_RAD = Math.toRadians(135);

    /** The middle of the widest gap between the ways in which links leave a node. */
    static double freeAngleRad(List<Double> leavingRad) {
        double[] sorted =
                leavingRad.stream().mapToDouble(Double::doubleValue).sorted().toArray();
        double bestRad = USUAL_RAD;
        double widestRad = 0;
        for (int i = 0; i < sorted.length; i++) {
            double gapRad = (i + 1 < sorted.length ? sorted[i + 1] : sorted[0] + 2 * Math.PI) - sorted[i];
            if (gapRad > widestRad) {
                widestRad = gapRad;
                bestRad = sorted[i] + gapRad / 2;
            }
        }
        return bestRad;
    }

    public PlanPoint centre(Viewport view) {
        double offsetM = view.metres(OFFSET_PX + slot * (2 * RADIUS_PX + 1));
        return new PlanPoint(at.xM() + offsetM * Math.cos(angleRad), at.yM() + offsetM * Math.sin(angleRad));
    }
}
