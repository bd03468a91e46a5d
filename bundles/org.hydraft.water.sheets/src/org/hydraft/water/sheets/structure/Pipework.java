package org.hydraft.water.sheets.structure;

import java.util.List;
import java.util.stream.IntStream;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.block.SheetTable;
import org.hydraft.drawing.display.Align;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Lettering;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.mark.Marks;
import org.hydraft.water.sheets.design.Pens;

/** The pipes of a tank, in paper millimetres. Each has a position number, which a list beside the section explains. */
final class Pipework {
    private static final Messages TEXTS = Messages.of(Pipework.class);
    private static final double VALVE_MM = 2.4;

    private static final int PIPES = 5;

    private Pipework() {}

    /** With its number on a leader from that point. */
    static void pipe(Drawing drawing, String sheetId, int number, Xy numberAt, Xy... course) {
        drawing.polyline(List.of(course), Pens.PIPES)
                .label(Label.at(sheetId + "/position/" + number, numberAt, 0, List.of(Decimals.brief(number)))
                        .lettered(Lettering.HEADING.pen(Pen.LABELS))
                        .with(Label.Trait.ON_LEADER));
    }

    /** The mouth of an overflow. */
    static void funnel(Drawing drawing, Xy lip) {
        drawing.polyline(List.of(lip.plus(-2, 0), lip.plus(0, -2.5), lip.plus(2, 0)), Pens.PIPES.weight(0.5));
    }

    /** A pipe from that point down to a gate or check valve (GOST 21.205). Gives the point from which it runs on. */
    static Xy valveUnder(Drawing drawing, Xy start, double valveY, boolean check) {
        Xy at = new Xy(start.x(), valveY);
        List<Xy> outlet = List.of(at, at.plus(-1.4, -VALVE_MM), at.plus(1.4, -VALVE_MM));
        drawing.line(start, at.plus(0, VALVE_MM), Pens.PIPES)
                .polygon(List.of(at, at.plus(-1.4, VALVE_MM), at.plus(1.4, VALVE_MM)), Pens.NODES)
                .polygon(outlet, Pens.NODES);
        if (check) {
            drawing.fill(outlet, Pens.NODES);
        } else {
            drawing.line(at.plus(-1.6, 0), at.plus(1.6, 0), Pens.NODES);
        }
        return at.plus(0, -VALVE_MM);
    }

    /** The surface of the water across a tank. */
    static void surface(Drawing drawing, Xy left, Xy right, LineType type) {
        drawing.line(left, right, Pens.WATER.type(type));
        Marks.waterSurface(drawing, left.towards(right, 0.5), Pens.WATER);
    }

    /** A size in millimetres that agrees with the two levels as they are written, to the centimetre. */
    static Text between(double lowerM, double upperM) {
        return Decimals.fixed(10 * (Math.round(100 * upperM) - Math.round(100 * lowerM)), 0);
    }

    static Notes positions(String prefix) {
        return new Notes(
                TEXTS.text("pipework"),
                IntStream.rangeClosed(1, PIPES)
                        .mapToObj(number -> TEXTS.text(prefix + ".pipe." + number))
                        .toList());
    }

    /** The same positions as one paragraph. */
    static Text key(String prefix) {
        return Text.join(
                "; ",
                IntStream.rangeClosed(1, PIPES)
                        .mapToObj(number -> Text.join(
                                " – ", List.of(Decimals.brief(number), TEXTS.text(prefix + ".pipe." + number))))
                        .toList());
    }

    static SheetTable dataTable(Text title) {
        return new SheetTable(title)
                .column(TEXTS.text("data.name"), 140, Align.LEFT)
                .column(TEXTS.text("data.value"), 45, Align.CENTRE)
                .heights(8, 6);
    }
}
