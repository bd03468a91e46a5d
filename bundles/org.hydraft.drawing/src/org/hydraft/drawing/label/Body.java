package org.hydraft.drawing.label;

import java.util.List;
import org.hydraft.core.text.Language;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Xy;

/** The measured lines of a label. Its origin is its centre. */
final class Body {
    /** Kept free round it. */
    static final double HALO_MM = 0.3;

    private static final double SIDE_MM = 0.6;

    final Label label;
    final double width;
    final double height;

    private final List<String> lines;
    private final double rowMm;

    Body(Label label, List<String> lines) {
        this.label = label;
        this.lines = lines;
        Lettering lettering = label.lettering();
        rowMm = lettering.pitchMm() + (isFramed() ? 0.5 : 0.15);
        width = lines.stream().mapToDouble(lettering::widthMm).max().orElse(0) + 2 * SIDE_MM + (isFramed() ? 0.8 : 0);
        height = rowMm * lines.size();
    }

    static Body of(Label label, Language language) {
        return new Body(
                label,
                label.lines().stream()
                        .flatMap(line ->
                                label
                                        .lettering()
                                        .wrap(
                                                line.in(language),
                                                30 * label.lettering().heightMm())
                                        .stream())
                        .filter(line -> !line.isEmpty())
                        .toList());
    }

    boolean isFramed() {
        return label.is(Label.Trait.FRAMED);
    }

    boolean isAlongLine() {
        return label.course().size() > 1;
    }

    /** So small that a number in its place would save no room. */
    boolean isTiny() {
        return lines.size() == 1 && width <= 4 * label.lettering().heightMm();
    }

    boolean canStraddle() {
        return lines.size() > 1 && !isFramed();
    }

    private int upperLines() {
        return (lines.size() + 1) / 2;
    }

    /** Of the rule under its upper lines, from its centre. */
    double shelfY() {
        return isFramed() ? 0 : height / 2 - upperLines() * rowMm;
    }

    /** What it covers with its upper and lower lines that far apart. */
    List<Shape> shapes(Xy centre, double angleDeg, double gapMm) {
        double length = width + 2 * HALO_MM;
        if (gapMm == 0) {
            return List.of(Shape.of(centre, angleDeg, length, height + 2 * HALO_MM));
        }
        double upper = upperLines() * rowMm;
        Xy up = Xy.polar(1, angleDeg + 90);
        return List.of(
                Shape.of(centre.plus(up.times((height + gapMm - upper) / 2)), angleDeg, length, upper),
                Shape.of(centre.minus(up.times((gapMm + upper) / 2)), angleDeg, length, height - upper));
    }

    Box box(double gapMm) {
        return new Box(-width / 2, -(height + gapMm) / 2, width / 2, (height + gapMm) / 2);
    }

    Drawing draw(Language language, double gapMm, boolean shelved) {
        Drawing drawing = new Drawing(language);
        Lettering lettering = label.lettering().centred().turned(0);
        for (int i = 0; i < lines.size(); i++) {
            double top = (height + gapMm) / 2 - i * rowMm - (i < upperLines() ? 0 : gapMm);
            drawing.text(lines.get(i), new Xy(0, top - (rowMm + lettering.heightMm()) / 2 + 0.05), lettering);
            if (isFramed() && i > 0) {
                drawing.line(-width / 2, top, width / 2, top, lettering.pen());
            }
        }
        if (isFramed()) {
            drawing.rectangle(box(0), lettering.pen());
        } else if (shelved) {
            drawing.line(-width / 2, shelfY(), width / 2, shelfY(), lettering.pen());
        }
        return drawing;
    }
}
