package org.hydraft.wells.sheets;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Legend;
import org.hydraft.drawing.block.Notes;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.drawing.view.ScaledView;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.wells.model.detail.DetailedWell;
import org.hydraft.wells.model.detail.DetailedWell.Bend;
import org.hydraft.wells.model.detail.Detailing;
import org.hydraft.wells.model.detail.Outlet;
import org.hydraft.wells.model.detail.Piece;
import org.hydraft.wells.model.detail.Piece.Role;
import org.hydraft.wells.model.detail.Port;
import org.hydraft.wells.model.detail.WellDesign;
import org.hydraft.wells.model.layout.Layout;
import org.hydraft.wells.model.layout.Passage;
import org.hydraft.wells.model.layout.Stop;
import org.hydraft.wells.model.layout.Stretch;

/** The network, not to scale, with the fittings of each well and their position numbers (GOST 21.704). */
final class DetailingScheme {
    /** At this scale a unit of the layout is a millimetre of paper. */
    private static final Scale LIFE_SIZE = new Scale(1000);

    private static final double WIDEST_MM = 545;
    private static final double HIGHEST_MM = 490;
    private static final double STUB_MM = 12;

    private final Layout layout;
    private final Positions positions;
    private final Map<Integer, DetailedWell> wells = new TreeMap<>();
    private final Map<Integer, List<Bend>> bends = new HashMap<>();
    private final Map<Integer, List<Integer>> stretchesAt = new HashMap<>();
    private final List<Xy> points;
    private final Set<Integer> crossings;

    DetailingScheme(Detailing detailing, Positions positions) {
        layout = detailing.layout();
        this.positions = positions;
        Map<String, DetailedWell> byId =
                detailing.wells().stream().collect(Collectors.toMap(DetailedWell::id, well -> well));
        IntStream.range(0, layout.stops().size()).forEach(stop -> Optional.ofNullable(
                        byId.get(layout.stops().get(stop).well()))
                .ifPresent(well -> wells.put(stop, well)));
        detailing.wells().forEach(well -> well.bends()
                .forEach(bend -> bends.computeIfAbsent(bend.stretch(), key -> new ArrayList<>())
                        .add(bend)));
        IntStream.range(0, layout.stretches().size()).forEach(index -> Stream.of(
                        layout.stretches().get(index).from(),
                        layout.stretches().get(index).to())
                .forEach(stop -> stretchesAt
                        .computeIfAbsent(stop, key -> new ArrayList<>())
                        .add(index)));
        crossings = layout.passages().stream().map(Passage::stretch).collect(Collectors.toSet());
        points = new SchemeLayout(layout, wells).points();
    }

    List<Page> pages(SheetContext context) {
        List<List<Integer>> parts = divide(
                        IntStream.range(0, points.size()).boxed().toList())
                .filter(part -> part.stream().anyMatch(wells::containsKey))
                .toList();
        return IntStream.range(0, parts.size())
                .parallel()
                .boxed()
                .flatMap(i -> new ScaledView(
                                parts.size() == 1 ? "detailing" : "detailing-part-" + (i + 1),
                                parts.size() == 1
                                        ? Words.say("title.scheme")
                                        : Words.say("title.schemePart", i + 1, parts.size()),
                                parts.get(i).stream()
                                        .map(stop -> new PlanPoint(
                                                points.get(stop).x(),
                                                points.get(stop).y()))
                                        .toList(),
                                (drawing, viewport) -> paint(drawing, viewport, new TreeSet<>(parts.get(i))))
                                .schemeAt(LIFE_SIZE)
                                .margin(32)
                                .beside(legend())
                                .beside(Notes.of(List.of(Words.say("note.scheme"), Words.say("note.positions"))))
                                .pages(context)
                                .stream())
                .toList();
    }

