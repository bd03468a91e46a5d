package org.hydraft.core.table;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.hydraft.core.fault.Refusal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CsvTest {
    @ParameterizedTest
    @ValueSource(
            strings = {
                "id,length_m\nп1,1.5",
                "id;length_m\r\nп1;1,5\r\n;\r\n",
                "id\tlength_m\n п1 \t1.5",
                "Pipes\n\nID,Length_m\n\"п1\",\"1,5\""
            })
    void readsATableAsSpreadsheetsSaveIt(String text) throws BadValue {
        TextTable table = Csv.read("pipes", "pipes.csv", text);
        assertEquals(1, table.rows().size());
        assertEquals("п1", table.rows().get(0).cell(table.indexOf("id")));
        assertEquals(1.5, Cells.number(table.rows().get(0).cell(table.indexOf("length_m")), table.decimalComma()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "windows-1251"})
    void findsTheEncoding(String charset) {
        assertEquals("id\nВежа ґ", Encodings.decode("id\nВежа ґ".getBytes(Charset.forName(charset))));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,234", "NaN", "Infinity", "1e999", "12 m", "1d", "0x10", "1.2.3", "1 2"})
    void refusesWhatIsNoNumberOrCouldBeTwo(String cell) {
        assertThrows(BadValue.class, () -> Cells.number(cell, false));
    }

    @Test
    void aQuoteThatIsNeverClosedIsRefusedAtItsRow() {
        Refusal refusal = assertThrows(Refusal.class, () -> Csv.read("t", "t.csv", "id,name\n1,a\n2,\"b\n3,c\n"));
        assertEquals(3, refusal.faults().get(0).origin().row());
    }

    @Test
    void aStrayByteSpoilsNoOtherLetterAndSplitLettersAreJoined() {
        byte[] bytes = "id\nВежа ?и\u0306".getBytes(StandardCharsets.UTF_8);
        bytes[bytes.length - 5] = (byte) 0xb3;

        assertEquals(
                "Вежа ій",
                Csv.read("t", "t.csv", Encodings.decode(bytes)).rows().get(0).cell(0));
    }
}
