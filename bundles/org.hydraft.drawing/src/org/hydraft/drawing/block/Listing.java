package org.hydraft.drawing.block;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Xy;

/** A heading over entries, each a sign and a wrapped text. It runs on between entries. */
record Listing(Text title, List<Entry> entries, double signWidthMm, double widthMm) implements Block {
    /** @param sign is centred on the text */
    record Entry(Function<Language, Drawing> sign, Text text, boolean signAtFirstLine) {}

    private static final double GAP_MM = 2.2;

    @Override
    public Piece draw(Language language, double roomMm) {
        Drawing drawing = new Drawing(language);
        Lettering lettering = Lettering.NORMAL;
        drawing.text(title, new Xy(0, -Lettering.HEADING.heightMm()), Lettering.HEADING);
        double top = title.in(language).isBlank() ? 0 : -7.5;
        for (int i = 0; i < entries.size(); i++) {
            Entry entry = entries.get(i);
            Drawing sign = entry.sign.apply(language);
            List<String> lines = lettering.wrap(entry.text.in(language), widthMm - signWidthMm - GAP_MM);
            double textHeight = (lines.size() - 1) * lettering.pitchMm() + lettering.heightMm();
            double height = entry.signAtFirstLine
                    ? textHeight
                    : Math.max(textHeight, sign.bounds().height());
            if (i > 0 && height + 1 - top > roomMm) {
                return new Piece(
                        drawing,
                        Optional.of(new Listing(title, entries.subList(i, entries.size()), signWidthMm, widthMm)));
            }
            double baseline = top - (height - textHeight) / 2 - lettering.heightMm();
            drawing.add(
                    sign,
                    entry.signAtFirstLine
                            ? new Xy(0, baseline)
                            : new Xy(signWidthMm / 2, top - height / 2)
                                    .minus(sign.bounds().centre()));
            for (String line : lines) {
                drawing.text(line, new Xy(signWidthMm + GAP_MM, baseline), lettering);
                baseline -= lettering.pitchMm();
            }
            top -= height + GAP_MM;
        }
        return new Piece(drawing, Optional.empty());
    }
}
