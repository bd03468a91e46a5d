package org.hydraft.drawing.mark;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.DoubleStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hydraft.core.text.Language;
import org.hydraft.drawing.Legibility;
import org.hydraft.drawing.Samples;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Stroke;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.label.Labeller;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MarksTest {
    @ParameterizedTest
    @EnumSource(Hatch.class)
    void hatchingFillsAnAreaButNotItsHoles(Hatch hatch) {
        Box outer = new Box(-20, -10, 30, 25);
        Box hole = new Box(0, 0, 10, 10);
        Drawing drawing = new Drawing(Language.EN);

        hatch.fill(drawing, List.of(outer.corners(), hole.corners()), Pen.HATCHING);

        assertTrue(
                outer.grown(1e-9).contains(drawing.bounds()) && drawing.bounds().contains(outer.grown(-3)));
        drawing.items()
                .forEach(item -> assertEquals(List.of(), Courses.clipped(((Stroke) item).points(), hole.grown(-1e-6))));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0, 90, 135, 180, 270})
    void shortDimensionsStepAsideAndReadFromBelowOrTheRight(double angleDeg) {
        Drawing drawing = new Drawing(Language.EN);
        List<Xy> points = DoubleStream.of(0, 2, 30, 32, 34, 60, 62)
                .mapToObj(at -> Xy.polar(at, angleDeg))
                .toList();

        Marks.dimensions(drawing, points, 8, Samples.lines("101", "1402", "103", "104", "1305", "106"));

        Drawing placed = Labeller.place(drawing);
        assertEquals(6, placed.texts().size());
        Legibility.assertTextsApart(placed);
        Legibility.assertOffLinework(placed, caption -> true);
        Legibility.captions(placed)
                .forEach(caption -> assertTrue(Math.abs(caption.lettering().angleDeg() - 1) <= 90));
    }

    @Property(seed = "7", tries = 30)
    void closeLevelsKeepClearOfEachOther(@ForAll long seed) {
        Drawing drawing = new Drawing(Language.EN);

        Marks.levels(
                drawing,
                new Random(seed)
                        .doubles(8, 0, 60)
                        .mapToObj(y -> Map.entry(new Xy(0, y), Decimals.fixed(y, 3)))
                        .toList(),
                10,
                true);

        Legibility.assertTextsApart(drawing);
        Legibility.assertOffLinework(drawing, caption -> true);
    }
}
