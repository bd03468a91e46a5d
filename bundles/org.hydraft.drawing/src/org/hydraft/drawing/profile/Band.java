package org.hydraft.drawing.profile;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;

/** Draws the data band downwards from y = 0, and under it the texts that its cells could not hold. */
final class Band {
    private static final Messages TEXTS = Messages.of(Band.class);
    private static final Pen THIN = Pen.TABLES;
    private static final Pen THICK = THIN.weight(0.5);
    private static final Lettering TEXT = Lettering.NORMAL.pen(THIN);
    private static final double HIGH_ROW_MM = 15;
    private static final double ROW_MM = 10;
    private static final double HIGHEST_ROW_MM = 35;

    private final Stretch stretch;
    private final Drawing drawing;
    private final List<String> marked = new ArrayList<>();
    private final List<String> unmarked = new ArrayList<>();
    private double top;

    private Band(Stretch stretch, Language language) {
        this.stretch = stretch;
        this.drawing = new Drawing(language);
    }

    static Drawing draw(List<BandRow> rows, Stretch stretch, Language language) {
        Band band = new Band(stretch, language);
        rows.forEach(band::row);
        band.drawing.rectangle(new Box(0, band.top, stretch.rightMm(), 0), THICK);
        band.drawing.line(Stretch.CAPTIONS_MM, band.top, Stretch.CAPTIONS_MM, 0, THICK);
        band.footnotes();
        return band.drawing;
    }

    private void row(BandRow row) {
        double bottom = top - heightOf(row);
        drawing.textIn(row.caption(), new Box(1, bottom, Stretch.CAPTIONS_MM, top), TEXT);
        drawing.line(0, bottom, stretch.rightMm(), bottom, THIN);
        if (row instanceof BandRow.Levels levels) {
            levels(levels.levels(), bottom);
        } else if (row instanceof BandRow.Spans spans) {
            joined(spans.spans()).forEach(span -> span(span, bottom));
        } else if (row instanceof BandRow.Slopes slopes) {
            slopes(slopes.slopes(), bottom);
        } else if (row instanceof BandRow.Distances) {
            distances(bottom);
        } else {
            names(bottom);
        }
        top = bottom;
    }

    private double heightOf(BandRow row) {
        if (row instanceof BandRow.Names) {
            double longest = IntStream.range(0, stretch.ordinates.size())
                    .filter(this::isNameTurned)
                    .mapToDouble(this::nameWidth)
                    .max()
                    .orElse(0);
            return Math.max(ROW_MM, Math.min(HIGHEST_ROW_MM, 5 * Math.ceil((longest + 2) / 5)));
        }
        return row instanceof BandRow.Levels || row.caption() == BandRow.Standard.PIPE ? HIGH_ROW_MM : ROW_MM;
    }

    private void levels(List<Level> levels, double bottom) {
        for (Stretch.Ordinate ordinate : stretch.ordinates) {
            List<String> figures = levels.stream()
                    .filter(level -> Math.abs(level.distanceM() - ordinate.distanceM()) <= Stretch.SAME_M)
                    .map(level -> Decimals.fixed(level.levelM(), 2).in(drawing.language()))
                    .toList();
            double x = ordinate.bandX();
            drawing.line(x, bottom, x, top, THIN);
            if (!figures.isEmpty()) {
                Drawing station = drawing.of(ordinate.station().element());
                Lettering upwards = TEXT.centred().turned(90);
                station.text(figures.get(0), new Xy(x - 0.9, (top + bottom) / 2), upwards);
                String leaving = figures.get(figures.size() - 1);
                station.text(
                        leaving.equals(figures.get(0)) ? "" : leaving, new Xy(x + 3.4, (top + bottom) / 2), upwards);
            }
        }
    }

    /** The parts that are in view, with neighbours that say the same made one. */
    private List<BandRow.Span> joined(List<BandRow.Span> spans) {
        List<BandRow.Span> joined = new ArrayList<>();
        for (BandRow.Span span : spans.stream()
                .sorted(Comparator.comparingDouble(BandRow.Span::fromM))
                .toList()) {
            double from = Math.max(span.fromM(), stretch.fromM);
            double to = Math.min(span.toM(), stretch.toM);
            if (to - from > Stretch.SAME_M) {
                int last = joined.size() - 1;
                if (last >= 0
                        && from - joined.get(last).toM() <= Stretch.SAME_M
                        && shown(joined.get(last).text()).equals(shown(span.text()))) {
                    from = joined.remove(last).fromM();
                }
                joined.add(new BandRow.Span(from, to, span.text()));
            }
        }
        return joined;
    }

    private Box cell(double fromM, double toM, double bottom) {
        Box cell = new Box(stretch.bandX(fromM), bottom, stretch.bandX(toM), top);
        drawing.line(cell.left(), bottom, cell.left(), top, THIN).line(cell.right(), bottom, cell.right(), top, THIN);
        return cell;
    }

    private void span(BandRow.Span span, double bottom) {
        write(span, cell(span.fromM(), span.toM(), bottom));
    }

