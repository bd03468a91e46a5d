package org.hydraft.drawing.view;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Caption;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.label.Labeller;
import org.hydraft.drawing.layout.Clipper;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.sheet.SheetContext;
import org.hydraft.model.geometry.PlanPoint;

/**
 * A plan, scheme or section. It takes the smallest paper, and on it the largest scale, at which its labels find room.
 * What no paper holds is split, with a key.
 */
public final class ScaledView {
    /** Draws the whole model and asks for its labels. It is called for each scale that is tried. */
    @FunctionalInterface
    public interface Painter {
        void paint(Drawing drawing, Viewport viewport);
    }

    final String id;
    final Text title;
    final Box extentM;
    final Painter painter;
    final List<Block> beside = new ArrayList<>();
    List<Scale> scales = Scale.PLANS;
    double marginMm = 20;
    boolean toScale = true;
    boolean north;
    boolean scheme;

    /**
     * @param id of its page, and of the row of {@code sheet_formats} that fixes its paper and scale
     * @param points that must be in view, in metres; for a section, x is the distance and y the level
     */
    public ScaledView(String id, Text title, List<PlanPoint> points, Painter painter) {
        this.id = id;
        this.title = title;
        this.extentM = Box.around(
                points.stream().map(point -> new Xy(point.xM(), point.yM())).toList());
        this.painter = painter;
    }

    /** The scales to choose from, {@link Scale#PLANS} unless set. Rather than go below the last, the view is split. */
    public ScaledView scales(List<Scale> allowed) {
        scales = List.copyOf(allowed);
        return this;
    }

    /** For a scheme: it fills the paper, and no scale is written. */
    public ScaledView notToScale() {
        toScale = false;
        return this;
    }

    /** For a scheme whose symbols are laid out for one scale: that scale is always kept, and is not written. */
    public ScaledView schemeAt(Scale scale) {
        scales = List.of(scale);
        scheme = true;
        return this;
    }

    /** The room round the points for symbols, dimensions and labels: 20 mm unless set. */
    public ScaledView margin(double mm) {
        marginMm = mm;
        return this;
    }

    /** A legend, notes or a table for each of its sheets. What is too long for that follows on sheets of its own. */
    public ScaledView beside(Block block) {
        beside.add(block);
        return this;
    }

    public ScaledView northArrow() {
        north = true;
        return this;
    }

    public List<Page> pages(SheetContext context) {
        return new ViewLayout(this, context).pages();
    }

    /** Without title or blocks, at whatever scale fills that size: for a figure in a note. */
    public Drawing figure(Language language, double widthMm, double heightMm) {
        Box window = new Box(0, 0, widthMm, heightMm);
        double filling = filling(window).denominator();
        Drawing drawing = Scale.of(filling, 1.15 * filling, 1.4 * filling, 2 * filling).stream()
                .map(scale -> paintWhole(language, scale, window))
                .filter(Optional::isPresent)
                .map(Optional::get)
                .findFirst()
                .orElseGet(() -> paint(language, Viewport.centred(filling(window), extentM.centre(), window)));
        return Labeller.place(drawing, window, Map.of()).withFootnotes();
    }

    /** The window less the margin. */
    Box within(Box window) {
        return window.grown(-Math.min(marginMm, 0.4 * Math.min(window.width(), window.height())));
    }

    /** The scale at which the points just fill the window less the margin. */
    Scale filling(Box window) {
        Box room = within(window);
        return new Scale(
                Math.max(0.01, 1000 * Math.max(extentM.width() / room.width(), extentM.height() / room.height())));
    }

    Box extentOn(Viewport viewport) {
        return Box.around(extentM.corners().stream()
                .map(corner -> viewport.at(corner.x(), corner.y()))
                .toList());
    }

    Drawing paint(Language language, Viewport viewport) {
        Drawing drawing = new Drawing(language);
        painter.paint(drawing, viewport);
        return drawing;
    }

    /** Cut down to the window; empty if that would cost it a text, as when dimensions reach beyond the margin. */
    Optional<Drawing> paintWhole(Language language, Scale scale, Box window) {
        Viewport viewport = Viewport.centred(scale, extentM.centre(), window);
        Drawing drawing = paint(language, viewport);
        Box needed = drawing.items().stream()
                .filter(item -> item instanceof Caption && !item.pen().background())
                .map(item -> item.bounds().grown(2))
                .reduce(extentOn(viewport), Box::union);
        if (needed.width() > window.width() || needed.height() > window.height()) {
            return Optional.empty();
        }
        if (!window.contains(needed)) {
            Xy shiftM = needed.centre().minus(window.centre()).times(scale.metres(1));
            drawing = paint(language, Viewport.centred(scale, extentM.centre().plus(shiftM), window));
        }
        return Optional.of(Clipper.clip(drawing, window));
    }
}
