package org.hydraft.drawing.display;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;

/** A display list, and the means to add to it. Later items lie over earlier ones. */
public final class Drawing {
    private final Language language;
    private final List<Item> items;
    private final List<Label> wishes;
    private final List<PlacedLabel> labels;
    private final ElementRef element;

    public Drawing(Language language) {
        this.language = language;
        this.items = new ArrayList<>();
        this.wishes = new ArrayList<>();
        this.labels = new ArrayList<>();
        this.element = ElementRef.NONE;
    }

    private Drawing(Drawing whole, ElementRef element) {
        this.language = whole.language;
        this.items = whole.items;
        this.wishes = whole.wishes;
        this.labels = whole.labels;
        this.element = element;
    }

    /** The same list: what is added through the result remembers that element. */
    public Drawing of(ElementRef shown) {
        return new Drawing(this, shown);
    }

    public Drawing of(Element shown) {
        return of(ElementRef.of(shown));
    }

    public Language language() {
        return language;
    }

    public List<Item> items() {
        return Collections.unmodifiableList(items);
    }

    /** The labels that have no place yet. */
    public List<Label> wishes() {
        return Collections.unmodifiableList(wishes);
    }

    /** The labels that have their places. Their lines and texts are among the items. */
    public List<PlacedLabel> labels() {
        return Collections.unmodifiableList(labels);
    }

    /** Every line of text, in the order of drawing. */
    public List<String> texts() {
        return items.stream()
                .filter(Caption.class::isInstance)
                .map(item -> ((Caption) item).text())
                .toList();
    }

    public Box bounds() {
        return items.stream().map(Item::bounds).reduce(Box::union).orElse(new Box(0, 0, 0, 0));
    }

    /** The element of the nearest item that shows one, if any is within reach. */
    public Optional<ElementRef> elementAt(Xy point, double reachMm) {
        return items.stream()
                .filter(item -> !item.element().equals(ElementRef.NONE) && item.distance(point) <= reachMm)
                .min(Comparator.comparingDouble(item -> item.distance(point)))
                .map(Item::element);
    }

    public void paint(Surface surface) {
        items.forEach(item -> item.paint(surface));
    }

    public Drawing add(Item item) {
        items.add(
                element.equals(ElementRef.NONE) || !item.element().equals(ElementRef.NONE)
                        ? item
                        : item.showing(element));
        return this;
    }

    public Drawing add(PlacedLabel label) {
        labels.add(label);
        return this;
    }

    public Drawing add(Drawing part, Xy offset) {
        return add(part, offset, 0);
    }

    /** A copy of a symbol or a whole figure, turned about its origin, which then goes to that point. */
    public Drawing add(Drawing part, Xy offset, double angleDeg) {
        UnaryOperator<Xy> place = point -> point.rotated(angleDeg).plus(offset);
        part.items.forEach(item -> add(item.placed(offset, angleDeg)));
        part.wishes.forEach(
                wish -> label(wish.following(wish.course().stream().map(place).toList())));
        part.labels.forEach(label -> add(new PlacedLabel(
                label.key(),
                label.element(),
                place.apply(label.anchor()),
                label.outline().stream().map(place).toList())));
        return this;
    }

    public Drawing line(Xy from, Xy to, Pen pen) {
        return polyline(List.of(from, to), pen);
    }

    public Drawing line(double fromX, double fromY, double toX, double toY, Pen pen) {
        return line(new Xy(fromX, fromY), new Xy(toX, toY), pen);
    }

    public Drawing polyline(List<Xy> points, Pen pen) {
        return stroke(points, Stroke.Kind.OPEN, pen);
    }

    public Drawing polygon(List<Xy> points, Pen pen) {
        return stroke(points, Stroke.Kind.CLOSED, pen);
    }

    /** In the pen's colour. Do not hide lines under white, which CAD programs show on black: trim them. */
    public Drawing fill(List<Xy> points, Pen pen) {
        return stroke(points, Stroke.Kind.FILLED, pen);
    }

    private Drawing stroke(List<Xy> points, Stroke.Kind kind, Pen pen) {
        return points.size() < 2 ? this : add(new Stroke(points, kind, pen, element));
    }

    public Drawing rectangle(Box box, Pen pen) {
        return polygon(box.corners(), pen);
    }

    public Drawing circle(Xy centre, double radius, Pen pen) {
        return add(new Circle(centre, radius, false, pen, element));
    }

    public Drawing disc(Xy centre, double radius, Pen pen) {
        return add(new Circle(centre, radius, true, pen, element));
    }

    /** One line at a fixed place, on its baseline. */
    public Drawing text(Text text, Xy at, Lettering lettering) {
        return text(text.in(language), at, lettering);
    }

    public Drawing text(String text, Xy at, Lettering lettering) {
        return text.isBlank() ? this : add(new Caption(text, at, lettering, element));
    }

    /** Wrapped, narrowed and made smaller as far as needed to stay within the cell. Upright, or turned by 90°. */
    public Drawing textIn(Text text, Box cell, Lettering lettering) {
        CellText.set(this, text.in(language), cell, lettering);
        return this;
    }

    /** Asks for a label, which is given a free place when the drawing is put on a page. */
    public Drawing label(Label label) {
        if (!label.course().isEmpty()) {
            wishes.add(label.element().equals(ElementRef.NONE) ? label.showing(element) : label);
        }
        return this;
    }
}
