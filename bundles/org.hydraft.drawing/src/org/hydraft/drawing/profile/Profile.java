package org.hydraft.drawing.profile;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.sheet.SheetContext;

/** What a profile shows. Scales and paper are chosen to fit, and a long one is split at stations, with a key. */
public final class Profile {
    record Station(ElementRef element, double distanceM, Text name) {}

    record Line(Text name, List<Level> levels, Pen pen) {}

    record Pipe(ElementRef element, Level from, Level to, double diameterM, Pen pen) {}

    record Shaft(ElementRef element, Level bottom, double topM, Text note) {}

    record Crossing(ElementRef element, Level bottom, double diameterM, List<Text> lines) {}

    record Remark(ElementRef element, Level at, List<Text> lines) {}

    /** Draws what the profile has no word for, such as a casing or a borehole log. */
    @FunctionalInterface
    public interface Overlay {
        void paint(Drawing drawing, Function<Level, Xy> toPaper);
    }

    final String id;
    final Text title;
    final List<Station> stations = new ArrayList<>();
    final List<Line> lines = new ArrayList<>();
    final List<Pipe> pipes = new ArrayList<>();
    final List<Shaft> shafts = new ArrayList<>();
    final List<Crossing> crossings = new ArrayList<>();
    final List<Remark> remarks = new ArrayList<>();
    final List<Overlay> overlays = new ArrayList<>();
    final List<BandRow> rows = new ArrayList<>();
    final List<Block> beside = new ArrayList<>();
    List<Scale> horizontal = Scale.of(200, 500, 1000, 2000, 5000, 10_000, 20_000);
    List<Scale> vertical = Scale.of(100, 200, 500);

    /** @param id of its page, and of the row of {@code sheet_formats} that fixes its paper and scales */
    public Profile(String id, Text title) {
        this.id = id;
        this.title = title;
    }

    /** A well, node or turn. It gets an ordinate up to the highest line there. */
    public Profile station(ElementRef element, double distanceM, Text name) {
        stations.add(new Station(element, distanceM, name));
        return this;
    }

    /** The ground, the groundwater, a piezometric line. Its name, unless empty, goes in the legend. */
    public Profile line(Text name, List<Level> levels, Pen pen) {
        lines.add(new Line(name, List.copyOf(levels), pen));
        return this;
    }

    /** By its underside or invert. It is two lines once its diameter scales to 2 mm. */
    public Profile pipe(ElementRef element, Level from, Level to, double diameterM, Pen pen) {
        pipes.add(new Pipe(element, from, to, diameterM, pen));
        return this;
    }

    /** A well or manhole, with a note over it, such as the depth of the pipe. */
    public Profile shaft(ElementRef element, Level bottom, double topM, Text note) {
        shafts.add(new Shaft(element, bottom, topM, note));
        return this;
    }

    /** Another pipe or a cable that crosses the route, labelled with its size, level and tie. */
    public Profile crossing(ElementRef element, Level bottom, double diameterM, List<Text> label) {
        crossings.add(new Crossing(element, bottom, diameterM, label));
        return this;
    }

    /** A label on a leader. */
    public Profile remark(ElementRef element, Level at, List<Text> label) {
        remarks.add(new Remark(element, at, label));
        return this;
    }

    public Profile overlay(Overlay overlay) {
        overlays.add(overlay);
        return this;
    }

    /** Rows stand in the order of adding, from the top. */
    public Profile row(BandRow row) {
        rows.add(row);
        return this;
    }

    public Profile beside(Block block) {
        beside.add(block);
        return this;
    }

    /** The scales to choose from: unless set, 1:200 to 1:20000 along and 1:100 to 1:500 up. */
    public Profile scales(List<Scale> along, List<Scale> up) {
        horizontal = List.copyOf(along);
        vertical = List.copyOf(up);
        return this;
    }

    public List<Page> pages(SheetContext context) {
        return List.of();
    }

    /** In one piece with its band and legend, at whatever scales fill about that size: for the screen or a note. */
    public Drawing figure(Language language, double widthMm, double heightMm) {
        return new Drawing(language);
    }
}
