package org.hydraft.ui.views.range;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.hydraft.core.text.Text;
import org.hydraft.ui.views.content.Cell;
import org.hydraft.ui.views.content.Heading;
import org.hydraft.ui.views.content.TableModel;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ArrangementTest {
    private static final Heading VALUE = new Heading("test", "value", Text.of("Value"), "", false);

    private final Arrangement arrangement = new Arrangement();

    /** One column, whose rows are known by their places. */
    private record OneColumn(boolean editable, String... texts) implements TableModel {
        @Override
        public List<Heading> headings() {
            return List.of(VALUE);
        }

        @Override
        public int rowCount() {
            return texts.length;
        }

        @Override
        public Cell cell(int row, int column) {
            String text = texts[row];
            return new Cell(text, text, text.matches("-?[\\d.]+") ? Double.valueOf(text) : null, Cell.Look.GIVEN, "");
        }

        @Override
        public Object keyOf(int row) {
            return row;
        }

        @Override
        public boolean isEditable(int row, int column) {
            return editable;
        }
    }

    private String shown(boolean editable, String... texts) {
        TableModel table = arrangement.apply(new OneColumn(editable, texts));
        return IntStream.range(0, table.rowCount())
                .mapToObj(row -> table.cell(row, 0).text())
                .collect(Collectors.joining(" "));
    }

    @Test
    void sortsNumbersBySizeAndIdsByTheirNumbers() {
        arrangement.sort(VALUE, false);
        assertEquals("-3 9.5 10 2-3 2-11 10-11", shown(false, "10-11", "10", "2-11", "-3", "2-3", "9.5"));
    }

    @Test
    void sortsByTheUkrainianAlphabet() {
        arrangement.sort(VALUE, false);
        assertEquals(
                "гай Ґанок дім ера єдина ива ікло їжа йод",
                shown(false, "йод", "їжа", "ікло", "ива", "єдина", "ера", "дім", "Ґанок", "гай"));
    }

    @Test
    void blanksComeLastEitherWay() {
        arrangement.sort(VALUE, true);
        assertEquals("2 1 ", shown(false, "", "1", "2"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        >1,5        | 2 12
        >=1.5 & <12 | 1.5 2
        =2          | 2
        <>2 & <>    | 0.5 1.5 12
        2           | 2 12
        <1          | 0.5
        """)
    void filtersByACondition(String condition, String expected) {
        arrangement.filter(VALUE, new ColumnFilter(condition, Set.of()));
        assertEquals(expected, shown(false, "0.5", "1.5", "", "2", "12"));
    }

    @Test
    void filtersByTicksAndWordsTogether() {
        arrangement.filter(VALUE, new ColumnFilter("", Set.of("steel")));
        arrangement.search("STE");
        assertEquals("steel_new", shown(false, "steel", "glass", "steel_new"));
    }

    @Test
    void editedRowsStayPutAndNewOnesShowUntilItIsArrangedAgain() {
        arrangement.sort(VALUE, false);
        arrangement.filter(VALUE, new ColumnFilter("<10", Set.of()));
        assertEquals("1 2", shown(true, "2", "30", "1"));
        assertEquals("99 2 0", shown(true, "2", "30", "99", "0"));
        arrangement.renew();
        assertEquals("0 2", shown(true, "2", "30", "99", "0"));
    }

    @Test
    void resultsAreArrangedAgainWithEachCalculation() {
        arrangement.sort(VALUE, false);
        shown(false, "2", "1");
        assertEquals("2 99", shown(false, "2", "99"));
    }
}
