package org.hydraft.building.sheets;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hydraft.building.model.Pipework;
import org.hydraft.building.model.Scope;
import org.hydraft.building.model.plumbing.PlumbingFlow;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingPipe;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.building.model.systems.SprinklerPipe;
import org.hydraft.building.model.systems.SprinklerValues;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Decimals;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.LineType;
import org.hydraft.drawing.display.Pen;
import org.hydraft.drawing.display.Xy;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.SpatialNode;

/**
 * The pipes of one system, as they are drawn.
 *
 * @param inscription the size of a pipe, and its slope if it has one
 * @param shiftMm on paper, which parts systems that run between the same nodes
 */
record Network(
        Text mark,
        Text meaning,
        Pen pen,
        Xy shiftMm,
        List<Link<? extends SpatialNode>> pipes,
        Function<Link<?>, List<Text>> inscription) {
    private static final Messages TEXTS = Design.TEXTS;
    private static final double PIPE_MM = 0.6;
    private static final double LEAST_RISER_M = 2;
    private static final double SAME_WAY_DEG = 1;

    private static final Map<PipeSystem, Integer> COLOURS = Map.of(
            PipeSystem.COLD,
            Pen.BLUE,
            PipeSystem.HOT,
            Pen.RED,
            PipeSystem.DRAIN,
            Pen.BROWN,
            PipeSystem.FIRE,
            Pen.VIOLET,
            PipeSystem.CIRCULATION,
            Pen.ORANGE,
            PipeSystem.STORM,
            Pen.GREEN);

    /** The upright pipes over one point of the plan. */
    record Riser(Text name, SpatialNode foot, SpatialNode top) {}

    static Network of(Design design, Scope<PlumbingValues> building, PipeSystem system) {
        Text mark = Pipework.mark(system);
        Pen pen = Pen.on(mark)
                .weight(PIPE_MM)
                .colour(COLOURS.getOrDefault(system, Pen.BLACK))
                .type(system == PipeSystem.CIRCULATION ? LineType.DASHED : LineType.SOLID);
        return new Network(
                mark,
                TEXTS.text("system." + system.getLiteral()),
                pen,
                Xy.ORIGIN,
                List.copyOf(design.pipes(building, system)),
                pipe -> {
                    PlumbingFlow flow = design.flow((PlumbingPipe) pipe);
                    Double slope = flow.slope();
                    return slope == null
                            ? List.of(size(flow.diameterMm()))
                            : List.of(size(flow.diameterMm()), TEXTS.text("slope", Decimals.brief(slope)));
                });
    }

    static Network of(Design design, Scope<SprinklerValues> section) {
        String kind = section.values().getKind().getLiteral();
        Text mark = TEXTS.text("mark." + kind);
        return new Network(
                mark,
                TEXTS.text("system." + kind),
                Pen.on(mark).weight(PIPE_MM).colour(Pen.RED),
                Xy.ORIGIN,
                List.copyOf(design.pipes(section)),
                pipe -> List.of(size(design.flow((SprinklerPipe) pipe).diameterMm())));
    }

    static Text size(double diameterMm) {
        return Text.join("", List.of(Text.of("Ø"), Decimals.brief(diameterMm)));
    }

    Network shifted(Xy byMm) {
        return new Network(mark, meaning, pen, byMm, pipes, inscription);
    }

    Network only(Predicate<Link<? extends SpatialNode>> wanted) {
        return new Network(
                mark, meaning, pen, shiftMm, pipes.stream().filter(wanted).toList(), inscription);
    }

    List<SpatialNode> nodes() {
        return pipes.stream()
                .<SpatialNode>flatMap(pipe -> Stream.of(pipe.getFrom(), pipe.getTo()))
                .distinct()
                .toList();
    }

    /** Numbered from west to east, then from south to north. */
    List<Riser> risers() {
        Map<PlanPoint, List<SpatialNode>> byPlace =
                new TreeMap<>(Comparator.comparingDouble(PlanPoint::xM).thenComparingDouble(PlanPoint::yM));
        only(Pipework::isUpright).nodes().forEach(node -> byPlace.computeIfAbsent(
                        PlanPoint.of(node), key -> new ArrayList<>())
                .add(node));
        List<Riser> risers = new ArrayList<>();
        Comparator<SpatialNode> upwards = Comparator.comparingDouble(SpatialNode::getElevationM);
        for (List<SpatialNode> nodes : byPlace.values()) {
            Riser riser = new Riser(
                    TEXTS.text("riser", mark, risers.size() + 1),
                    Collections.min(nodes, upwards),
                    Collections.max(nodes, upwards));
            if (riser.top().getElevationM() - riser.foot().getElevationM() >= LEAST_RISER_M) {
                risers.add(riser);
            }
        }
        return risers;
    }

    /** Draws the pipes. A straight run of like pipes is inscribed once, on its longest. */
    void paint(Drawing drawing, String key, Function<Link<?>, List<Xy>> onPaper) {
        Map<Link<?>, List<Xy>> courses = new LinkedHashMap<>();
        Map<List<Object>, List<Link<?>>> meeting = new HashMap<>();
        for (Link<?> pipe : pipes) {
            List<Xy> course = onPaper.apply(pipe).stream().map(shiftMm::plus).toList();
            courses.put(pipe, course);
            drawing.of(pipe).polyline(course, pen);
            ends(pipe, course).forEach(end -> meeting.computeIfAbsent(end, any -> new ArrayList<>())
                    .add(pipe));
        }
        tickChanges(drawing, courses, meeting);
        Set<Link<?>> done = new HashSet<>();
        Comparator<Link<?>> byLength =
                Comparator.comparingDouble(pipe -> Courses.length(courses.getOrDefault(pipe, List.of())));
        for (Link<?> first : courses.keySet()) {
            List<Link<?>> run = new ArrayList<>(done.add(first) ? List.of(first) : List.of());
            for (int i = 0; i < run.size(); i++) {
                ends(run.get(i), courses.getOrDefault(run.get(i), List.of()))
                        .flatMap(end -> meeting.getOrDefault(end, List.of()).stream())
                        .filter(done::add)
                        .forEach(run::add);
            }
            run.stream().max(byLength).ifPresent(pipe -> drawing.of(pipe)
                    .label(Label.along(
                            key + "/" + pipe.getId(),
                            courses.getOrDefault(pipe, List.of()),
                            PIPE_MM,
                            inscription.apply(pipe))));
        }
    }

    /** Two pipes of a run have one of these in common. */
    private Stream<List<Object>> ends(Link<?> pipe, List<Xy> course) {
        long way = Math.floorMod(
                Math.round(course.get(0).angleDegTo(course.get(course.size() - 1)) / SAME_WAY_DEG),
                Math.round(180 / SAME_WAY_DEG));
        String words = Text.join(" ", inscription.apply(pipe)).in(Language.EN);
        return Stream.of(List.of(pipe.getFrom(), way, words), List.of(pipe.getTo(), way, words));
    }

    /** Writes its mark in a gap of its longest pipe. */
    void mark(Drawing drawing, String key, Function<Link<?>, List<Xy>> onPaper) {
        pipes.stream()
                .map(onPaper)
                .max(Comparator.comparingDouble(Courses::length))
                .ifPresent(course -> drawing.label(Label.inGap(
                        key + "/mark/" + mark.in(Language.EN),
                        course.stream().map(shiftMm::plus).toList(),
                        mark)));
    }

    /** A stroke across a straight line shows where one inscription ends and the next begins. */
    private void tickChanges(
            Drawing drawing, Map<Link<?>, List<Xy>> courses, Map<List<Object>, List<Link<?>>> meeting) {
        Set<List<Object>> seen = new HashSet<>();
        courses.forEach((pipe, course) -> ends(pipe, course)
                .filter(end -> meeting.getOrDefault(end, List.of()).size() == 1 && !seen.add(end.subList(0, 2)))
                .forEach(end -> {
                    Xy at = course.get(end.get(0) == pipe.getFrom() ? 0 : course.size() - 1);
                    Xy across = Xy.polar(1.4, course.get(0).angleDegTo(course.get(course.size() - 1)) + 75);
                    drawing.line(at.minus(across), at.plus(across), Signs.PEN);
                }));
    }
}
