package org.hydraft.drawing.view;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.block.Block;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Label;
import org.hydraft.drawing.display.Xy;
import org.hydraft.drawing.label.Labeller;
import org.hydraft.drawing.label.Labelling;
import org.hydraft.drawing.layout.Arrangement;
import org.hydraft.drawing.layout.SplitKey;
import org.hydraft.drawing.sheet.Page;
import org.hydraft.drawing.sheet.PageFormat;
import org.hydraft.drawing.sheet.Paper;
import org.hydraft.drawing.sheet.Scale;
import org.hydraft.drawing.sheet.SheetContext;

/** Chooses the paper and the scale of a view, and splits it where no paper will do. */
final class ViewLayout {
    private static final Messages TEXTS = Messages.of(ViewLayout.class);
    /** Labels that would cover more of the model than this never find room, so placing them is not tried. */
    private static final double HOPELESS_COVER = 0.4;

    private static final double REACH_OF_LABELS_MM = 40;
    private static final double BEARABLE_LEADERS = 0.25;
    private static final double BEARABLE_NUMBERS = 0.1;
    /** More paper is taken only if it leaves no more than this share of the crowding. */
    private static final double WORTHWHILE = 0.8;

    private static final int MOST_CHOSEN_PARTS = 24;
    private static final int MOST_PARTS = 400;

    /** @param cell its share of the model, in metres */
    private record Part(Box cell, Drawing drawing, Labelling labelling) {
        int required() {
            return (int) drawing.wishes().stream()
                    .filter(wish -> !wish.is(Label.Trait.OPTIONAL))
                    .count();
        }
    }

    private record Trial(Arrangement arrangement, Scale scale, List<Part> parts) {
        double sum(ToIntFunction<Part> count) {
            return parts.stream().mapToInt(count).sum();
        }

        double numbered() {
            return sum(part -> part.labelling.overflow().size()) / Math.max(1, sum(Part::required));
        }

        /** 0 where the labels sit comfortably. */
        double crowding() {
            double led = sum(part -> part.labelling.led()) / Math.max(8, sum(Part::required));
            return 4 * numbered() + Math.max(0, led - BEARABLE_LEADERS);
        }
    }

    private final ScaledView view;
    private final SheetContext context;
    private final PageFormat format;
    private final List<Scale> scales;
    /** What the labels of the whole model cover, once it has been painted. */
    private double labelsMm2;

    ViewLayout(ScaledView view, SheetContext context) {
        this.view = view;
        this.context = context;
        this.format = PageFormat.of(
                context.calculation(), view.id, view.north ? PageFormat.Kind.PLAN : PageFormat.Kind.OTHER);
        this.scales = format.scale()
                .filter(fixed -> !view.scheme)
                .map(List::of)
                .orElse(view.toScale ? view.scales : List.of());
    }

    List<Page> pages() {
        Trial chosen = choose();
        Map<String, Xy> moved = context.movedLabels();
        List<Box> cells = chosen.parts.stream().map(Part::cell).toList();
        List<Page> pages = new ArrayList<>();
        for (int i = 0; i < cells.size(); i++) {
            Part part = chosen.parts.get(i);
            Arrangement arrangement = cells.size() == 1
                    ? chosen.arrangement
                    : arrange(chosen.arrangement.paper(), SplitKey.after(view.beside, cells, i));
            // Moves count only now, so that dragging a label never changes the paper or the scale.
            boolean again = part.labelling.unmarked() > 0
                    || part.drawing.wishes().stream().anyMatch(wish -> moved.containsKey(wish.key()));
            Labelling labelling = again ? Labeller.place(part.drawing, arrangement.window(), moved) : part.labelling;
            pages.addAll(arrangement.pages(
                    context,
                    SplitKey.idOf(view.id, i, cells.size()),
                    SplitKey.titleOf(view.title, i, cells.size()),
                    scales.isEmpty() || view.scheme ? Text.EMPTY : chosen.scale.text(),
                    labelling));
        }
        pages.addAll(chosen.arrangement.pagesOfRest(context, view.id, view.title));
        return pages;
    }

    private Trial choose() {
        List<Paper> papers = format.papers(view.extentM.width() > 2.5 * view.extentM.height());
        Paper largest = papers.get(papers.size() - 1);
        // Blocks that not even the largest paper holds are no reason to take it.
        int unplaceable = arrangeEitherWay(largest).rest().size();
        Optional<Trial> best = Optional.empty();
        for (Paper paper : papers) {
            Arrangement arrangement = arrangeEitherWay(paper);
            if (paper.equals(largest) || arrangement.rest().size() <= unplaceable) {
                best = better(best, whole(arrangement));
            }
            if (best.filter(trial -> trial.crowding() == 0).isPresent()) {
                break;
            }
        }
        return best.filter(trial -> trial.numbered() <= BEARABLE_NUMBERS).isPresent()
                ? best.get()
                : split(largest, best);
    }

    private static Optional<Trial> better(Optional<Trial> best, Optional<Trial> other) {
        return other.filter(trial -> best.isEmpty()
                        || trial.crowding() < WORTHWHILE * best.get().crowding())
                .or(() -> best);
    }

    private Arrangement arrangeEitherWay(Paper paper) {
        Arrangement lying = arrangeWhole(paper);
        if (paper.equals(Paper.A4) || !Paper.BASIC.contains(paper)) {
            return lying;
        }
        Arrangement upright = arrangeWhole(paper.turned());
        boolean gains = 1.25 * reachable(upright.window()) < reachable(lying.window());
        return gains && upright.rest().size() <= lying.rest().size() ? upright : lying;
    }

