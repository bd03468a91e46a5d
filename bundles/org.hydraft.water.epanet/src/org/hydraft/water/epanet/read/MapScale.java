package org.hydraft.water.epanet.read;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.water.model.network.WaterLink;
import org.hydraft.water.model.network.WaterNode;

/** A file does not say what its coordinates are in. Where they are far from metres, the lengths of its pipes tell. */
final class MapScale {
    private static final double FOOT_M = 0.3048;
    private static final double FARTHEST_M = 1e7;

    private MapScale() {}

    static void toMetres(Draft draft, List<WaterLink> links) {
        double[] ratios = links.stream()
                .filter(link -> link.getLengthM() != null
                        && link.getFrom().isSetYM()
                        && link.getTo().isSetYM())
                .mapToDouble(link -> link.getLengthM() / Polyline.of(link).lengthM())
                .filter(ratio -> ratio > 0 && Double.isFinite(ratio))
                .sorted()
                .toArray();
        double unitM = ratios.length == 0
                ? 1
                : unitOf(ratios[ratios.length / 2], draft.units().isUs());
        List<WaterNode> placed =
                draft.nodes.values().stream().filter(WaterNode::isSetYM).toList();
        if (unitM == 1
                || placed.stream().anyMatch(node -> unitM * Math.hypot(node.getXM(), node.getYM()) > FARTHEST_M)) {
            return;
        }
        for (WaterNode node : placed) {
            node.setXM(Line.tidy(node.getXM(), unitM));
            node.setYM(Line.tidy(node.getYM(), unitM));
        }
        links.stream()
                .filter(link -> link.getBends() != null)
                .forEach(link -> link.setBends(new Polyline(link.getBends().points().stream()
                        .map(point -> new PlanPoint(Line.tidy(point.xM(), unitM), Line.tidy(point.yM(), unitM)))
                        .toList())));
        draft.run.setInpMapUnitM(unitM);
        draft.warn(0, "scaled", unitM);
    }

    private static double unitOf(double ratio, boolean isUs) {
        if (isUs && Math.abs(ratio / FOOT_M - 1) < 0.25) {
            return FOOT_M;
        }
        return ratio > 1.0 / 3 && ratio < 3
                ? 1
                : new BigDecimal(ratio).round(new MathContext(2)).doubleValue();
    }
}
