package org.hydraft.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.ui.views.content.Explanation;
import org.hydraft.ui.views.content.Figure;
import org.junit.jupiter.api.Test;

class ExplanationTest {
    private static final ElementRef ZONE = new ElementRef("zones", "I");
    private static final ElementRef OTHER = new ElementRef("zones", "II");
    private static final Step MEAN =
            Step.of("t", ZONE, Text.of("Mean")).forColumn("mean").state("Q", 100, Unit.M3);
    private static final Step OTHER_MEAN =
            Step.of("t", OTHER, Text.of("Mean")).forColumn("mean").state("Q", 100, Unit.M3);
    private static final Step PEAK =
            Step.of("t", ZONE, Text.of("Peak")).forColumn("peak").given(MEAN).calculate("P = 2 * Q", Unit.M3);
    private static final Step IN_FIRE =
            Step.of("t", ZONE, Text.of("Fire")).inCase("fire").state("F", 5, Unit.M3);

    private static Explanation of(ElementRef element, String column, double value) {
        return Explanation.of(
                List.of(MEAN, OTHER_MEAN, PEAK, IN_FIRE),
                Set.of(element),
                "day",
                Optional.of(new Figure(element, "", column, value)));
    }

    @Test
    void aFigureRestsOnItsOwnElementsStepsAndLeavesOutOtherCases() {
        assertEquals(new Explanation(List.of(PEAK), List.of(MEAN), List.of(), List.of()), of(ZONE, "peak", 200));
    }

    @Test
    void aStepThatEndsInAnotherNumberDoesNotExplainIt() {
        assertEquals(List.of(), of(ZONE, "peak", 201).own());
    }

    @Test
    void anotherElementsStepIsOnlyAnExample() {
        assertEquals(new Explanation(List.of(), List.of(), List.of(PEAK), List.of(OTHER_MEAN)), of(OTHER, "peak", 200));
    }

    @Test
    void aRowOfResultsFindsTheStepOfItsNamesake() {
        assertEquals(
                List.of(PEAK),
                of(new ElementRef("consumer_results", "I"), "peak", 200).own());
    }
}
