package org.hydraft.wells.placing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.hydraft.chambers.Paving;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.wells.model.input.Surface;
import org.hydraft.wells.model.input.Swap;
import org.hydraft.wells.model.input.Well;
import org.hydraft.wells.model.input.WellSettings;
import org.hydraft.wells.model.layout.Attachment;
import org.hydraft.wells.model.layout.Layout;
import org.hydraft.wells.model.layout.Leg;
import org.hydraft.wells.model.layout.Site;
import org.hydraft.wells.model.layout.Stop;
import org.hydraft.wells.model.layout.Stretch;
import org.hydraft.wells.model.layout.Turn;
import org.hydraft.wells.model.layout.Wishes;

/** Turns the finished {@link Net} into plain values. */
final class LayoutWriter {
    private static final double LEAST_VERTICAL_DEG = 10;

    private final SolverContext context;
    private final List<Post> posts;
    private final List<Span> spans;
    private final Map<Object, Integer> indices = new HashMap<>();
    private final Map<Post, String> nearestWell = new HashMap<>();
    private final Map<Well, Map<String, String>> swaps = new HashMap<>();

    LayoutWriter(SolverContext context, Net net) {
        this.context = context;
        posts = net.posts().stream().filter(post -> !post.ends.isEmpty()).toList();
        spans = net.spans();
        IntStream.range(0, posts.size()).forEach(i -> indices.put(posts.get(i), i));
        IntStream.range(0, spans.size()).forEach(i -> indices.put(spans.get(i), i));
        context.rows(Swap.class).forEach(swap -> swaps.computeIfAbsent(swap.getWell(), key -> new HashMap<>())
                .put(swap.getPart(), swap.getReplacement()));
    }

    /** The engineer's wells keep their names, and the others take the numbers that those leave free. */
    static void number(List<Post> posts) {
        Set<String> taken =
                posts.stream().map(post -> post.name.replaceFirst("^\\D*", "")).collect(Collectors.toSet());
        int number = 1;
        for (Post post : posts) {
            if (post.well && post.name.isEmpty()) {
                while (taken.contains(Integer.toString(number))) {
                    number++;
                }
                post.name = Site.name(number++, post.hydrant);
            }
        }
    }

    /** @param whole whether the bends between the wells are to be detailed too */
    Layout write(Crossings crossings, boolean whole) {
        return new Layout(
                posts.stream().filter(post -> post.well).map(this::site).toList(),
                posts.stream()
                        .map(post -> new Stop(post.place, post.name, post.section, post.source))
                        .toList(),
                spans.stream()
                        .map(span -> new Stretch(
                                span.line.id(),
                                span.line.number,
                                span.line.spec,
                                index(span.first.post),
                                index(span.last.post),
                                span.lengthM(),
                                span.line.conduit.part(span.fromM, span.toM),
                                span.section))
                        .toList(),
                whole ? turns() : List.of(),
                crossings.passages(this::index));
    }

    private int index(Object postOrSpan) {
        return Objects.requireNonNull(indices.get(postOrSpan));
    }

    private Site site(Post post) {
        List<Leg> legs = post.ends.stream()
                .sorted(Comparator.comparingInt(end -> index(end.span)))
                .map(end -> new Leg(
                        end.line().id(),
                        end.backward,
                        index(end.span),
                        end.angleDeg(),
                        end.line().spec,
                        end.devices.stream()
                                .sorted(Comparator.comparing(Attachment::kind))
                                .toList()))
                .toList();
        return new Site(
                post.name,
                post.given.isPresent(),
                post.place,
                pressureMpa(post),
                legs,
                post.hydrant,
                List.copyOf(post.sparesMm),
                wishes(post.given));
    }

    private static double pressureMpa(Post post) {
        return post.ends.stream()
                .mapToDouble(end -> end.line().duty.pressureMpa())
                .max()
                .orElse(0);
    }

