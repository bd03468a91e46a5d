package org.hydraft.drawing.label;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Courses;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.PlacedLabel;
import org.hydraft.drawing.display.Xy;

/**
 * Gives labels places where they cover neither a text nor a line. A label goes where the engineer put it; else beside
 * what it describes; else on a leader; else it gives way to a number.
 */
public final class Labeller {
    private static final double ROOM_ROUND_FIGURE_MM = 80;
    private static final double COST_OF_BACKGROUND = 3;
    private static final double COST_OF_CROSSING = 12;

    private static final int MOST_RETRIES = 3;

    private final Drawing source;
    private final List<Body> bodies;
    private final Space space;
    private final Rivals rivals;
    private final Drawing placed;
    private final Gaps gaps = new Gaps();
    private final List<Labelling.Overflow> marked = new ArrayList<>();
    private final List<Labelling.Overflow> unmarked = new ArrayList<>();
    private int led;

    private Labeller(Drawing source, Box area, List<Body> bodies) {
        this.bodies = bodies;
        this.rivals = new Rivals(area, bodies);
        this.source = source;
        this.space = new Space(area, source.wishes().isEmpty() ? List.of() : source.items());
        this.placed = new Drawing(source.language());
    }

    /** A copy of a figure that has room all round it, with its labels placed. */
    public static Drawing place(Drawing figure) {
        return place(figure, Map.of());
    }

    /** The same, keeping the places that the engineer chose. */
    public static Drawing place(Drawing figure, Map<String, Xy> moved) {
        Box area =
                figure.wishes().stream().map(wish -> Box.around(wish.course())).reduce(figure.bounds(), Box::union);
        return place(figure, area.grown(ROOM_ROUND_FIGURE_MM), moved).withFootnotes();
    }

    /**
     * @param area within which all labels stay
     * @param moved from anchor to centre, by key
     */
    public static Labelling place(Drawing drawing, Box area, Map<String, Xy> moved) {
        List<Body> bodies = bodiesOf(drawing);
        Set<Label> numberedFirst = Collections.newSetFromMap(new IdentityHashMap<>());
        Labelling best = new Labeller(drawing, area, bodies).run(moved, numberedFirst);
        Labelling last = best;
        // Where whole labels left no room even for a number, the number goes first next time.
        for (int retry = 0; retry < MOST_RETRIES && best.unmarked() > 0; retry++) {
            last.overflow().forEach(each -> numberedFirst.add(each.label()));
            last = new Labeller(drawing, area, bodies).run(moved, numberedFirst);
            best = last.unmarked() < best.unmarked() ? last : best;
        }
        return best;
    }

    /** One pass, without moves or retries: enough to tell how crowded a drawing is. */
    public static Labelling attempt(Drawing drawing, Box area) {
        return new Labeller(drawing, area, bodiesOf(drawing)).run(Map.of(), Collections.emptySet());
    }

    private static List<Body> bodiesOf(Drawing drawing) {
        return drawing.wishes().stream()
                .map(wish -> Body.of(wish, drawing.language()))
                .filter(body -> body.height > 0)
                // A line leaves its label fewer places than a point does.
                .sorted(Comparator.comparing(body -> !body.isAlongLine()))
                .toList();
    }

    /** The paper that the labels which must be shown would cover, in mm². */
    public static double areaWanted(Drawing drawing) {
        return drawing.wishes().stream()
                .filter(wish -> !wish.is(Label.Trait.OPTIONAL))
                .map(wish -> Body.of(wish, drawing.language()))
                .mapToDouble(body -> body.width * body.height)
                .sum();
    }

    private Labelling run(Map<String, Xy> moved, Set<Label> numberedFirst) {
        List<Body> first = new ArrayList<>();
        List<Body> waiting = new ArrayList<>();
        List<Body> optional = new ArrayList<>();
        for (Body body : bodies) {
            Xy offset = moved.get(body.label.key());
            if (offset != null) {
                put(body, Spots.moved(body, offset, space.area()));
            } else if (numberedFirst.contains(body.label) || body.isTiny() && !body.label.is(Label.Trait.OPTIONAL)) {
                first.add(body);
            } else {
                (body.label.is(Label.Trait.OPTIONAL) ? optional : waiting).add(body);
            }
        }
        first.removeIf(body -> body.isTiny() && putAtBest(body, Spots.near(body)));
        first.removeIf(body -> body.isTiny() && putAtBest(body, Spots.led(body)));
        first.forEach(this::number);
        waiting.removeIf(body -> putAtBest(body, Spots.near(body)));
        waiting.removeIf(body -> putAtBest(body, Spots.led(body)));
        waiting.forEach(this::number);
        optional.forEach(body -> putAtBest(body, Spots.near(body)));
        Drawing whole = new Drawing(source.language());
        source.items().forEach(item -> gaps.copy(item, whole));
        source.labels().forEach(whole::add);
        placed.items().forEach(whole::add);
        placed.labels().forEach(whole::add);
        return new Labelling(
                whole, led, Stream.concat(marked.stream(), unmarked.stream()).toList());
    }

