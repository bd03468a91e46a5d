package org.hydraft.ui.network.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hydraft.model.geometry.PlanPoint;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Envelope;

class ViewportTest {
    private static final Viewport SURVEY = new Viewport(new PlanPoint(7_000_000, 5_500_000), 1000, 800, 600);

    @Test
    void keepsMillimetresApartAtSurveyMagnitudesWithNorthUp() {
        assertEquals(401, SURVEY.xPx(7_000_000.001), 1e-5);
        assertEquals(299, SURVEY.yPx(5_500_000.001), 1e-5);
    }

    @Property(seed = "1", tries = 300)
    void zoomHoldsThePointUnderThePointerEvenAtItsLimits(
            @ForAll @IntRange(max = 800) int x,
            @ForAll @IntRange(max = 600) int y,
            @ForAll @IntRange(min = -40, max = 10) int steps) {
        Viewport zoomed = SURVEY.zoomedAt(x, y, Math.pow(2, steps));

        assertEquals(0, zoomed.pointAt(x, y).distanceM(SURVEY.pointAt(x, y)), 1e-6);
    }

    @Test
    void fitsAnAreaALineAndAPoint() {
        for (Envelope area :
                List.of(new Envelope(0, 5000, 0, 300), new Envelope(10, 10, 0, 70), new Envelope(3, 3, 4, 4))) {
            Envelope seen = SURVEY.fitted(area).bounds(0);
            assertTrue(seen.covers(area) && seen.getHeight() <= Math.max(200, 1.2 * area.maxExtent()), seen.toString());
        }
        assertEquals(SURVEY, SURVEY.fitted(new Envelope()));
    }
}
