package org.hydraft.ui.views.plot;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Element;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;

/** A cell with the annotation {@code plot}: points as a {@code line}, or a list of numbers as {@code steps}. */
record Shape(Session session, Element row, Column column) implements Plot {
    private static final Messages TEXTS = Messages.of(Shape.class);

    static Stream<Shape> allOf(Session session, Element row) {
        return TableSchema.of(row.eClass()).columns().stream()
                .filter(column -> EcoreUtil.getAnnotation(column.feature(), "hydraft", "plot") != null)
                .map(column -> new Shape(session, row, column));
    }

    /** With the row's choices, which may say what the axes are. */
    @Override
    public String title() {
        TableSchema table = TableSchema.of(row.eClass());
        Stream<String> choices = table.columns().stream()
                .filter(each -> each.kind() == Column.Kind.CHOICE)
                .map(each -> Words.of(each.labelOf(String.valueOf(row.eGet(each.feature())))));
        return Stream.concat(Stream.of(Words.of(table.label()) + ": " + row.getId()), choices)
                .collect(Collectors.joining(" · "));
    }

    @Override
    public Text hint() {
        return TEXTS.text("hint.edit");
    }

    @Override
    public boolean isStepped() {
        return column.isList();
    }

    @Override
    public boolean isCounted() {
        return isStepped();
    }

    @Override
    public List<Line> lines() {
        return List.of(new Line("", points()));
    }

    @Override
    public Optional<Shape> shape() {
        return Optional.of(this);
    }

    List<PlanPoint> points() {
        Object value = row.eGet(column.feature());
        if (value instanceof List<?> numbers) {
            return IntStream.range(0, numbers.size())
                    .mapToObj(i -> new PlanPoint(i, numbers.get(i) instanceof Double y ? y : 0))
                    .toList();
        }
        return value instanceof Polyline line ? line.points() : List.of();
    }

    /** A step keeps its place, and a point stays between its neighbours. */
    List<PlanPoint> moved(int index, PlanPoint to) {
        List<PlanPoint> points = new ArrayList<>(points());
        boolean fits = !isStepped()
                && (index == 0 || to.xM() > points.get(index - 1).xM())
                && (index == points.size() - 1
                        || to.xM() < points.get(index + 1).xM());
        points.set(index, new PlanPoint(fits ? to.xM() : points.get(index).xM(), to.yM()));
        return points;
    }

    void add(PlanPoint point) {
        List<PlanPoint> points = new ArrayList<>(points());
        if (isStepped() || points.stream().noneMatch(other -> other.xM() == point.xM())) {
            points.add(
                    (int) points.stream()
                            .filter(other -> other.xM() < point.xM())
                            .count(),
                    point);
            store(points);
        }
    }

    void remove(int index) {
        List<PlanPoint> points = new ArrayList<>(points());
        if (points.size() > 1) {
            points.remove(index);
            store(points);
        }
    }

    void store(List<PlanPoint> points) {
        Object value = isStepped() ? points.stream().map(PlanPoint::yM).toList() : new Polyline(points);
        session.edit(TEXTS.text("edit", row.getId()), edits -> edits.set(row, column, value));
    }
}
