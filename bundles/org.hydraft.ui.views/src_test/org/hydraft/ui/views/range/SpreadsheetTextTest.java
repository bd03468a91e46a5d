package org.hydraft.ui.views.range;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

class SpreadsheetTextTest {

    @Test
    void readsWhatSpreadsheetsWrite() {
        assertEquals(List.of(List.of("a", "1,5"), List.of("b", "")), SpreadsheetText.read("a\t1,5\r\nb\t\r\n"));
        assertEquals(List.of(List.of("a", "")), SpreadsheetText.read("a\t"));
        assertEquals(
                List.of(List.of("two\nlines", "a \"b\"")), SpreadsheetText.read("\"two\nlines\"\t\"a \"\"b\"\"\"\n"));
    }

    @Test
    void keepsABlankLineSoThatLaterValuesStayInTheirRows() {
        assertEquals(List.of(List.of("1"), List.of(""), List.of("3")), SpreadsheetText.read("1\n\n3\n"));
    }

    @Test
    void takesAQuoteThatClosesNothingAsText() {
        assertEquals(
                List.of(List.of("\"A\" street", "2\""), List.of("\"open", "")),
                SpreadsheetText.read("\"A\" street\t2\"\n\"open"));
    }

    @Test
    void anEmptyClipboardHasNoRows() {
        assertEquals(List.of(), SpreadsheetText.read(""));
    }

    @Property(seed = "5", tries = 200)
    void readsBackWhatItWrites(@ForAll("blocks") List<List<String>> block) {
        assertEquals(block, SpreadsheetText.read(SpreadsheetText.write(block)));
    }

    @Provide
    Arbitrary<List<List<String>>> blocks() {
        return Arbitraries.strings()
                .withChars("aї1, \"\t\n\r")
                .ofMaxLength(4)
                .list()
                .ofSize(3)
                .list()
                .ofMinSize(1)
                .ofMaxSize(4);
    }
}
