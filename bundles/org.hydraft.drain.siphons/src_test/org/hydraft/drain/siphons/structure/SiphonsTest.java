package org.hydraft.drain.siphons.structure;

import static org.junit.jupiter.api.Assertions.assertEquals;

import org.hydraft.core.fault.ElementRef;
import org.junit.jupiter.api.Test;

class SiphonsTest {
    /** <i>The Merla reservoir</i>, 4.8, from the level that it prints for the farthest well. */
    @Test
    void heightCountsFromTheFarthestWell() {
        assertEquals(2.72, Siphons.height(ElementRef.NONE, 8, 71.11, 65.93).value(), 1e-9);
    }
}
