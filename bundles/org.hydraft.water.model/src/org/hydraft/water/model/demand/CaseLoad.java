package org.hydraft.water.model.demand;

import java.util.Map;
import org.hydraft.water.model.network.CaseKind;

/**
 * What the town draws from the network in one case, and who supplies it.
 *
 * @param kind never {@code given}
 * @param towerLps positive when the tower feeds the network; 0 if there is none or it is shut off
 * @param demandsLps the net draw by node, with the fires, and with the station's and the tower's supply as negative
 *     draws. The rows of {@code water_demands} are not in it, but the supplies cover them: with them it sums to zero
 * @param firesLps the part of the draws that is fires, by node
 */
public record CaseLoad(
        String id,
        CaseKind kind,
        int hour,
        double pumpLps,
        double towerLps,
        Map<String, Double> demandsLps,
        Map<String, Double> firesLps) {}
