package org.hydraft.dam.sheets;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.dam.model.input.PiezometricPoint;
import org.hydraft.dam.model.section.Edge;
import org.hydraft.dam.model.section.Lines;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.section.Soil;
import org.hydraft.dam.model.section.Strip;
import org.hydraft.dam.model.section.Zone;
import org.hydraft.dam.model.water.PorePressures;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.mark.Hatch;
import org.hydraft.drawing.mark.Marks;
import org.hydraft.drawing.view.Viewport;
import org.hydraft.model.geometry.PlanPoint;

/** Draws the zones of a section, its water levels and its dimensions. */
public record SectionPainter(Drawing drawing, Viewport view) {
    private static final Messages TEXTS = Messages.of(SectionPainter.class);
    private static final List<Hatch> COHESIVE = List.of(Hatch.LINES, Hatch.CLAY, Hatch.CROSSED, Hatch.MASONRY);
    private static final List<Hatch> GRANULAR =
            List.of(Hatch.SAND, Hatch.CONCRETE, Hatch.REINFORCED_CONCRETE, Hatch.WATER);
    /** A shorter side of the ground gets no dimension of its own. */
    private static final double SHORTEST_MM = 4;

    /** Each soil gets a pattern of its own kind, and one of its own while they last. */
    public static Map<Soil, Hatch> hatches(List<Zone> zones) {
        Map<Soil, Hatch> hatches = new LinkedHashMap<>();
        for (Soil soil : zones.stream().map(Zone::soil).distinct().toList()) {
            List<Hatch> kind = soil.isCohesive() || soil.permeabilityMps() < 1e-7 ? COHESIVE : GRANULAR;
            Hatch free = Stream.of(kind, COHESIVE, GRANULAR)
                    .flatMap(List::stream)
                    .filter(hatch -> !hatches.containsValue(hatch))
                    .findFirst()
                    .orElse(kind.get(hatches.size() % kind.size()));
            hatches.put(soil, soil.drain() ? Hatch.GRAVEL : free);
        }
        return hatches;
    }

    public void hatch(List<Zone> zones) {
        Map<Soil, Hatch> hatches = hatches(zones);
        zones.forEach(zone -> Objects.requireNonNull(hatches.get(zone.soil()))
                .fill(drawing.of(zone.soil().element()), List.of(view.along(zone.outline())), Pens.HATCH));
    }

    public void outlines(List<Zone> zones) {
        zones.forEach(zone -> drawing.of(zone.element()).polygon(view.along(zone.outline()), Pens.ZONES));
    }

    public void section(Section section) {
        outlines(section.zones());
        drawing.polyline(view.along(section.ground()), Pens.GROUND);
    }

    /** The middle of the zone's largest part. */
    public static PlanPoint heartOf(Section section, Zone zone) {
        PlanPoint heart = zone.outline().get(0);
        double largest = 0;
        for (Strip strip : section.strips()) {
            double xM = (strip.leftM() + strip.rightM()) / 2;
            for (Strip.Layer layer : strip.layers()) {
                Edge across = new Edge(
                        new PlanPoint(xM, layer.floor().levelAt(xM)),
                        new PlanPoint(xM, layer.roof().levelAt(xM)));
                double size = across.riseM() * across.riseM() * (strip.rightM() - strip.leftM());
                if (layer.zone().name().equals(zone.name()) && size > largest) {
                    largest = size;
                    heart = across.at(0.5);
                }
            }
        }
        return heart;
    }

    void nameSoils(Section section) {
        section.zones().forEach(zone -> drawing.of(zone.soil().element())
                .label(Label.at(
                        "dam-section/zone/" + zone.name(),
                        view.at(heartOf(section, zone)),
                        0.5,
                        List.of(Text.of(zone.soil().id())))));
    }

    /** The open water at a level on one side: from that end of the section, or beyond it, to the ground. */
    public static Edge pool(Section section, double levelM, boolean upstream) {
        double endM = upstream ? section.leftM() : section.rightM();
        double divideM = section.divideM();
        double shoreM = Lines.edges(section.ground()).stream()
                .flatMap(edge -> edge.atLevel(levelM).stream())
                .map(PlanPoint::xM)
                .filter(xM -> xM < divideM == upstream)
                .min(Comparator.comparingDouble(xM -> Math.abs(xM - divideM)))
                .orElse(endM);
        double leastM = 0.06 * (section.rightM() - section.leftM());
        double farM = upstream ? Math.min(endM, shoreM - leastM) : Math.max(endM, shoreM + leastM);
        return new Edge(new PlanPoint(farM, levelM), new PlanPoint(shoreM, levelM));
    }

    public void water(Edge pool) {
        drawing.line(view.at(pool.from()), view.at(pool.to()), Pens.WATER);
        Marks.waterSurface(drawing, view.at(pool.at(0.5)), Pens.WATER);
    }

