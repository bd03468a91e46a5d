package org.hydraft.water.sheets.layout;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.water.sheets.route.Networks;
import org.junit.jupiter.api.Test;

class SchematicTest {
    @Test
    void shortensAConduitAndLengthensALinkWithoutTurningThem() {
        Networks town = new Networks("S -3000 0, A 0 0, B 100 0, C 100 100, D 0 100, T 100 103", "SA AB BC CD DA CT");

        Layout scheme = Schematic.of(town.surveyed());

        assertTrue(scheme.pipeLengthM(1) < 2.1 * scheme.pipeLengthM(0));
        assertEquals(
                scheme.place(town.node("A")).yM(), scheme.place(town.node("S")).yM(), 1);
        assertEquals(
                scheme.place(town.node("C")).xM(), scheme.place(town.node("T")).xM(), 1);
    }

    @Test
    void spreadsNodesThatAllHaveTheSameCoordinates() {
        Networks heap = new Networks(
                "A 0 0, B 0 0, C 0 0, D 0 0, E 0 0, F 0 0, G 0 0, H 0 0, I 0 0", "AB BC CD DE EF FA BE GH");

        Layout scheme = Schematic.of(heap.surveyed());

        for (PlanPoint place : scheme.places().values()) {
            assertEquals(
                    1,
                    scheme.places().values().stream()
                            .filter(other -> other.distanceM(place) < scheme.pipeLengthM(0.5) / 2)
                            .count());
        }
    }

    @Test
    void partsPipesBetweenTheSameNodes() {
        Layout scheme = Schematic.of(new Networks("A 0 0, B 100 0", "AB BA AB").surveyed());

        assertEquals(
                List.of(-22L, 0L, 22L),
                scheme.courses().values().stream()
                        .map(course -> Math.round(course.get(1).yM()))
                        .sorted()
                        .toList());
    }
}
