package org.hydraft.drawing.sheet;

import java.util.HashMap;
import java.util.Map;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.text.Language;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Xy;
import org.hydraft.model.project.LabelPlace;

/** What sheets are drawn from. */
public record SheetContext(GeneratorContext generator) {
    public Calculation calculation() {
        return generator.calculation();
    }

    public Language language() {
        return generator.language();
    }

    public Progress progress() {
        return generator.progress();
    }

    public Drawing newDrawing() {
        return new Drawing(language());
    }

    /** From anchor to centre, by key, of the labels that the engineer moved. */
    public Map<String, Xy> movedLabels() {
        Map<String, Xy> moved = new HashMap<>();
        calculation()
                .rows(LabelPlace.class)
                .forEach(place -> moved.put(place.getId(), new Xy(place.getDxMm(), place.getDyMm())));
        return moved;
    }
}