    private Wishes wishes(Optional<Well> well) {
        Surface surface = well.filter(Well::isSetSurface)
                .map(Well::getSurface)
                .orElse(context.settings(WellSettings.class).getSurface());
        Paving paving = Paving.valueOf(surface.name());
        return new Wishes(
                well.map(Well::getChamber).orElse(""),
                well.isPresent() ? well.get().getPipeDepthM() : null,
                paving,
                well.map(Well::getCover).orElse(paving.cover()),
                Map.copyOf(well.map(each -> swaps.getOrDefault(each, Map.of())).orElse(Map.of())));
    }

    private List<Turn> turns() {
        Deque<Post> waiting =
                posts.stream().filter(post -> post.well).collect(Collectors.toCollection(ArrayDeque::new));
        waiting.forEach(post -> nearestWell.put(post, post.name));
        while (!waiting.isEmpty()) {
            Post post = waiting.remove();
            post.ends.stream()
                    .map(end -> end.far().post)
                    .filter(next -> !nearestWell.containsKey(next))
                    .forEach(next -> {
                        nearestWell.put(next, wellNear(post));
                        waiting.add(next);
                    });
        }
        return Stream.concat(
                        posts.stream()
                                .filter(post -> post.ends.size() == 2 && !post.structure)
                                .flatMap(this::turnsAt),
                        spans.stream().flatMap(this::turnsOn))
                .filter(turn -> !turn.well().isEmpty()
                        && turn.angleDeg() > (turn.plane() == Turn.Plane.LEVEL ? Turn.LEAST_DEG : LEAST_VERTICAL_DEG))
                .toList();
    }

    private String wellNear(Post post) {
        return nearestWell.getOrDefault(post, "");
    }

    /** The turn in plan at a well is that of its legs. The pipe follows the ground, so it bends where that does. */
    private Stream<Turn> turnsAt(Post post) {
        End one = post.ends.get(0);
        End other = post.ends.get(1);
        double levelDeg = post.well ? 0 : Math.abs(Turn.between(one.angleDeg() + 180, other.angleDeg()));
        double verticalDeg = one.span.crossing || other.span.crossing ? 0 : riseDeg(one) + riseDeg(other);
        BiFunction<Double, Turn.Plane, Turn> turn = (angleDeg, plane) -> new Turn(
                post.place,
                wellNear(post),
                index(one.span),
                one.backward ? 1 : 0,
                one.line().spec,
                angleDeg,
                plane,
                pressureMpa(post));
        return Stream.of(
                turn.apply(levelDeg, Turn.Plane.LEVEL),
                turn.apply(Math.abs(verticalDeg), verticalDeg > 0 ? Turn.Plane.SAG : Turn.Plane.CREST));
    }

    private static double riseDeg(End end) {
        return Math.toDegrees(
                Math.atan2(end.far().post.place.groundM() - end.post.place.groundM(), end.span.lengthM()));
    }

    private Stream<Turn> turnsOn(Span span) {
        Conduit conduit = span.line.conduit;
        List<PlanPoint> points =
                Polyline.of(conduit.pipe).points().stream().distinct().toList();
        List<Turn> turns = new ArrayList<>();
        for (int i = 1; i < points.size() - 1; i++) {
            double atM =
                    new Polyline(points.subList(0, i + 1)).lengthM() / conduit.course.getLength() * conduit.lengthM();
            double share = (atM - span.fromM) / span.lengthM();
            if (atM > span.fromM + 0.05 && atM < span.toM - 0.05) {
                turns.add(new Turn(
                        span.line.place(atM),
                        wellNear((share < 0.5 ? span.first : span.last).post),
                        index(span),
                        share,
                        span.line.spec,
                        Math.abs(Turn.between(conduit.angleDeg(atM, true) + 180, conduit.angleDeg(atM, false))),
                        Turn.Plane.LEVEL,
                        span.line.duty.pressureMpa()));
            }
        }
        return turns.stream();
    }
}
