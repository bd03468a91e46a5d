package org.hydraft.drawing.label;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.Legibility;
import org.hydraft.drawing.Samples;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.PlacedLabel;
import org.hydraft.drawing.display.Stroke;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.mark.Hatch;
import org.junit.jupiter.api.Test;

class LabellerTest {
    private static final Box AREA = new Box(0, 0, 200, 150);

    @Property(seed = "4", tries = 25)
    void labelsCoverNeitherEachOtherNorLinesAndNoneIsLost(
            @ForAll long seed, @ForAll @IntRange(min = 1, max = 120) int count) {
        Drawing drawing = scatter(new Random(seed), count);

        Labelling result = Labeller.place(drawing, AREA, Map.of());

        Legibility.assertTextsApart(result.drawing());
        Legibility.assertOffLinework(result.drawing(), caption -> true);
        result.drawing().labels().forEach(label -> assertTrue(AREA.contains(label.bounds())));
        Set<String> told = new HashSet<>(result.drawing().texts());
        for (Labelling.Overflow overflow : result.overflow()) {
            assertTrue(overflow.mark().isEmpty() || told.contains(overflow.mark()));
            overflow.label().lines().forEach(line -> told.add(line.in(Language.EN)));
        }
        drawing.wishes().forEach(wish -> wish.lines().forEach(line -> assertTrue(told.contains(line.in(Language.EN)))));
    }

    private static Drawing scatter(Random random, int count) {
        Drawing drawing = new Drawing(Language.EN);
        for (int i = 0; i < count; i++) {
            Xy at = new Xy(20 + 160 * random.nextDouble(), 20 + 110 * random.nextDouble());
            List<Xy> course = List.of(at, at.plus(Xy.polar(40 * random.nextDouble(), 360 * random.nextDouble())));
            Label node = Label.at("n" + i, at, 1.5, Samples.lines("Node (" + i + ")", "gjpy " + i));
            drawing.circle(at, 1.5, Pen.THICK).label(random.nextBoolean() ? node.with(Label.Trait.FRAMED) : node);
            drawing.polyline(course, Pen.THICK)
                    .label(Label.along("p" + i, course, 0.5, Samples.lines("Ø" + i, "q = " + i)));
        }
        return drawing;
    }

    @Property(seed = "8", tries = 15)
    void aLabelWithoutALeaderIsNearestToItsOwnPoint(@ForAll long seed) {
        Drawing drawing = scatter(new Random(seed), 50);
        List<Xy> points = drawing.wishes().stream()
                .filter(wish -> wish.course().size() == 1)
                .map(Label::anchor)
                .toList();

        Drawing placed = Labeller.place(drawing, AREA, Map.of()).drawing();

        List<Xy> leaderStarts = placed.items().stream()
                .filter(item -> item instanceof Stroke && item.pen().equals(Pen.LABELS))
                .map(item -> ((Stroke) item).points().get(0))
                .toList();
        List<PlacedLabel> unled = placed.labels().stream()
                .filter(label -> label.key().startsWith("n")
                        && leaderStarts.stream().noneMatch(start -> start.distance(label.anchor()) < 1.51))
                .toList();
        assertFalse(unled.isEmpty());
        for (PlacedLabel label : unled) {
            ToDoubleFunction<Xy> away = point -> label.bounds().nearest(point).distance(point);
            assertEquals(
                    1,
                    points.stream()
                            .filter(point -> away.applyAsDouble(point) < away.applyAsDouble(label.anchor()) + 2)
                            .count());
        }
    }

    @Test
    void aMovedLabelStaysAndOthersGiveWay() {
        Drawing drawing = new Drawing(Language.EN)
                .label(Label.at("other", new Xy(90, 70), 1, Samples.lines("other")))
                .label(Label.at("moved", new Xy(50, 50), 1, Samples.lines("moved")));
        Xy taken = placeOf("other", Labeller.place(drawing, AREA, Map.of())).centre();

        Labelling result = Labeller.place(drawing, AREA, Map.of("moved", taken.minus(new Xy(50, 50))));

        assertEquals(0, placeOf("moved", result).centre().distance(taken), 1e-9);
        Legibility.assertTextsApart(result.drawing());
        assertTrue(
                result.drawing().items().stream().anyMatch(item -> item.distance(new Xy(50, 50)) < 1.01),
                "a leader points back");
    }

    @Property(seed = "5", tries = 40)
    void aDraggedLineLabelLandsWhereItWasDropped(
            @ForAll @IntRange(min = -30, max = 30) int dx, @ForAll @IntRange(min = -30, max = 30) int dy) {
        Label wish =
                Label.along("pipe", List.of(new Xy(60, 50), new Xy(140, 100)), 1, Samples.lines("Ø200", "12.5", "0.8"));

        PlacedLabel placed = placeOf(
                "pipe", Labeller.place(new Drawing(Language.EN).label(wish), AREA, Map.of("pipe", new Xy(dx, dy))));

        assertEquals(0, placed.centre().distance(placed.anchor().plus(dx, dy)), 1e-9);
    }

    @Test
    void aLabelMovedOffThePaperIsDrawnBack() {
        Drawing drawing = new Drawing(Language.EN).label(Label.at("a", new Xy(50, 50), 1, Samples.lines("far")));

        assertTrue(AREA.grown(1e-9)
                .contains(placeOf("a", Labeller.place(drawing, AREA, Map.of("a", new Xy(900, -900))))
                        .bounds()));
    }

    @Test
    void aMarkIsSetInAGapOfItsLine() {
        List<Xy> course = List.of(new Xy(20, 20), new Xy(120, 60));
        Drawing drawing =
                new Drawing(Language.EN).polyline(course, Pen.THICK).label(Label.inGap("mark", course, Text.of("В1")));

        Drawing placed = Labeller.place(drawing, AREA, Map.of()).drawing();

        assertEquals(0, placed.labels().get(0).centre().distance(new Xy(70, 40)), 1e-9);
        assertEquals(2, placed.items().stream().filter(Stroke.class::isInstance).count());
        Legibility.assertOffLinework(placed, caption -> true);
    }

    @Test
    void theBackgroundGivesWayUnderALabel() {
        Drawing drawing =
                new Drawing(Language.EN).label(Label.at("a", new Xy(100, 75), 1, Samples.lines("Over", "contours")));
        Hatch.CROSSED.fill(drawing, List.of(AREA.corners()), Pen.GRID);

        Labelling result = Labeller.place(drawing, AREA, Map.of());

        Box label = placeOf("a", result).bounds();
        List<List<Xy>> lines = result.drawing().items().stream()
                .filter(Stroke.class::isInstance)
                .map(item -> ((Stroke) item).points())
                .toList();
        assertTrue(lines.stream().allMatch(line -> Courses.clipped(line, label).isEmpty()));
        assertTrue(lines.stream()
                .anyMatch(line -> !Courses.clipped(line, label.grown(0.5)).isEmpty()));
    }

    @Test
    void aFigureListsWhatItHasNoRoomFor() {
        Drawing drawing = new Drawing(Language.EN)
                .label(Label.at("a", new Xy(8, 8), 1, Samples.lines("Far too long for the area")));

        assertEquals(
                List.of("[1]", "[1]\u00A0Far too long for the area"),
                Labeller.place(drawing, new Box(0, 0, 20, 20), Map.of())
                        .withFootnotes()
                        .texts());
    }

    private static PlacedLabel placeOf(String key, Labelling result) {
        return result.drawing().labels().stream()
                .filter(label -> label.key().equals(key))
                .findFirst()
                .orElseThrow();
    }
}
