package org.hydraft.drawing.profile;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.Legibility;
import org.hydraft.drawing.Samples;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Caption;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Item;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.SheetContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ProfileTest {
    private static final SheetContext FREE = Samples.context("");

    /** Falls 0.5 m in 100 m, drops 0.7 m, and rises 0.1 m in 50 m. */
    private static Profile withDrop() {
        List<Level> levels =
                List.of(new Level(0, 100), new Level(100, 99.5), new Level(100, 98.8), new Level(150, 98.9));
        return new Profile("profile", Text.of("Profile"))
                .station(ElementRef.NONE, 0, Text.of("A"))
                .station(ElementRef.NONE, 100, Text.of("B"))
                .station(ElementRef.NONE, 150, Text.of("C"))
                .pipe(ElementRef.NONE, levels.get(0), levels.get(1), 0.3, Samples.PIPE)
                .pipe(ElementRef.NONE, levels.get(2), levels.get(3), 0.15, Samples.PIPE)
                .row(new BandRow.Levels(BandRow.Standard.PIPE_LEVEL, levels))
                .row(new BandRow.Slopes(
                        BandRow.Standard.SLOPE,
                        List.of(
                                new BandRow.Slope(0, 40, 0.005),
                                new BandRow.Slope(40, 100, 0.005),
                                new BandRow.Slope(100, 150, -0.002))))
                .row(new BandRow.Names(BandRow.Standard.STATION));
    }

    @Test
    void isTrueToBothOfItsScales() {
        Drawing drawing = withDrop()
                .pages(Samples.context(
                        "[settings]\nkey,value\nsheets.profile_scale,1000\nsheets.profile_vertical_scale,100\n"))
                .get(0)
                .content();

        List<Box> pipes = drawing.items().stream()
                .filter(item -> item.pen().equals(Samples.PIPE))
                .map(Item::bounds)
                .toList();
        assertEquals(3, pipes.size(), "only the pipe that scales to 2 mm is two lines");
        assertEquals(100, pipes.get(0).width(), 1e-9);
        assertEquals(5, pipes.get(0).height(), 1e-9);
        assertEquals(3, pipes.get(1).top() - pipes.get(0).top(), 1e-9);
        assertEquals(pipes.get(0).top(), caption(drawing, "100").at().y() + 1.2, 1e-9, "the level scale");
        assertTrue(drawing.texts().containsAll(List.of("М 1:1000 по горизонталі", "М 1:100 по вертикалі")));
    }

    @Test
    void theBandGivesBothLevelsOfADropAndJoinsEqualSlopes() {
        Drawing drawing = withDrop().pages(FREE).get(0).content();

        double ordinate = caption(drawing, "B").at().x();
        assertTrue(caption(drawing, "99,50").bounds().right() < ordinate
                && caption(drawing, "98,80").bounds().left() > ordinate);
        assertEquals(1, Collections.frequency(drawing.texts(), "5,0"));
        assertEquals(Align.RIGHT, caption(drawing, "5,0").lettering().align(), "over a falling diagonal");
        assertEquals(Align.LEFT, caption(drawing, "2,0").lettering().align(), "over a rising diagonal");
    }

    @Property(seed = "6", tries = 12)
    void aSplitProfileShowsEveryStationAndItsDistancesAddUp(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 90) int pipes) {
        SheetContext context = Samples.context("[settings]\nkey,value\nsheets.largest_paper,A2\n");
        Profile profile = Samples.sewer(pipes, seed);

        List<Page> pages = profile.pages(context);

        Samples.set(context, pages).sheets().forEach(Legibility::assertLegible);
        List<String> texts =
                pages.stream().flatMap(page -> page.content().texts().stream()).toList();
        IntStream.rangeClosed(0, pipes).forEach(i -> assertTrue(texts.contains("КК-" + i), "КК-" + i));
        assertEquals(
                profile.endM(),
                pages.stream()
                        .mapToDouble(page -> sumOfDistances(page.content()))
                        .sum(),
                0.01);
    }

    @Test
    void aCrowdedFigureStaysLegibleAndWithinItsWidth() {
        Profile profile = Samples.sewer(60, 3);

        Drawing figure = profile.figure(Language.UK, 175, 200);

        Legibility.assertTextsApart(figure);
        assertTrue(figure.bounds().width() <= 175);
        assertEquals(profile.endM(), sumOfDistances(figure), 0.01);
    }

    @Test
    void aMountainGetsASmallerVerticalScaleUnlessThatIsFixed() {
        Profile profile = withDrop().line(Text.EMPTY, List.of(new Level(0, 100), new Level(1, 900)), Pen.THIN);

        Samples.set(FREE, profile.pages(FREE)).sheets().forEach(Legibility::assertLegible);
        Refusal refusal = assertThrows(
                Refusal.class,
                () -> profile.pages(Samples.context("[settings]\nkey,value\nsheets.profile_vertical_scale,100\n")));
        assertEquals(
                ElementRef.setting("sheets.profile_vertical_scale"),
                refusal.faults().get(0).element());
    }

    @ParameterizedTest
    @CsvSource({"A4, 14", "auto, 60"})
    void aBandTooHighForThePaperLosesNoRow(String paper, int rows) {
        SheetContext context = Samples.context("[settings]\nkey,value\nsheets.paper," + paper + "\n");
        Profile profile = withDrop();
        IntStream.range(0, rows)
                .forEach(i -> profile.row(new BandRow.Levels(Text.of("Case " + i), List.of(new Level(0, i)))));

        List<Page> pages = profile.pages(context);

        Samples.set(context, pages).sheets().forEach(Legibility::assertLegible);
        assertEquals(
                rows,
                pages.stream()
                        .flatMap(page -> page.content().texts().stream())
                        .filter(text -> text.startsWith("Case "))
                        .count());
    }

    @Test
    void stationsAtOnePlaceShareAnOrdinate() {
        assertTrue(withDrop()
                .station(ElementRef.NONE, 100, Text.of("B2"))
                .pages(FREE)
                .get(0)
                .content()
                .texts()
                .contains("B, B2"));
    }

    private static double sumOfDistances(Drawing drawing) {
        Xy row = caption(drawing, "Відстань, м").bounds().centre();
        return Legibility.captions(drawing).stream()
                .filter(each -> Math.abs(each.bounds().centre().y() - row.y()) < 3
                        && each.text().matches("\\d+,\\d\\d"))
                .mapToDouble(each -> Double.parseDouble(each.text().replace(',', '.')))
                .sum();
    }

    private static Caption caption(Drawing drawing, String text) {
        return Legibility.captions(drawing).stream()
                .filter(each -> each.text().equals(text))
                .findFirst()
                .orElseThrow();
    }
}
