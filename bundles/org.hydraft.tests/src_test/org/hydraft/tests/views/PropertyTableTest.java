package org.hydraft.tests.views;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.table.TextTable;
import org.hydraft.ui.views.content.BadEntries;
import org.hydraft.ui.views.content.Cell;
import org.hydraft.ui.views.content.Figure;
import org.hydraft.ui.views.content.FindingsTable;
import org.hydraft.ui.views.content.PropertyTable;
import org.junit.jupiter.api.Test;

class PropertyTableTest {
    private static final ElementRef AB = new ElementRef("water_pipes", "AB");
    private static final ElementRef BC = new ElementRef("water_pipes", "BC");
    private static final ElementRef NODE = new ElementRef("water_nodes", "B");

    private final Desk desk = new Desk();

    private Cell value(String key, ElementRef... selection) {
        PropertyTable table = new PropertyTable(desk.state(), List.of(selection));
        return table.cell(table.rowOf(key).orElseThrow(), PropertyTable.VALUE);
    }

    private void type(String key, String text, ElementRef... selection) throws BadEntries {
        PropertyTable table = new PropertyTable(desk.state(), List.of(selection));
        desk.type(table, table.rowOf(key).orElseThrow(), "value", text);
    }

    @Test
    void manyElementsShowWhatTheyShareAndTheSpanOfTheRest() {
        assertEquals("Steel", value("water_pipes.material", AB, BC).text());
        assertEquals("150 … 200", value("water_pipes.diameter_mm", AB, BC).text());
        assertEquals("(various)", value("water_pipes.from", AB, BC).text());
        assertTrue(new PropertyTable(desk.state(), List.of(AB, BC))
                .rowOf("water_pipes.id")
                .isEmpty());
    }

    @Test
    void anEditReachesTheSelectedElementsOfItsTableAsOneStep() throws BadEntries {
        List<TextTable> before = desk.saved();
        type("water_pipes.diameter_mm", "250", AB, NODE, BC);
        assertEquals(List.of("250", "250", "100"), Desk.texts(desk.table("water_pipes"), "diameter_mm"));
        desk.session.commands().undo();
        assertEquals(before, desk.saved());
    }

    @Test
    void showsTheResultsOfTheChosenCase() {
        assertEquals("10.0", value("water_node_results.demand_lps@day", NODE).text());
        desk.session.chooseCase("night");
        assertEquals("0.0", value("water_node_results.demand_lps@night", NODE).text());
    }

    @Test
    void withNothingSelectedItEditsTheSettings() throws BadEntries {
        assertEquals(Cell.Look.DEFAULT, value("water.pump_efficiency").look());
        assertThrows(BadEntries.class, () -> type("water.pump_efficiency", "70"));
        type("water.pump_efficiency", "0,8");
        assertEquals(new Cell("0.8", "0.8", 0.8, Cell.Look.GIVEN, ""), value("water.pump_efficiency"));
    }

    @Test
    void aFaultIsMarkedInPlaceAndItsFindingLeadsThere() throws BadEntries {
        type("water_nodes.ground_m", "", NODE);
        desk.calculate();
        assertEquals(Cell.Look.FAULTY, value("water_nodes.ground_m", NODE).look());
        FindingsTable findings = new FindingsTable(desk.state());
        assertEquals(List.of("Water nodes: B"), Desk.texts(findings, "element"));
        assertEquals(Optional.of(new Figure(NODE, "", "ground_m")), findings.figureAt(0, 0));
    }
}
