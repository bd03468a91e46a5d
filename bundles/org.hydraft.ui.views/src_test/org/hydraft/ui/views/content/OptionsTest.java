package org.hydraft.ui.views.content;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;

class OptionsTest {

    @Test
    void theStartOfOneChoiceStandsForIt() {
        Options options = new Options(List.of("Steel", "Steel, new", "Glass"), true);
        assertEquals("Glass", options.complete("g"));
        assertEquals("st", options.complete("st"));
        assertEquals("", options.complete(""));
    }

    @Test
    void anIdIsNeverCompleted() {
        assertEquals("1", new Options(List.of("17"), false).complete("1"));
    }

    @Test
    void theNearestMatchesComeFirst() {
        assertEquals(List.of("1", "17", "21"), new Options(List.of("21", "17", "5", "1"), false).matching("1"));
    }
}