    private void number(Body body) {
        Label label = body.label;
        String mark = "[" + (marked.size() + 1) + "]";
        Body number = new Body(
                new Label(
                        label.key(),
                        label.course(),
                        label.clearMm(),
                        label.lines(),
                        label.lettering(),
                        Set.of(),
                        label.element()),
                List.of(mark));
        if (putAtBest(number, Spots.near(number)) || putAtBest(number, Spots.ledShort(number))) {
            marked.add(new Labelling.Overflow(mark, label));
        } else {
            unmarked.add(new Labelling.Overflow("", label));
        }
    }

    private boolean putAtBest(Body body, List<Spot> spots) {
        Optional<Spot> best = Optional.empty();
        double least = Double.POSITIVE_INFINITY;
        for (Spot spot : spots) {
            if (spot.cost() >= least) {
                break;
            }
            double cost = spot.cost() + costOfBody(body, spot);
            cost += cost < least ? costOfLeader(spot.leader()) : 0;
            if (cost < least) {
                least = cost;
                best = Optional.of(spot);
            }
        }
        best.ifPresent(spot -> put(body, spot));
        if (best.filter(spot -> !spot.leader().isEmpty()).isPresent() && !body.label.is(Label.Trait.ON_LEADER)) {
            led++;
        }
        return best.isPresent();
    }

    private double costOfBody(Body body, Spot spot) {
        Label label = body.label;
        Predicate<Shape> ownLine = shape -> label.is(Label.Trait.IN_GAP) && Rivals.isOwn(label, shape);
        double cost = 0;
        for (Shape shape : body.shapes(spot.centre(), spot.angleDeg(), spot.gapMm())) {
            if (!space.area().contains(shape.bounds()) || space.hits(shape, Space.Kind.INK, ownLine)) {
                return Double.POSITIVE_INFINITY;
            }
            cost += space.hits(shape, Space.Kind.BACKGROUND, ownLine) ? COST_OF_BACKGROUND : 0;
        }
        return rivals.couldClaim(body, spot) ? Double.POSITIVE_INFINITY : cost;
    }

    private double costOfLeader(List<Xy> leader) {
        if (leader.isEmpty()) {
            return 0;
        }
        Xy from = leader.get(0);
        Xy to = leader.get(1);
        if (space.hits(Shape.line(from, to, 0.3), Space.Kind.TEXT, shape -> false)) {
            return Double.POSITIVE_INFINITY;
        }
        // Its start touches what it points at.
        Shape free = Shape.line(from.towards(to, 2 / from.distance(to)), to, 0.3);
        return space.hits(free, Space.Kind.INK, shape -> false) ? COST_OF_CROSSING : 0;
    }

    private void put(Body body, Spot spot) {
        Label label = body.label;
        List<Shape> shapes = body.shapes(spot.centre(), spot.angleDeg(), spot.gapMm());
        shapes.forEach(shape -> space.add(shape, Space.Kind.TEXT));
        space.addLine(spot.leader(), 0.3, Space.Kind.INK);
        boolean inLine = label.is(Label.Trait.IN_GAP)
                && Courses.nearest(label.course(), spot.centre()).distance(spot.centre()) < body.height / 2;
        shapes.forEach(shape -> gaps.add(shape, inLine));
        placed.of(label.element())
                .polyline(spot.leader(), label.lettering().pen())
                .add(
                        body.draw(
                                source.language(), spot.gapMm(), !spot.leader().isEmpty()),
                        spot.centre(),
                        spot.angleDeg());
        List<Xy> outline = body.box(spot.gapMm()).corners().stream()
                .map(corner -> corner.rotated(spot.angleDeg()).plus(spot.centre()))
                .toList();
        placed.add(new PlacedLabel(label.key(), label.element(), label.anchor(), outline));
    }
}
