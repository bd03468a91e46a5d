package org.hydraft.drawing.display;

import java.util.ArrayList;
import java.util.List;

/**
 * How a text is set.
 *
 * @param heightMm of its capitals, as drawing standards measure it
 * @param widthFactor by which the font is narrowed
 */
public record Lettering(Pen pen, double heightMm, Align align, double angleDeg, double widthFactor) {
    /** Narrowed to the proportions of drawing lettering (GOST 2.304). */
    public static final Lettering NORMAL = new Lettering(Pen.TEXT, 2.5, Align.LEFT, 0, 0.85);

    public static final Lettering HEADING = NORMAL.height(3.5);
    public static final Lettering TITLE = NORMAL.height(5);

    public Lettering pen(Pen other) {
        return new Lettering(other, heightMm, align, angleDeg, widthFactor);
    }

    public Lettering height(double mm) {
        return new Lettering(pen, mm, align, angleDeg, widthFactor);
    }

    public Lettering aligned(Align other) {
        return new Lettering(pen, heightMm, other, angleDeg, widthFactor);
    }

    public Lettering centred() {
        return aligned(Align.CENTRE);
    }

    public Lettering turned(double degrees) {
        return new Lettering(pen, heightMm, align, degrees, widthFactor);
    }

    public Lettering narrowed(double factor) {
        return new Lettering(pen, heightMm, align, angleDeg, widthFactor * factor);
    }

    /** The size of the font's em. */
    public double fontSizeMm() {
        return heightMm / Typeface.CAPITAL_HEIGHT_EM;
    }

    /** From one baseline to the next. */
    public double pitchMm() {
        return 1.55 * heightMm;
    }

    /** How far tails reach below the baseline. */
    public double descentMm() {
        return 0.3 * heightMm;
    }

    public double widthMm(String text) {
        return Typeface.widthEm(text) * fontSizeMm() * widthFactor;
    }

    /** Broken at line ends and spaces, and within a word only if it is wider than a line. */
    public List<String> wrap(String text, double widthMm) {
        List<String> lines = new ArrayList<>();
        for (String paragraph : text.split("\\R")) {
            String rest = paragraph.strip();
            while (widthMm(rest) > widthMm && rest.codePointCount(0, rest.length()) > 1) {
                int end = breakOf(rest, widthMm);
                lines.add(rest.substring(0, end).strip());
                rest = rest.substring(end).strip();
            }
            lines.add(rest);
        }
        return lines;
    }

    /** Whether {@link Drawing#textIn} can set it in the cell with no word broken and nothing cut off. */
    public boolean fits(String text, Box cell) {
        return CellText.fitting(text, cell, this).isPresent();
    }

    private int breakOf(String text, double widthMm) {
        int end = text.offsetByCodePoints(0, 1);
        while (widthMm(text.substring(0, text.offsetByCodePoints(end, 1))) <= widthMm) {
            end = text.offsetByCodePoints(end, 1);
        }
        int space = text.lastIndexOf(' ', end);
        int hyphen = text.lastIndexOf('-', end - 1);
        if (space > 0) {
            return space;
        }
        return hyphen > 0 ? hyphen + 1 : end;
    }
}
