package org.hydraft.drawing.sheet;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.Legibility;
import org.hydraft.drawing.Samples;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Caption;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.junit.jupiter.api.Test;

class SheetSetsTest {
    private static final SheetContext PROJECT =
            Samples.context("[settings]\nkey,value\nproject.code,2345-11\nproject.stage,Р\n");

    private static Page page(String id, Form form) {
        return new Page(id, Text.of("Title of " + id), Text.of("1:500"), Paper.A3, form, PROJECT.newDrawing());
    }

    @Test
    void theGeneralDataListsEverySheetUnderItsNumberHoweverLongItGets() {
        SheetContext small = Samples.context("[settings]\nkey,value\nsheets.paper,A4\n");

        List<Sheet> sheets = Samples.set(
                        small,
                        IntStream.range(0, 49)
                                .mapToObj(i -> page("p" + i, Form.DRAWING))
                                .toList())
                .sheets();

        assertEquals(52, sheets.size());
        List<String> listed = sheets.subList(0, 3).stream()
                .flatMap(sheet -> sheet.drawing().texts().stream())
                .toList();
        sheets.forEach(sheet -> assertNotEquals(
                -1, Collections.indexOfSubList(listed, List.of("" + sheet.number(), sheet.title())), sheet.title()));
    }

    @Test
    void titleBlocksAreFilledAsTheirFormsSay() {
        List<Sheet> sheets = Samples.set(
                        PROJECT,
                        List.of(page("a", Form.DRAWING), page("a", Form.FIRST_TEXT), page("c", Form.FOLLOWING)))
                .sheets();

        assertEquals("2345-11-НВ", cell(sheets.get(0), Box.sized(65, 45, 120, 10)));
        assertEquals("Р 1 4", cell(sheets.get(0), Box.sized(135, 15, 50, 10)));
        assertEquals("Р 2", cell(sheets.get(1), Box.sized(135, 15, 50, 10)));
        assertEquals("Title of a (1:500)", cell(sheets.get(1), Box.sized(65, 0, 70, 15)));
        assertEquals("Р 3", cell(sheets.get(2), Box.sized(135, 15, 50, 5)));
        assertEquals("2345-11-НВ", cell(sheets.get(3), Box.sized(65, 0, 110, 15)));
        assertEquals("4", cell(sheets.get(3), Box.sized(175, 0, 10, 8)));
        assertEquals(
                List.of("general", "a", "a-3", "c"),
                sheets.stream().map(Sheet::id).toList());
    }

    @Test
    void anyTextStaysInItsCell() {
        String settings = Stream.of("code", "name", "structure", "office", "stage", "designer", "checker", "date")
                .map(key -> "project." + key + "," + "Надзвичайнодовгеслово ".repeat(40) + "\n")
                .collect(Collectors.joining());

        Sheet sheet = Samples.set(
                        Samples.context("[settings]\nkey,value\n" + settings), List.of(page("a", Form.DRAWING)))
                .sheets()
                .get(1);

        Legibility.assertLegible(sheet);
        Legibility.assertOffLinework(sheet.drawing(), caption -> true);
    }

    @Test
    void aTableRunsOnClearOfTheTitleBlocksAndRepeatsItsHead() {
        SheetTable table = new SheetTable(Text.EMPTY)
                .heights(32, 8)
                .column(Text.of("Item"), 20, Align.CENTRE)
                .column(Text.of("Name"), 375, Align.LEFT);
        for (int i = 0; i < 100; i++) {
            table.heading(Text.of("Group " + i)).row(Text.of("#" + i), Text.of("word ".repeat(3 * i)));
        }

        List<Page> pages = Pages.text(PROJECT, "parts", Text.of("Parts"), Paper.A3, Form.DRAWING, List.of(table));

        assertEquals(
                List.of(Form.DRAWING, Form.FOLLOWING),
                pages.stream().map(Page::form).distinct().toList());
        assertEquals(
                IntStream.range(0, 100).mapToObj(i -> "#" + i).toList(),
                pages.stream()
                        .flatMap(page -> page.content().texts().stream())
                        .filter(text -> text.startsWith("#"))
                        .toList());
        for (Page page : pages) {
            assertFalse(page.content().bounds().intersects(page.form().on(page.paper())));
            assertTrue(page.content().texts().get(0).startsWith("Group"), "a heading stays with its first row");
            assertTrue(page.content().texts().contains("Name"));
            Legibility.assertOffLinework(page.content(), caption -> true);
        }
    }

    @Test
    void aFigureTooLargeForTheFixedPaperGetsALargerOne() {
        Block figure = Block.of(PROJECT.newDrawing().rectangle(new Box(0, 0, 500, 200), Pen.THIN));

        assertEquals(
                Paper.A2,
                Pages.of(Samples.context("[settings]\nkey,value\nsheets.paper,A4\n"), "f", Text.EMPTY, List.of(figure))
                        .get(0)
                        .paper());
    }

    private static String cell(Sheet sheet, Box inTitleBlock) {
        Box cell = inTitleBlock.moved(new Xy(420 - 5 - 185, 5));
        return Legibility.captions(sheet.drawing()).stream()
                .filter(each -> cell.contains(each.bounds()))
                .map(Caption::text)
                .collect(Collectors.joining(" "));
    }
}
