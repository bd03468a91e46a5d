package org.hydraft.drawing.display;

import java.util.List;
import java.util.regex.Pattern;
import org.hydraft.core.fault.ElementRef;

/**
 * One line of text.
 *
 * @param at the point of its baseline that the lettering's alignment names
 */
public record Caption(String text, Xy at, Lettering lettering, ElementRef element) implements Item {
    private static final Pattern UNWRITABLE = Pattern.compile("[\\p{Cc}\\p{Cs}\\p{Zl}\\p{Zp}\\uFFFE\\uFFFF]");

    public Caption {
        text = writable(text);
    }

    /** With spaces for the control characters, which no file format takes within a line. */
    public static String writable(String text) {
        boolean plain = text.chars().allMatch(code -> code >= ' ' && code < 0x7F || code >= 0xA0 && code < 0x2028);
        return plain ? text : UNWRITABLE.matcher(text).replaceAll(" ");
    }

    @Override
    public Pen pen() {
        return lettering.pen();
    }

    public double widthMm() {
        return lettering.widthMm(text);
    }

    /** The left end of its baseline. */
    public Xy start() {
        return at.minus(Xy.polar(widthMm() * lettering.align().share(), lettering.angleDeg()));
    }

    /** Of the turned rectangle from its tails to the top of its capitals. */
    public List<Xy> corners() {
        Xy start = start();
        return new Box(0, -lettering.descentMm(), widthMm(), lettering.heightMm())
                .corners().stream()
                        .map(corner -> corner.rotated(lettering.angleDeg()).plus(start))
                        .toList();
    }

    @Override
    public Box bounds() {
        return Box.around(corners());
    }

    @Override
    public Caption placed(Xy offset, double angleDeg) {
        return new Caption(
                text, at.rotated(angleDeg).plus(offset), lettering.turned(lettering.angleDeg() + angleDeg), element);
    }

    @Override
    public Caption showing(ElementRef other) {
        return new Caption(text, at, lettering, other);
    }

    @Override
    public double distance(Xy point) {
        return new Stroke(corners(), Stroke.Kind.FILLED, pen(), element).distance(point);
    }

    @Override
    public void paint(Surface surface) {
        surface.caption(this);
    }
}
