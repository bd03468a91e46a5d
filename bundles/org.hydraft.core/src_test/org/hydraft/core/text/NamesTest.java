package org.hydraft.core.text;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;

class NamesTest {
    @Test
    void aColumnIsTheJavaNameInSnakeCase() {
        assertEquals("flow_lps", Names.columnOf("flowLps"));
        assertEquals("x_m", Names.columnOf("xM"));
        assertEquals("case", Names.columnOf("caseId"));
    }

    @Test
    void aSlipFindsTheNameThatWasMeantAndAnotherWordDoesNot() {
        List<String> known = List.of("length_m", "material");
        assertEquals(Optional.of("length_m"), Names.nearest("Lenght_m", known));
        assertEquals(Optional.of("length_m"), Names.nearest("length", known));
        assertEquals(Optional.empty(), Names.nearest("colour", known));
    }
}
