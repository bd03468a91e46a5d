package org.hydraft.water.sheets.route;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class RoutesTest {
    /** Two squares side by side, a conduit from S, a dead end inside and one outside. */
    private final Networks town = new Networks(
            "S -50 0, A 0 0, B 10 0, C 21 0, D 21 10, E 10 10, F 0 10, G 5 5, H 30 10",
            "SA AB CB CD ED EF AF BE AG DH");

    private static String nodesOf(List<Leg> legs) {
        return legs.stream().map(leg -> leg.start().getId() + leg.end().getId()).collect(Collectors.joining(" "));
    }

    private List<Leg> through(String stops) {
        return town.graph()
                .through(Arrays.stream(stops.split("")).map(town::node).toList());
    }

    @Test
    void theOuterRingRunsClockwiseFromTheSourceAndSkipsDeadEnds() {
        assertEquals("AF FE ED DC CB BA", nodesOf(OuterRing.of(town.graph(), town.node("S"))));
    }

    @Test
    void ofTwoRingsOnABridgeTheLargerIsTheOuter() {
        Networks apart = new Networks("A 0 0, B 5 0, C 0 5, D 20 0, E 50 0, F 20 30", "AB BC CA BD DE EF FD");

        assertEquals("DF FE ED", nodesOf(OuterRing.of(apart.graph(), apart.node("A"))));
    }

    @Test
    void aTreeHasNoRing() {
        Networks tree = new Networks("A 0 0, B 5 0, C 9 5, D 9 -5", "AB BC BD");

        assertEquals(List.of(), OuterRing.of(tree.graph(), tree.node("A")));
    }

    @Test
    void aRouteTakesTheShortestWayBetweenItsStops() {
        assertEquals("SA AB BC CD DH", nodesOf(through("SCH")));
    }

    @Test
    void aClosedRouteReturnsByOtherPipesWhereThereAreAny() {
        assertEquals("AB BC CD DE EF FA", nodesOf(through("ACA")));
        assertEquals("SA AS", nodesOf(through("SAS")));
    }

    @Test
    void aRouteOverAGapIsEmpty() {
        Networks apart = new Networks("A 0 0, B 5 0, C 9 0, D 12 0", "AB CD");

        assertEquals(List.of(), apart.graph().through(List.of(apart.node("A"), apart.node("B"), apart.node("D"))));
    }
}
