package org.hydraft.ui.views.range;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class CellCursorTest {
    private final CellCursor cursor = new CellCursor(0);

    @BeforeEach
    void tenRowsOfFour() {
        cursor.resize(10, 4);
    }

    @Test
    void enterReturnsToWhereTheTabsBegan() {
        cursor.moveTo(2, 1);
        cursor.tab(1);
        cursor.tab(1);
        cursor.enter(1);
        assertEquals(CellRange.of(3, 1), cursor.range());
    }

    @Test
    void tabWrapsAtTheEndOfARowAndStopsAtTheEndOfTheTable() {
        cursor.moveTo(8, 3);
        cursor.tab(1);
        assertEquals(CellRange.of(9, 0), cursor.range());
        cursor.moveTo(9, 3);
        cursor.tab(1);
        assertEquals(CellRange.of(9, 3), cursor.range());
    }

    @Test
    void scatteredRowsBecomeRuns() {
        cursor.selectRows(List.of(1, 2, 3, 7));
        assertEquals(List.of(new CellRange(1, 0, 3, 0), CellRange.of(7, 0)), cursor.ranges());
        assertEquals(List.of(1, 2, 3), cursor.rowsBelow(7));
    }

    @Test
    void staysInsideATableThatShrinks() {
        cursor.moveTo(8, 0);
        cursor.addRange(9, 3);
        cursor.resize(3, 2);
        assertEquals(List.of(CellRange.of(2, 1)), cursor.ranges());
    }

    @Test
    void keepsOffTheLabelsOfAForm() {
        CellCursor form = new CellCursor(1);
        form.resize(3, 2);
        form.moveTo(0, 0);
        form.tab(1);
        assertEquals(CellRange.of(1, 1), form.range());
    }
}