    /** Cuts the stops into even strips, one way and then the other, until each part fits a sheet of A1. */
    private Stream<List<Integer>> divide(List<Integer> stops) {
        Box box = Box.around(stops.stream().map(points::get).toList());
        int rows = (int) Math.ceil(box.height() / HIGHEST_MM);
        int columns = (int) Math.ceil(box.width() / WIDEST_MM);
        if (rows <= 1 && columns <= 1) {
            return Stream.of(stops);
        }
        ToDoubleFunction<Xy> strip = point -> rows > 1
                ? rows * (box.top() - point.y()) / (box.height() + 1)
                : columns * (point.x() - box.left()) / (box.width() + 1);
        return stops.stream()
                .collect(Collectors.groupingBy(
                        stop -> (int) strip.applyAsDouble(points.get(stop)), TreeMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(this::divide);
    }

    private void paint(Drawing drawing, Viewport viewport, SortedSet<Integer> stops) {
        UnaryOperator<Xy> paper = point -> viewport.at(point.x(), point.y());
        for (int stop : stops) {
            DetailedWell well = wells.get(stop);
            Xy at = paper.apply(points.get(stop));
            Stop plain = layout.stops().get(stop);
            if (well != null) {
                well(drawing.of(well.site().element()), well, at, rotationDeg(stop, well));
            } else {
                drawing.of(plain.place().host())
                        .disc(at, plain.source() ? 2.5 : 1, Words.PIPES)
                        .label(Label.at(
                                "detailing/node/" + plain.name(), at, 3, List.of(Words.say("node", plain.name()))));
            }
        }
        stops.stream()
                .flatMap(stop -> stretchesAt.getOrDefault(stop, List.of()).stream())
                .distinct()
                .forEach(index -> stretch(drawing, paper, index, stops));
    }

    /** Its first arm points at the next stop, unless that is on another line. */
    private double rotationDeg(int stop, DetailedWell well) {
        Stretch first = layout.stretches().get(well.arms().get(0).stretch());
        return first.line() > 1
                ? well.rotationDeg()
                : points.get(first.from() + first.to() - stop).angleDegTo(points.get(stop));
    }

    private void well(Drawing drawing, DetailedWell well, Xy at, double rotationDeg) {
        WellDesign design = well.design();
        drawing.add(WellSymbol.of(design, drawing.language()), at, rotationDeg);
        String key = "detailing/" + well.id();
        drawing.label(Label.at(
                        key,
                        at,
                        WellSymbol.radiusMm(design) - 1,
                        List.of(
                                Text.of(well.id()),
                                Words.say(
                                        "typeAndSize",
                                        design.number(),
                                        design.chamber().plan().label())))
                .with(Label.Trait.FRAMED));
        Set<String> numbered = new HashSet<>();
        for (Piece piece : design.pieces()) {
            if (numbered.add(piece.part().mark())) {
                drawing.label(positions.label(
                        key + "/" + piece.part().mark(),
                        WellSymbol.pointOn(design, piece).rotated(rotationDeg).plus(at),
                        piece.part().mark(),
                        2.5));
            }
        }
    }

    private Xy end(int stop, int stretch) {
        DetailedWell well = wells.get(stop);
        if (well == null) {
            return points.get(stop);
        }
        Outlet outlet = well.design().outlets().stream()
                .filter(each ->
                        each.device() == null && well.arms().get(each.arm()).stretch() == stretch)
                .findFirst()
                .orElseThrow();
        return WellSymbol.end(well.design(), outlet)
                .rotated(rotationDeg(stop, well))
                .plus(points.get(stop));
    }

    private void stretch(Drawing whole, UnaryOperator<Xy> paper, int index, Set<Integer> stops) {
        Stretch stretch = layout.stretches().get(index);
        Drawing drawing = whole.of(new ElementRef("water_pipes", stretch.pipe()));
        String key = "detailing/" + layout.stops().get(stretch.from()).name() + "/"
                + layout.stops().get(stretch.to()).name() + "/" + stretch.pipe() + "/" + stretch.line();
        Xy from = paper.apply(end(stretch.from(), index));
        Xy to = paper.apply(end(stretch.to(), index));
        Text size = Words.say("outlet.pipe", stretch.spec().dnMm());
        Text length = Words.say("length", stretch.lengthM());
        boolean hasFrom = stops.contains(stretch.from());
        if (hasFrom && stops.contains(stretch.to())) {
            drawing.line(from, to, WellSymbol.LINE)
                    .label(Label.along(key, List.of(from, to), 1.2, List.of(size, length)));
            if (crossings.contains(index)) {
                WellSymbol.sleeve(drawing, from.towards(to, 0.1), from.towards(to, 0.9));
            }
        } else {
            Xy near = hasFrom ? from : to;
            Xy tip = near.plus(Xy.polar(STUB_MM, near.angleDegTo(hasFrom ? to : from)));
            drawing.line(near, tip, WellSymbol.LINE)
                    .label(Label.at(
                            key + "/" + hasFrom,
                            tip,
                            1,
                            List.of(
                                    Words.say(
                                            "to",
                                            layout.stops()
                                                    .get(hasFrom ? stretch.to() : stretch.from())
                                                    .name()),
                                    size,
                                    length)));
        }

        bends(drawing, key, index, List.of(from, to), stops);
    }

    private void bends(Drawing drawing, String key, int index, List<Xy> line, Set<Integer> stops) {
        Stretch stretch = layout.stretches().get(index);
        Xy from = line.get(0);
        Xy to = line.get(1);
        List<Bend> own = bends.getOrDefault(index, List.of());
        for (int i = 0; i < own.size(); i++) {
            Bend bend = own.get(i);
            if (stops.contains(bend.share() < 0.5 ? stretch.from() : stretch.to())) {
                bend(drawing, key + "/bend/" + i, bend, from.towards(to, bend.share()), from.angleDegTo(to));
            }
        }
    }

    private void bend(Drawing drawing, String key, Bend bend, Xy at, double alongDeg) {
        drawing.disc(at, 0.9, Words.FITTINGS)
                .label(positions.label(key, at, bend.part().mark(), 2.5));
        if (bend.blocked()) {
            WellSymbol.block(drawing, at, alongDeg + 90);
        }
    }

    private static Legend legend() {
        Xy far = new Xy(5, 0);
        return new Legend()
                .symbol(drawing -> WellSymbol.upright(drawing, Xy.ORIGIN, Role.HYDRANT), Words.say("legend.hydrant"))
                .symbol(drawing -> WellSymbol.valve(drawing, Xy.ORIGIN, far), Words.say("legend.valve"))
                .symbol(drawing -> WellSymbol.reducer(drawing, Xy.ORIGIN, far), Words.say("legend.reducer"))
                .symbol(
                        drawing -> WellSymbol.joint(
                                drawing.line(Xy.ORIGIN, far, WellSymbol.LINE), far, 0, Port.End.FLANGE),
                        Words.say("legend.flange"))
                .symbol(
                        drawing -> WellSymbol.joint(
                                drawing.line(Xy.ORIGIN, far, WellSymbol.LINE), far, 0, Port.End.SOCKET),
                        Words.say("legend.socket"))
                .symbol(drawing -> WellSymbol.gland(drawing, Xy.ORIGIN, far.times(1.5)), Words.say("legend.gland"))
                .symbol(
                        drawing -> WellSymbol.upright(drawing, Xy.ORIGIN, Role.APPARATUS),
                        Words.say("legend.apparatus"))
                .symbol(
                        drawing -> WellSymbol.tip(drawing.line(Xy.ORIGIN, far, Words.PIPES), far, 0, false),
                        Words.say("legend.outlet"))
                .symbol(
                        drawing -> WellSymbol.tip(drawing.line(Xy.ORIGIN, far, Words.PIPES), far, 0, true),
                        Words.say("legend.standpipe"))
                .symbol(
                        drawing -> WellSymbol.sleeve(
                                drawing.line(Xy.ORIGIN, far.times(2), WellSymbol.LINE), far.times(0.2), far.times(1.8)),
                        Words.say("legend.crossing"))
                .symbol(
                        drawing -> WellSymbol.block(drawing.disc(Xy.ORIGIN, 0.9, Words.FITTINGS), Xy.ORIGIN, 0),
                        Words.say("legend.block"));
    }
}
