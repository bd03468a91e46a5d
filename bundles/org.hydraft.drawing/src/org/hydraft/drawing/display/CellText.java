package org.hydraft.drawing.display;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** Fits a text into a cell of a form. */
final class CellText {
    private static final double SMALLEST_MM = 1.8;
    private static final double PADDING_MM = 0.7;
    private static final double NARROWEST = 0.76;
    private static final List<Double> NARROWINGS = List.of(1.0, 0.88, NARROWEST);

    private CellText() {}

    static void set(Drawing drawing, String text, Box cell, Lettering wanted) {
        double width = lengthOf(cell, wanted);
        double height = depthOf(cell, wanted);
        Lettering lettering = fitting(text, cell, wanted)
                .orElseGet(() -> wanted.height(SMALLEST_MM).narrowed(NARROWEST));
        List<String> lines = new ArrayList<>(lettering.wrap(text, width));
        int room = Math.max(1, linesIn(height, lettering));
        if (lines.size() > room) {
            String last = lettering
                    .wrap(lines.get(room - 1), width - lettering.widthMm("…"))
                    .get(0);
            lines.subList(room - 1, lines.size()).clear();
            lines.add(last + "…");
        }
        double x = width * (lettering.align().share() - 0.5);
        double y = ((lines.size() - 1) * lettering.pitchMm() - lettering.heightMm()) / 2;
        for (String line : lines) {
            drawing.text(line, cell.centre().plus(new Xy(x, y).rotated(lettering.angleDeg())), lettering);
            y -= lettering.pitchMm();
        }
    }

    static Optional<Lettering> fitting(String text, Box cell, Lettering wanted) {
        double width = lengthOf(cell, wanted);
        for (double size = wanted.heightMm(); ; size = Math.max(SMALLEST_MM, size * 0.85)) {
            for (double narrowing : NARROWINGS) {
                Lettering tried = wanted.height(size).narrowed(narrowing);
                if (widestWord(text, tried) <= width
                        && tried.wrap(text, width).size() <= linesIn(depthOf(cell, wanted), tried)) {
                    return Optional.of(tried);
                }
            }
            if (size <= SMALLEST_MM) {
                return Optional.empty();
            }
        }
    }

    private static double lengthOf(Box cell, Lettering lettering) {
        return (lettering.angleDeg() == 0 ? cell.width() : cell.height()) - 2 * PADDING_MM;
    }

    private static double depthOf(Box cell, Lettering lettering) {
        return lettering.angleDeg() == 0 ? cell.height() : cell.width();
    }

    private static double widestWord(String text, Lettering lettering) {
        return Arrays.stream(text.split("\\s"))
                .mapToDouble(lettering::widthMm)
                .max()
                .orElse(0);
    }

    private static int linesIn(double height, Lettering lettering) {
        return (int) Math.floor((height - lettering.heightMm() - 2 * lettering.descentMm()) / lettering.pitchMm()) + 1;
    }
}
