package org.hydraft.drawing.profile;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.block.Legend;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.label.Labeller;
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

    /** A figure, and where a level lies on it: for an editor. */
    public record Figure(Drawing drawing, Function<Level, Xy> toPaper) {}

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
        lines.add(new Line(
                name,
                levels.stream().filter(level -> Double.isFinite(level.levelM())).toList(),
                pen));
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
        return stations.isEmpty() ? List.of() : new ProfileLayout(this, rows, context).pages();
    }

    /** In one piece with its band and legend, at whatever scales fill about that size: for the screen or a note. */
    public Drawing figure(Language language, double widthMm, double heightMm) {
        return measuredFigure(language, widthMm, heightMm).drawing();
    }

    public Figure measuredFigure(Language language, double widthMm, double heightMm) {
        if (stations.isEmpty()) {
            return new Figure(new Drawing(language), level -> Xy.ORIGIN);
        }
        Scale along = filling(endM() - startM(), widthMm - Stretch.MARGINS_MM);
        Stretch stretch = new Stretch(distinctStations(), startM(), endM(), along);
        Drawing foot = Band.draw(rows, stretch, language);
        Drawing legend = legend().inRows(language, stretch.rightMm());
        foot.add(legend, new Xy(0, foot.bounds().bottom() - 3 - legend.bounds().top()));
        Section section = new Section(this, stretch);
        Scale up = filling(section.rangeM(), heightMm - foot.bounds().height() - 2 * Section.FOOT_MM - Section.HEAD_MM);
        Box sky = new Box(Stretch.CAPTIONS_MM, 0, stretch.rightMm(), section.heightMm(up));
        Drawing whole = section.draw(language, up).add(foot, Xy.ORIGIN);
        return new Figure(Labeller.place(whole, sky, Map.of()).withFootnotes(), section.toPaper(up));
    }

    /** With a denominator of two figures. */
    private static Scale filling(double metres, double roomMm) {
        double exact = 1000 * Math.max(1, metres) / Math.max(25, roomMm);
        return new Scale(new BigDecimal(exact, new MathContext(2, RoundingMode.UP)).doubleValue());
    }

    double startM() {
        return stations.stream().mapToDouble(Station::distanceM).min().orElse(0);
    }

    double endM() {
        return stations.stream().mapToDouble(Station::distanceM).max().orElse(0);
    }

    /** In order, with those at one place made one. */
    List<Station> distinctStations() {
        List<Station> distinct = new ArrayList<>();
        for (Station station : stations.stream()
                .sorted(Comparator.comparingDouble(Station::distanceM))
                .toList()) {
            int last = distinct.size() - 1;
            if (last >= 0 && station.distanceM - distinct.get(last).distanceM <= Stretch.SAME_M) {
                Station first = distinct.get(last);
                distinct.set(
                        last,
                        new Station(
                                first.element, first.distanceM, Text.join(", ", List.of(first.name, station.name))));
            } else {
                distinct.add(station);
            }
        }
        return distinct;
    }

    /** All that the level scale must span. */
    List<List<Level>> outlines() {
        List<List<Level>> outlines = new ArrayList<>();
        lines.forEach(line -> outlines.add(line.levels));
        for (Pipe pipe : pipes) {
            outlines.add(List.of(pipe.from, pipe.to));
            outlines.add(List.of(pipe.from.raised(pipe.diameterM), pipe.to.raised(pipe.diameterM)));
        }
        shafts.forEach(shaft -> outlines.add(List.of(shaft.bottom, new Level(shaft.bottom.distanceM(), shaft.topM))));
        crossings.forEach(
                crossing -> outlines.add(List.of(crossing.bottom, crossing.bottom.raised(crossing.diameterM))));
        remarks.forEach(remark -> outlines.add(List.of(remark.at)));
        return outlines;
    }

    /** A line that comes in several pieces is named once. */
    Legend legend() {
        Legend legend = new Legend();
        Set<String> named = new HashSet<>(Set.of(""));
        for (Line line : lines) {
            if (named.add(line.name.in(Language.EN))) {
                legend.line(line.pen, line.name);
            }
        }
        return legend;
    }
}
