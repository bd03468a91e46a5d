package org.hydraft.ui.network.actions;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import java.util.stream.Stream;
import org.hydraft.core.text.Messages;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.model.project.Project;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.edit.Clipping;
import org.hydraft.ui.network.edit.NodeOrder;
import org.hydraft.ui.network.field.Form;
import org.hydraft.ui.network.tools.PasteTool;
import org.hydraft.ui.network.tools.PickTool;

/** The commands on what is selected. */
final class Editing {
    private static final Messages TEXTS = Messages.of(Editing.class);
    private static final double GREATEST_NUMBER = 1e9;
    /** It outlives the editor, so that a part of one project can be pasted into the next. */
    private static Optional<Clipping> copied = Optional.empty();

    private Editing() {}

    /** What is selected of this network. */
    static List<Element> selection(PlanPart part) {
        return part.selected().stream()
                .filter(element -> part.plan().trace(element).isPresent()
                        || part.types().markerOf(element.eClass()).isPresent())
                .toList();
    }

    static List<Link<?>> links(PlanPart part) {
        return selection(part).stream()
                .filter(Link.class::isInstance)
                .<Link<?>>map(element -> (Link<?>) element)
                .toList();
    }

    static List<Node> nodes(PlanPart part) {
        return selection(part).stream()
                .filter(Node.class::isInstance)
                .map(Node.class::cast)
                .toList();
    }

    /** Keeps what is of one kind of a selection of several; otherwise selects all of that kind. */
    static void narrow(PlanPart part, Class<?> kind) {
        List<Element> selection = selection(part);
        List<Element> kept = selection.stream().filter(kind::isInstance).toList();
        part.session()
                .selectRows(
                        selection.size() > 1 && !kept.isEmpty()
                                ? kept
                                : part.plan().elements().stream()
                                        .filter(kind::isInstance)
                                        .toList());
    }

    static boolean hasCopyable(PlanPart part) {
        return copyable(part).stream()
                .anyMatch(element -> part.plan().trace(element).isPresent());
    }

    /** An area with a row for each corner is not copied. */
    private static List<Element> copyable(PlanPart part) {
        return selection(part).stream()
                .filter(element -> part.types().cornerRowsOf(element.eClass()).isEmpty())
                .toList();
    }

    static void copy(PlanPart part) {
        copied = Clipping.of(copyable(part), part.plan());
    }

    static void cut(PlanPart part) {
        copy(part);
        part.session().edit(PlanAction.CUT.label(), edits -> edits.delete(copyable(part)));
    }

    static boolean canPaste(PlanPart part) {
        return copied.filter(clipping -> clipping.fits(part.types())).isPresent();
    }

    static void paste(PlanPart part) {
        part.use(new PasteTool(part, copied.orElseThrow()));
    }

    static void delete(PlanPart part) {
        part.session()
                .edit(
                        PlanAction.DELETE.label(),
                        edits -> edits.delete(part.types().withCorners(selection(part), edits.project())));
    }

    static void reverse(PlanPart part) {
        part.edit(PlanAction.REVERSE.label(), edits -> edits.reverse(links(part)));
    }

    static void move(PlanPart part) {
        part.use(new PickTool(part, List.of(TEXTS.text("move.from"), TEXTS.text("move.to")), any -> true, points -> {
            PlanPoint from = points.get(0).point();
            PlanPoint to = points.get(1).point();
            part.edit(
                    PlanAction.MOVE.label(),
                    edits -> edits.move(selection(part), to.xM() - from.xM(), to.yM() - from.yM()));
        }));
    }

    static void join(PlanPart part) {
        part.editAndSelect(
                PlanAction.JOIN.label(), edits -> List.of(edits.join(nodes(part).get(0))));
    }

    static void straighten(PlanPart part) {
        part.session().edit(PlanAction.STRAIGHTEN.label(), edits -> links(part).forEach(link -> link.setBends(null)));
    }

    static void renumber(PlanPart part) {
        Project project = part.session().project();
        List<Node> selected = nodes(part);
        List<Node> nodes = selected.size() > 1
                ? selected
                : Stream.concat(selected.stream(), part.types().nodesOf(project).stream())
                        .distinct()
                        .toList();
        Form form = new Form(part.getViewer().getControl().getShell(), PlanAction.RENUMBER.label());
        form.explain(TEXTS.text(selected.size() > 1 ? "renumber.selected" : "renumber.all", nodes.size()));
        DoubleSupplier first = form.number(
                TEXTS.text("renumber.first"),
                1,
                number -> number >= 0 && number <= GREATEST_NUMBER && number == Math.rint(number),
                TEXTS.text("form.whole"));
        Form.Value<String> prefix = form.text(TEXTS.text("renumber.prefix"), "");
        form.require(() -> !prefix.get().contains(";"), TEXTS.text("renumber.semicolon"));
        Form.Value<NodeOrder> order = form.choice(
                TEXTS.text("renumber.order"),
                List.of(NodeOrder.values()),
                option -> TEXTS.text(
                        "renumber." + option.name().toLowerCase(Locale.ROOT),
                        nodes.get(0).getId()));
        Form.Value<Boolean> allLinks = form.check(TEXTS.text("renumber.links"), false);
        if (form.ask()) {
            part.edit(
                    TEXTS.text("renumber.done"),
                    edits -> edits.renumber(
                            order.get().sort(nodes, part.types().linksOf(project)),
                            prefix.get(),
                            (long) first.getAsDouble(),
                            allLinks.get()));
        }
    }
}