    /** The denominator of the largest allowed scale that fits. */
    private double reachable(Box window) {
        double filling = filling(window);
        return scales.stream()
                .mapToDouble(Scale::denominator)
                .filter(each -> each >= filling)
                .findFirst()
                .orElse(filling);
    }

    /** Of the ways that reach the same scale the first, which leaves room for a table of labels. */
    private Arrangement arrangeWhole(Paper paper) {
        return Collections.min(
                Arrangement.options(context.language(), paper, view.beside),
                Comparator.comparingDouble(option -> reachable(option.window())));
    }

    private Arrangement arrange(Paper paper, List<Block> blocks) {
        return Collections.min(
                Arrangement.options(context.language(), paper, blocks),
                Comparator.comparingDouble(option -> filling(option.window())));
    }

    private double filling(Box window) {
        return view.filling(window).denominator();
    }

    /** On one sheet, at the largest scale at which the model and its fixed texts fit. */
    private Optional<Trial> whole(Arrangement arrangement) {
        Box window = arrangement.window();
        double filling = filling(window);
        List<Scale> fitting = scales.isEmpty()
                ? Scale.of(filling, 1.15 * filling, 1.4 * filling, 2 * filling)
                : scales.stream()
                        .filter(scale -> scale.denominator() >= filling)
                        .toList();
        for (Scale scale : fitting) {
            context.progress().checkCancelled();
            Optional<Drawing> drawing = view.paintWhole(context.language(), scale, window);
            if (drawing.isPresent()) {
                labelsMm2 = Labeller.areaWanted(drawing.get());
                return isHopeless(scale)
                        ? Optional.empty()
                        : Optional.of(
                                new Trial(arrangement, scale, List.of(part(view.extentM, drawing.get(), window))));
            }
        }
        return Optional.empty();
    }

    private boolean isHopeless(Scale scale) {
        double rim = 2 * REACH_OF_LABELS_MM;
        return labelsMm2
                > HOPELESS_COVER * (scale.mm(view.extentM.width()) + rim) * (scale.mm(view.extentM.height()) + rim);
    }

    private Part part(Box cell, Drawing painted, Box window) {
        Drawing drawing = view.north ? NorthArrow.addTo(painted, window) : painted;
        return new Part(cell, drawing, Labeller.attempt(drawing, window));
    }

    private Trial split(Paper paper, Optional<Trial> whole) {
        Arrangement arrangement = arrange(paper, SplitKey.after(view.beside, List.of(), 0));
        Box window = arrangement.window();
        double filling = filling(window);
        List<Scale> larger = new ArrayList<>(
                scales.isEmpty() ? Tiles.fillingScales(view.extentM, view.within(window), MOST_CHOSEN_PARTS) : scales);
        Collections.reverse(larger);
        larger.removeIf(scale -> whole.isPresent()
                && 1.1 * scale.denominator() >= whole.get().scale.denominator());
        int mostParts = format.scale().isPresent() ? MOST_PARTS : MOST_CHOSEN_PARTS;
        larger.removeIf(scale -> Tiles.count(view.extentM, scale, view.within(window)) > mostParts);
        Optional<Trial> best = whole;
        for (Scale scale : larger) {
            if (!isHopeless(scale) || scale.equals(larger.get(larger.size() - 1))) {
                best = better(best, Optional.of(tiled(arrangement, scale)));
            }
            if (best.filter(trial -> trial.numbered() <= BEARABLE_NUMBERS).isPresent()) {
                break;
            }
        }
        if (best.isEmpty() && format.scale().isPresent()) {
            throw Refusal.badInput(Fault.of(
                    format.source(),
                    "",
                    TEXTS.text("tooManyParts", view.title, scales.get(0).text(), MOST_PARTS)));
        }
        return best.orElseGet(() -> tiled(arrangement, new Scale(filling).rounded()));
    }

    private Arrangement keylessIfWhole(Arrangement withKey, Scale scale) {
        Arrangement bare =
                new Arrangement(withKey.paper(), context.newDrawing(), withKey.window(), withKey.spare(), view.beside);
        return Stream.of(arrange(withKey.paper(), view.beside), bare)
                .filter(option -> Tiles.count(view.extentM, scale, view.within(option.window())) == 1)
                .findFirst()
                .orElse(withKey);
    }

    private Trial tiled(Arrangement withKey, Scale scale) {
        Arrangement arrangement = keylessIfWhole(withKey, scale);
        Box window = arrangement.window();
        List<Box> cells = Tiles.of(view.extentM, scale, view.within(window));
        List<Map.Entry<Box, Drawing>> painted = new ArrayList<>();
        for (Box cell : cells) {
            context.progress().checkCancelled();
            Viewport viewport = Viewport.centred(scale, cell.centre(), window);
            Box own = Box.around(cell.corners().stream()
                    .map(corner -> viewport.at(corner.x(), corner.y()))
                    .toList());
            Drawing drawing = Tiles.cut(view.paint(context.language(), viewport), own, view.extentOn(viewport), window);
            if (cells.size() == 1
                    || drawing.items().stream()
                            .anyMatch(item ->
                                    !item.pen().background() && item.bounds().intersects(own.grown(1)))) {
                painted.add(Map.entry(cell, drawing));
            }
        }
        return new Trial(
                arrangement,
                scale,
                painted.parallelStream()
                        .map(each -> part(each.getKey(), each.getValue(), window))
                        .toList());
    }
}
