package org.hydraft.ui.network.plan;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Optional;
import org.hydraft.core.text.Language;
import org.hydraft.model.geometry.PlanPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class TypedPointTest {
    private static Optional<PlanPoint> read(String text, Language language) {
        return TypedPoint.read(text, Optional.of(new PlanPoint(100, 100)), new PlanPoint(130, 140), language);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            10          | EN | 106   | 108
            12.5        | UK | 107.5 | 110
            12,5        | UK | 107.5 | 110
            12,5        | EN | 12    | 5
            12,5;7,25   | UK | 12.5  | 7.25
            12.5,7.25   | UK | 12.5  | 7.25
            12, 5       | UK | 12    | 5
            -12 5       | EN | -12   | 5
            @30,-40     | UK | 130   | 60
            50<90       | EN | 100   | 150
            @50,5<180   | UK | 49.5  | 100
            """)
    void readsAsCadProgramsDo(String text, Language language, double xM, double yM) {
        assertEquals(Optional.of(new PlanPoint(xM, yM)), read(text, language));
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "-", "@", "1,", "1,2,3", "1..2", "5<", "<5", "1;;2", "999999999999,0"})
    void givesNoPointForHalfOrWrongText(String text) {
        assertEquals(Optional.empty(), read(text, Language.EN));
    }

    @Test
    void aLengthNeedsAPointToStartFrom() {
        assertEquals(Optional.empty(), TypedPoint.read("10", Optional.empty(), new PlanPoint(0, 0), Language.EN));
    }
}
