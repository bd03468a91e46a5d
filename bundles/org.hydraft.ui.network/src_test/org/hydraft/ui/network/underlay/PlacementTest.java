package org.hydraft.ui.network.underlay;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hydraft.model.geometry.PlanPoint;
import org.junit.jupiter.api.Test;

class PlacementTest {
    private static final Placement ASKEW = new Placement(new PlanPoint(40, -15), 0.7, 170);

    @Test
    void aligningPutsBothPointsWhereTheyBelong() {
        PlanPoint first = new PlanPoint(7_000_000, 5_500_000);
        PlanPoint second = new PlanPoint(6_999_100, 5_499_600);

        Placement aligned = ASKEW.aligned(ASKEW.place(10, 20), first, ASKEW.place(900, 300), second);

        assertEquals(0, aligned.place(10, 20).distanceM(first), 1e-3);
        assertEquals(0, aligned.place(900, 300).distanceM(second), 1e-3);
    }

    @Test
    void scalingHoldsOnePoint() {
        Placement scaled = ASKEW.scaled(ASKEW.place(10, 20), 3);

        assertEquals(0, scaled.place(10, 20).distanceM(ASKEW.place(10, 20)), 1e-3);
        assertEquals(2.1, scaled.scale(), 1e-12);
    }
}
