package org.hydraft.drawing.view;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.Legibility;
import org.hydraft.drawing.Samples;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.display.Caption;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.PlacedLabel;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Paper;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.sheet.Sheet;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.model.geometry.PlanPoint;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ScaledViewTest {
    private static final SheetContext FREE = Samples.context("");

    @Test
    void takesTheSmallestPaperAndDrawsTrueToItsScale() {
        Page page = line(1500).pages(FREE).get(0);

        assertEquals(Paper.A3, page.paper());
        assertEquals("1:5000", page.scale().in(Language.EN));
        assertEquals(300, pipeLengthMm(page), 1e-6);
    }

    @Test
    void aFixedScaleChoosesThePaperAndARowOverridesTheSettings() {
        String settings = "[settings]\nkey,value\nsheets.plan_scale,2000\n";

        assertEquals(
                750, pipeLengthMm(line(1500).pages(Samples.context(settings)).get(0)), 1e-6);
        Page page = line(1500)
                .pages(Samples.context(settings + "[sheet_formats]\nid,paper,scale\nplan,a2,10000\n"))
                .get(0);
        assertEquals(Paper.A2, page.paper());
        assertEquals(150, pipeLengthMm(page), 1e-6);
    }

    @Test
    void whatDoesNotFitIsSplitWithAKey() {
        List<Page> pages = line(1500).pages(Samples.context("[sheet_formats]\nid,paper,scale\nplan,A3,2000\n"));

        assertEquals(
                List.of("plan-1", "plan-2", "plan-3"),
                pages.stream().map(Page::id).toList());
        // Each of the two joints is shown 12 mm past on both its sheets.
        assertEquals(
                750 + 4 * 12,
                pages.stream().mapToDouble(ScaledViewTest::pipeLengthMm).sum(),
                1e-6);
        pages.forEach(page -> assertTrue(page.content().texts().contains("Схема розташування частин")));
    }

    @Test
    void notesThatLeaveTheViewNoRoomFollowItButTheKeyStays() {
        Notes notes = Notes.of(Collections.nCopies(30, Text.of("A note")));

        List<Page> pages =
                line(500).beside(notes).pages(Samples.context("[sheet_formats]\nid,paper,scale\nplan,A4,2000\n"));

        assertEquals(
                List.of("plan-1", "plan-2", "plan-tables"),
                pages.stream().map(Page::id).toList());
        assertEquals(
                List.of(true, true, false),
                pages.stream()
                        .map(page -> page.content().texts().contains("Схема розташування частин"))
                        .toList());
    }

    @Test
    void aScaleThatWouldTakeHundredsOfSheetsIsRefusedByName() {
        Refusal refusal = assertThrows(
                Refusal.class, () -> line(1500).pages(Samples.context("[sheet_formats]\nid,scale\nplan,1\n")));

        assertEquals(
                new ElementRef("sheet_formats", "plan"), refusal.faults().get(0).element());
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 0.01, 7_000_000})
    void anyExtentGivesOneLegibleSheet(double lengthM) {
        for (ScaledView view : List.of(line(lengthM), line(lengthM).notToScale())) {
            List<Page> pages = view.pages(FREE);

            assertEquals(1, pages.size());
            assertTrue(pages.get(0).content().texts().contains("end"));
            Samples.set(FREE, pages).sheets().forEach(Legibility::assertLegible);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"auto", "A4", "A2"})
    void everyElementOfACrowdedNetworkIsLabelledOrListed(String paper) {
        SheetContext context = Samples.context("[settings]\nkey,value\nsheets.paper," + paper + "\n");

        List<Sheet> sheets =
                Samples.set(context, Samples.network(20, 150, 7).pages(context)).sheets();

        sheets.forEach(Legibility::assertLegible);
        Set<ElementRef> told = sheets.stream()
                .flatMap(sheet -> Legibility.captions(sheet.drawing()).stream())
                .filter(caption ->
                        caption.text().contains("28,15") || caption.text().contains("0,85"))
                .map(Caption::element)
                .collect(Collectors.toSet());
        assertEquals(400 + 760, told.size());
    }

    @Test
    void movingALabelChangesNeitherPaperNorScale() {
        Page free = Samples.network(4, 400, 1).pages(FREE).get(0);
        Page moved = Samples.network(4, 400, 1)
                .pages(Samples.context("[label_places]\nid,dx_mm,dy_mm\nnode/5,-20,12.5\n"))
                .get(0);

        PlacedLabel label = moved.content().labels().stream()
                .filter(each -> each.key().equals("node/5"))
                .findFirst()
                .orElseThrow();
        assertEquals(0, label.centre().distance(label.anchor().plus(-20, 12.5)), 1e-9);
        assertEquals(free.paper(), moved.paper());
        assertEquals(Optional.of(new ElementRef("nodes", "N5")), free.content().elementAt(label.anchor(), 0.1));
    }

    @Test
    void aTextBeyondTheMarginIsNotCutOff() {
        ScaledView view = new ScaledView(
                "section",
                Text.of("Section"),
                List.of(new PlanPoint(0, 0), new PlanPoint(7, 2)),
                (drawing, viewport) -> drawing.text("+2.000", viewport.at(7, 2).plus(70, 0), Lettering.NORMAL));

        assertTrue(
                view.scales(Scale.DETAILS).pages(FREE).get(0).content().texts().contains("+2.000"));
    }

    private static ScaledView line(double lengthM) {
        List<PlanPoint> ends = List.of(new PlanPoint(0, 5_000_000), new PlanPoint(lengthM, 5_000_000));
        return new ScaledView("plan", Text.of("Plan"), ends, (drawing, viewport) -> drawing.polyline(
                                viewport.along(ends), Samples.PIPE)
                        .label(Label.at("end", viewport.at(ends.get(1)), 1, Samples.lines("end"))))
                .northArrow();
    }

    private static double pipeLengthMm(Page page) {
        return page.content().items().stream()
                .filter(item -> item.pen().equals(Samples.PIPE))
                .mapToDouble(item -> item.bounds().width())
                .sum();
    }
}