    /** The levels and the piezometric line of a case, with their figures. */
    void water(Inputs inputs, Section section, DamCase loadCase, String key) {
        SectionPainter own = new SectionPainter(drawing.of(loadCase), view);
        for (boolean upstream : new boolean[] {true, false}) {
            Double levelM = upstream ? loadCase.getUpstreamLevelM() : loadCase.getDownstreamLevelM();
            if (levelM != null) {
                Edge pool = pool(section, levelM, upstream);
                own.water(pool);
                own.drawing.label(Label.along(
                        key + "/level/" + loadCase.getId() + "/" + upstream,
                        view.along(List.of(pool.from(), pool.to())),
                        0.5,
                        List.of(TEXTS.text("waterLevel", levelM, loadCase.getId()))));
            }
        }
        own.piezometricLine(section, PorePressures.lineOf(inputs, loadCase));
    }

    public void piezometricLine(Section section, List<PiezometricPoint> points) {
        List<PlanPoint> given = points.stream()
                .map(point -> new PlanPoint(point.getXM(), point.getYM()))
                .toList();
        if (!given.isEmpty()) {
            DoubleStream inside = given.stream()
                    .mapToDouble(PlanPoint::xM)
                    .filter(xM -> xM > section.leftM() && xM < section.rightM());
            drawing.polyline(
                    DoubleStream.concat(inside, DoubleStream.of(section.leftM(), section.rightM()))
                            .sorted()
                            .mapToObj(xM -> view.at(xM, Lines.levelAt(given, xM)))
                            .toList(),
                    Pens.PHREATIC);
        }
    }

    /** The slope of each long side of the ground, as 1:m. */
    public static Map<Edge, Text> slopes(Section section, Viewport view) {
        Map<Edge, Text> slopes = new LinkedHashMap<>();
        for (Edge side : Lines.edges(section.ground())) {
            double slope = Math.abs(side.runM() / side.riseM());
            if (view.scale().mm(side.lengthM()) > 3 * SHORTEST_MM && slope > 0.005 && slope < 50) {
                slopes.put(
                        side,
                        language -> "1:"
                                + Decimals.brief(Math.round(slope * 100) / 100.0)
                                        .in(language));
            }
        }
        return slopes;
    }

    /** Widths in a chain below, levels in a column on the right, and slopes along the ground. */
    void dimension(Section section) {
        List<Double> xs = new ArrayList<>(List.of(section.leftM()));
        for (PlanPoint corner : section.ground()) {
            double clearM = Math.min(corner.xM() - xs.get(xs.size() - 1), section.rightM() - corner.xM());
            if (view.scale().mm(clearM) > SHORTEST_MM) {
                xs.add(corner.xM());
                drawing.line(
                        view.at(corner),
                        view.at(corner.xM(), section.bottomM()),
                        Pen.AXES.weight(0.13).inBackground());
            }
        }
        xs.add(section.rightM());
        List<Xy> feet = xs.stream().map(xM -> view.at(xM, section.bottomM())).toList();
        Marks.dimensions(
                drawing,
                feet,
                -10,
                IntStream.range(1, xs.size())
                        .mapToObj(i -> Decimals.fixed(xs.get(i) - xs.get(i - 1), 2))
                        .toList());
        if (feet.size() > 2) {
            Marks.dimension(
                    drawing,
                    feet.get(0),
                    feet.get(feet.size() - 1),
                    -20,
                    Decimals.fixed(section.rightM() - section.leftM(), 2));
        }
        Marks.levels(drawing, levels(section), view.at(section.rightM(), 0).x() + 6, true);
        slopes(section, view)
                .forEach((side, slope) -> drawing.label(Label.along(
                        "dam-section/slope/" + section.ground().indexOf(side.from()),
                        view.along(List.of(side.from(), side.to())),
                        0.5,
                        List.of(slope))));
    }

    /** The top, the bottom and each level edge, as far as they can be told apart on paper. */
    private List<Map.Entry<Xy, Text>> levels(Section section) {
        List<PlanPoint> kept = new ArrayList<>();
        Comparator<PlanPoint> rightFirst = Comparator.comparingDouble(point -> -point.xM());
        Stream.concat(
                        section.vertices().stream()
                                .filter(at -> at.yM() == section.topM() || at.yM() == section.bottomM())
                                .sorted(rightFirst),
                        section.edges().stream()
                                .filter(edge -> edge.riseM() == 0)
                                .map(Edge::to)
                                .sorted(rightFirst))
                .forEach(at -> {
                    if (kept.stream()
                            .allMatch(other -> view.scale().mm(Math.abs(other.yM() - at.yM())) > SHORTEST_MM)) {
                        kept.add(at);
                    }
                });
        return kept.stream()
                .map(at -> Map.entry(view.at(at), Decimals.fixed(at.yM(), 2)))
                .toList();
    }
}
