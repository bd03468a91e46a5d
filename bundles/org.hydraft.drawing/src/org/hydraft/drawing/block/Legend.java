package org.hydraft.drawing.block;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.label.Labeller;
import org.hydraft.drawing.mark.Hatch;

/** The signs of a drawing and what they mean. */
public final class Legend implements Block {
    private static final double SAMPLE_MM = 20;

    private final List<Listing.Entry> entries = new ArrayList<>();

    public Legend line(Pen pen, Text meaning) {
        return symbol(drawing -> drawing.line(0, 0, SAMPLE_MM, 0, pen), meaning);
    }

    public Legend hatch(Hatch hatch, Text meaning) {
        Box sample = new Box(0, 0, SAMPLE_MM, 7);
        return symbol(drawing -> hatch.fill(drawing.rectangle(sample, Pen.THIN), sample.corners()), meaning);
    }

    /** @param painter draws the sign anywhere, at any size; it may ask for a label, as a sample of those on the drawing */
    public Legend symbol(Consumer<Drawing> painter, Text meaning) {
        entries.add(new Listing.Entry(
                language -> {
                    Drawing sign = new Drawing(language);
                    painter.accept(sign);
                    Drawing fixed = new Drawing(language);
                    Labeller.place(sign).items().forEach(fixed::add);
                    return fixed;
                },
                meaning,
                false));
        return this;
    }

    /** Without the heading, its entries side by side in rows of that width: for the foot of a figure. */
    public Drawing inRows(Language language, double widthMm) {
        Drawing rows = new Drawing(language);
        Xy at = Xy.ORIGIN;
        for (Listing.Entry entry : entries) {
            double signWidth = entry.sign().apply(language).bounds().width();
            Drawing one = new Listing(Text.EMPTY, List.of(entry), signWidth, widthMm).drawWhole(language);
            if (at.x() > 0 && at.x() + one.bounds().width() > widthMm) {
                at = new Xy(0, rows.bounds().bottom() - 1.5);
            }
            rows.add(one, at);
            at = at.plus(one.bounds().width() + 7, 0);
        }
        return rows;
    }

    @Override
    public Piece draw(Language language, double roomMm) {
        if (entries.isEmpty()) {
            return new Piece(new Drawing(language), Optional.empty());
        }
        double signWidth = entries.stream()
                .mapToDouble(entry -> entry.sign().apply(language).bounds().width())
                .max()
                .orElse(0);
        return new Listing(
                        Messages.of(Legend.class).text("legend"),
                        List.copyOf(entries),
                        signWidth + 2,
                        Math.max(COLUMN_MM - 5, signWidth + 60))
                .draw(language, roomMm);
    }
}
