package org.hydraft.water.ui;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.ui.network.plan.Snap;
import org.hydraft.ui.network.plan.Snapper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Envelope;

class SnappingTest {
    private static final List<List<PlanPoint>> STREETS = Stream.of(
                    "500 500; 700 500", "600 400; 600 600", "150 -50; 150 50")
            .map(line -> Polyline.valueOf(line).points())
            .toList();

    private final Drawn drawn = new Drawn();

    private Snapper snapper(double gridM) {
        return new Snapper(drawn.plan(), area -> STREETS, 5, gridM, any -> true);
    }

    @ParameterizedTest
    @CsvSource({
        "2, 2, NODE, 0, 0",
        "83, 3, LINK, 80, 0",
        "90, 3, LINK, 90, 0",
        "152, 3, LINK, 150, 0",
        "503, 501, VERTEX, 500, 500",
        "602, 503, CROSSING, 600, 500",
        "551, 503, LINE, 551, 500",
        "1002, 1, VERTEX, 1000, 0",
        "812, 707, GRID, 820, 700"
    })
    void prefersTheSurestPoint(double xM, double yM, Snap.Kind kind, double snappedXM, double snappedYM) {
        Snap snap = snapper(20).snap(new PlanPoint(xM, yM));

        assertEquals(kind, snap.kind());
        assertEquals(new PlanPoint(snappedXM, snappedYM), snap.point());
    }

    @Test
    void aRightAngleMeetsASlantingPipeExactly() {
        Snap snap = snapper(0).snapSquare(new PlanPoint(150, 100), new PlanPoint(170, 198));

        assertEquals(new Snap(new PlanPoint(150, 200), Snap.Kind.LINK, Optional.of(drawn.pipe("2-3"))), snap);
    }

    @Test
    void aRightAngleHoldsOffTheGrid() {
        assertEquals(
                new PlanPoint(900, 701.5),
                snapper(20)
                        .snapSquare(new PlanPoint(803, 701.5), new PlanPoint(907, 730))
                        .point());
    }

    @Test
    void aCrossingMarqueeTakesWhatItTouchesAndAWindowWhatItHolds() {
        Envelope marquee = new Envelope(250, 350, 50, 110);

        assertEquals(List.of(drawn.node("2")), drawn.plan().pick(marquee, false));
        assertEquals(
                List.of(drawn.node("2"), drawn.pipe("1-2"), drawn.pipe("2-3")),
                drawn.plan().pick(marquee, true));
    }
}
