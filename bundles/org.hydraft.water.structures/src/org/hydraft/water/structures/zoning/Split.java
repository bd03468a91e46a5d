package org.hydraft.water.structures.zoning;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * A way to part the network in two. The flows and losses stay as they were solved; the heads of the lower zone fall
 * together until one of its nodes dictates.
 *
 * @param levelM the highest ground of the lower zone
 * @param dropM how far its heads fall
 * @param upperLps the net draw of the upper zone
 * @param consumersLps the draw of those nodes of the lower zone that require a head
 * @param lowerLps the draw of all its nodes: the water that is lifted less
 * @param maxFreeHeadM in both zones, afterwards
 */
record Split(double levelM, double dropM, double upperLps, double consumersLps, double lowerLps, double maxFreeHeadM) {
    /** One for each level of the nodes but the highest, rising. */
    static List<Split> all(List<ZonedNode> nodes) {
        List<ZonedNode> rising = nodes.stream()
                .sorted(Comparator.comparingDouble(ZonedNode::levelM))
                .toList();
        double[] upperFreeM = new double[rising.size() + 1];
        upperFreeM[rising.size()] = Double.NEGATIVE_INFINITY;
        for (int i = rising.size() - 1; i >= 0; i--) {
            upperFreeM[i] = Math.max(upperFreeM[i + 1], rising.get(i).freeHeadM());
        }
        double leastSpareM =
                nodes.stream().mapToDouble(ZonedNode::spareHeadM).min().orElseThrow();
        double upperLps = nodes.stream().mapToDouble(ZonedNode::drawLps).sum();
        double lowerSpareM = Double.POSITIVE_INFINITY;
        double lowerFreeM = Double.NEGATIVE_INFINITY;
        double consumersLps = 0;
        double lowerLps = 0;
        List<Split> splits = new ArrayList<>();
        for (int i = 0; i < rising.size() - 1; i++) {
            ZonedNode node = rising.get(i);
            upperLps -= node.drawLps();
            lowerLps += Math.max(0, node.drawLps());
            consumersLps += node.requiresHead() ? Math.max(0, node.drawLps()) : 0;
            lowerSpareM = Math.min(lowerSpareM, node.spareHeadM());
            lowerFreeM = Math.max(lowerFreeM, node.freeHeadM());
            if (Double.isFinite(node.levelM()) && rising.get(i + 1).levelM() > node.levelM()) {
                double dropM = lowerSpareM - Math.max(0, leastSpareM);
                splits.add(new Split(
                        node.levelM(),
                        dropM,
                        upperLps,
                        consumersLps,
                        lowerLps,
                        Math.max(lowerFreeM - dropM, upperFreeM[i + 1])));
            }
        }
        return splits;
    }
}
