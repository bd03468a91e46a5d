package org.hydraft.drawing.display;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Text;

/**
 * A wish for a text near a point or a line. Where it goes is settled once everything else is drawn.
 *
 * @param key unique in the project and stable across edits, such as {@code scheme.peak/node/12}: a move is kept under it
 * @param course the one point, or the line, that it describes
 * @param clearMm how far it keeps from that: the radius of a node's symbol, or half the width of an arrow on the line
 * @param lines from the top; astride a line, the first half of them stands above it
 */
public record Label(
        String key,
        List<Xy> course,
        double clearMm,
        List<Text> lines,
        Lettering lettering,
        Set<Trait> traits,
        ElementRef element) {
    /** What is special about a label. */
    public enum Trait {
        /** In a box, with a rule between its lines. */
        FRAMED,
        /** Always on the shelf of a leader, as a position number is. */
        ON_LEADER,
        /** Over its point rather than to any side, as the depth over a manhole is. */
        ABOVE,
        /** Left out where there is no room near by, rather than led away or numbered. */
        OPTIONAL,
        /** Set in a gap of the strokes that run along its course, as a network's mark or a contour's level is. */
        IN_GAP
    }

    public Label {
        course = List.copyOf(course);
        lines = List.copyOf(lines);
        traits = Set.copyOf(traits);
    }

    public static Label at(String key, Xy point, double clearMm, List<Text> lines) {
        return new Label(
                key, List.of(point), clearMm, lines, Lettering.NORMAL.pen(Pen.LABELS), Set.of(), ElementRef.NONE);
    }

    public static Label along(String key, List<Xy> course, double clearMm, List<Text> lines) {
        return new Label(key, course, clearMm, lines, Lettering.NORMAL.pen(Pen.LABELS), Set.of(), ElementRef.NONE);
    }

    /** Draw the line itself as usual: the gap is cut out of it. */
    public static Label inGap(String key, List<Xy> course, Text text) {
        return along(key, course, 0, List.of(text)).with(Trait.IN_GAP).with(Trait.OPTIONAL);
    }

    public Label with(Trait trait) {
        Set<Trait> more = EnumSet.of(trait);
        more.addAll(traits);
        return new Label(key, course, clearMm, lines, lettering, more, element);
    }

    public Label lettered(Lettering other) {
        return new Label(key, course, clearMm, lines, other, traits, element);
    }

    public Label showing(ElementRef other) {
        return new Label(key, course, clearMm, lines, lettering, traits, other);
    }

    public Label following(List<Xy> other) {
        return new Label(key, other, clearMm, lines, lettering, traits, element);
    }

    public boolean is(Trait trait) {
        return traits.contains(trait);
    }

    /** The point from which a move is measured: the middle of its course. */
    public Xy anchor() {
        return Courses.pointAt(course, Courses.length(course) / 2);
    }
}
