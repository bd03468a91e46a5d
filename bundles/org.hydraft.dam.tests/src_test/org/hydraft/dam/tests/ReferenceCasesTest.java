package org.hydraft.dam.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.hydraft.testing.ReferenceCase;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReferenceCasesTest {
    static List<ReferenceCase> cases() throws IOException {
        return ReferenceCase.matching("dam-*");
    }

    @ParameterizedTest
    @MethodSource("cases")
    void givesTheIndependentAnswers(ReferenceCase reference, @TempDir Path out) {
        assertEquals(List.of(), reference.wrongAnswers(out));
    }
}
