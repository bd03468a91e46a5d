package org.hydraft.drawing.chart;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.Legibility;
import org.hydraft.drawing.Samples;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Circle;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ChartTest {
    @ParameterizedTest
    @CsvSource({
        "0, 6.1, 0, 7, 1",
        "101.3, 148, 100, 150, 5",
        "-0.03, 0.11, -0.04, 0.12, 0.02",
        "5, 5, 5, 5.1, 0.1",
        "0, 0, 0, 0.1, 0.1"
    })
    void axesHaveRoundEnds(double least, double most, double from, double to, double tick) {
        Axis axis = Axis.covering(least, most, 10);

        assertArrayEquals(new double[] {from, to, tick}, new double[] {axis.from(), axis.to(), axis.tick()}, 1e-9);
    }

    @Test
    void aPointStandsAtItsTicksAndAllStaysWithinTheSize() {
        Drawing figure = new Chart(Text.of("Q, l/s"), Text.of("H, m"))
                .line(Text.of("Pump"), List.of(new Xy(0, 55), new Xy(300, 40), new Xy(900, -20)), Pen.THICK)
                .mark("duty", new Xy(300, 40), Samples.lines("Duty"))
                .xAxis(0, 500, 100)
                .yAxis(0, 60, 1)
                .figure(Language.EN, 170, 140);

        Xy dot = figure.items().stream()
                .filter(Circle.class::isInstance)
                .findFirst()
                .orElseThrow()
                .bounds()
                .centre();
        assertEquals(tick(figure, "300").x(), dot.x(), 1e-9);
        assertEquals(tick(figure, "40").y() + 1.2, dot.y(), 1e-9);
        assertTrue(new Box(0, 0, 170, 140).grown(0.01).contains(figure.bounds()));
        Legibility.assertTextsApart(figure);
    }

    private static Xy tick(Drawing figure, String text) {
        return Legibility.captions(figure).stream()
                .filter(each -> each.text().equals(text))
                .findFirst()
                .orElseThrow()
                .at();
    }
}