    private void write(BandRow.Span span, Box cell) {
        String text = shown(span.text());
        if (text.isBlank()) {
            return;
        }
        Optional<Lettering> fitting = Stream.of(TEXT.centred(), TEXT.centred().turned(90))
                .filter(each -> each.fits(text, cell))
                .findFirst();
        if (fitting.isPresent()) {
            drawing.textIn(span.text(), cell, fitting.get());
        } else if (cell.width() >= 6) {
            if (!marked.contains(text)) {
                marked.add(text);
            }
            drawing.textIn(Text.of("*" + (marked.indexOf(text) + 1)), cell, TEXT.centred());
        } else {
            unmarked.add(shown(TEXTS.text("between", span.fromM(), span.toM(), text)));
        }
    }

    private void slopes(List<BandRow.Slope> slopes, double bottom) {
        List<BandRow.Span> signed = slopes.stream()
                .filter(slope -> Double.isFinite(slope.fall()))
                .map(slope -> new BandRow.Span(slope.fromM(), slope.toM(), perMille(slope.fall())))
                .toList();
        for (BandRow.Span span : joined(signed)) {
            String slope = shown(span.text());
            int fall = slope.startsWith("-") ? -1 : slope.matches("[0.,]+") ? 0 : 1;
            slope(span, slope.replace("-", ""), fall, cell(span.fromM(), span.toM(), bottom));
        }
    }

    /** To 0.1 ‰, or to 0.01 ‰ where a slope is so flat that this matters. */
    private static Text perMille(double fall) {
        long hundredths = Math.round(fall * 100_000);
        return Decimals.fixed(fall * 1000, Math.abs(hundredths) < 200 && hundredths % 10 != 0 ? 2 : 1);
    }

    /** @param fall its sign */
    private void slope(BandRow.Span span, String slope, int fall, Box cell) {
        String length = shown(Decimals.fixed(span.toM() - span.fromM(), 2));
        // A figure in a corner clears the diagonal while it takes no more than this share of the width.
        Optional<Lettering> fitting = Stream.of(
                        TEXT, TEXT.height(2), TEXT.height(1.8).narrowed(0.8))
                .filter(each -> Math.max(each.widthMm(slope), each.widthMm(length)) + 0.7
                        <= cell.width() * (1 - (each.heightMm() + 1) / ROW_MM))
                .findFirst();
        if (fitting.isEmpty()) {
            write(
                    new BandRow.Span(
                            span.fromM(), span.toM(), TEXTS.text(fall < 0 ? "rising" : "falling", slope, length)),
                    cell);
            return;
        }
        Lettering lettering = fitting.get();
        double middle = cell.centre().y();
        drawing.line(cell.left(), middle + fall * ROW_MM / 2, cell.right(), middle - fall * ROW_MM / 2, THIN);
        Align upper = fall < 0 ? Align.LEFT : Align.RIGHT;
        Align lower = fall < 0 ? Align.RIGHT : Align.LEFT;
        double inner = cell.width() - 1.4;
        drawing.text(
                slope,
                new Xy(cell.left() + 0.7 + inner * upper.share(), cell.top() - 0.8 - lettering.heightMm()),
                lettering.aligned(upper));
        drawing.text(
                length,
                new Xy(cell.left() + 0.7 + inner * lower.share(), cell.bottom() + 0.9),
                lettering.aligned(lower));
    }

    private void distances(double bottom) {
        for (int i = 1; i < stretch.ordinates.size(); i++) {
            double from = stretch.ordinates.get(i - 1).distanceM();
            double to = stretch.ordinates.get(i).distanceM();
            span(new BandRow.Span(from, to, Decimals.fixed(to - from, 2)), bottom);
        }
    }

    private void names(double bottom) {
        for (int i = 0; i < stretch.ordinates.size(); i++) {
            Stretch.Ordinate ordinate = stretch.ordinates.get(i);
            double half = roomForName(i) / 2;
            Box cell = new Box(ordinate.bandX() - half, bottom, ordinate.bandX() + half, top);
            drawing.of(ordinate.station().element())
                    .textIn(ordinate.station().name(), cell, TEXT.centred().turned(isNameTurned(i) ? 90 : 0));
        }
    }

    private double roomForName(int index) {
        List<Stretch.Ordinate> all = stretch.ordinates;
        double x = all.get(index).bandX();
        return Math.min(
                index == 0 ? 2 * Stretch.LEAD_MM : x - all.get(index - 1).bandX(),
                index == all.size() - 1
                        ? 2 * Stretch.LEAD_MM
                        : all.get(index + 1).bandX() - x);
    }

    private double nameWidth(int index) {
        return TEXT.widthMm(shown(stretch.ordinates.get(index).station().name()));
    }

    private boolean isNameTurned(int index) {
        return !TEXT.fits(
                shown(stretch.ordinates.get(index).station().name()), new Box(0, 0, roomForName(index), ROW_MM));
    }

    private void footnotes() {
        List<String> notes = new ArrayList<>();
        marked.forEach(text -> notes.add("*" + (notes.size() + 1) + "\u00A0–\u00A0" + text));
        notes.addAll(unmarked);
        double y = top - 1;
        for (String line : TEXT.wrap(String.join(".   ", notes), stretch.rightMm())) {
            y -= TEXT.pitchMm();
            drawing.text(line, new Xy(0, y), TEXT);
        }
    }

    private String shown(Text text) {
        return text.in(drawing.language());
    }
}
