package org.hydraft.ui.network.actions;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.gef.EditPartViewer;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Node;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.field.NetworkField;
import org.hydraft.ui.network.plan.Snap;
import org.hydraft.ui.network.tools.Grip;
import org.hydraft.ui.network.tools.PlanTool;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.WindowIds;

/** The menu of the right button. While a tool is drawing, that button ends what is being drawn instead. */
public final class ContextMenu {
    private static final Messages TEXTS = Messages.of(ContextMenu.class);

    private final PlanPart part;
    private final BiConsumer<Node, Node> profiles;

    private ContextMenu(PlanPart part, BiConsumer<Node, Node> profiles) {
        this.part = part;
        this.profiles = profiles;
    }

    public static void install(PlanPart part, BiConsumer<Node, Node> profiles) {
        EditPartViewer viewer = part.getViewer();
        viewer.setContextMenu(Items.menu(new ContextMenu(part, profiles)::fill));
        viewer.getControl().addListener(SWT.MenuDetect, event -> {
            event.doit = !(viewer.getEditDomain().getActiveTool() instanceof PlanTool tool && tool.finish());
            part.showFeedback();
        });
    }

    private void fill(IMenuManager menu) {
        ofPlace(menu);
        enabled(menu, PlanAction.MOVE, PlanAction.JOIN, PlanAction.REVERSE, PlanAction.STRAIGHTEN);
        menu.add(new Separator());
        Stream.of(PlanAction.CUT, PlanAction.COPY, PlanAction.PASTE, PlanAction.DELETE)
                .forEach(action -> menu.add(action.on(part)));
        menu.add(new Separator());
        enabled(
                menu,
                PlanAction.SELECT_ALL,
                PlanAction.SELECT_NODES,
                PlanAction.SELECT_LINKS,
                PlanAction.FIND,
                PlanAction.RENUMBER);
        menu.add(new Separator());
        enabled(menu, PlanAction.FIT, PlanAction.FIT_SELECTION, PlanAction.FIT_UNDERLAY);
        if (!part.selected().isEmpty()) {
            menu.add(new Separator());
            menu.add(Items.push(TEXTS.text("properties"), () -> Parts.showView(WindowIds.PROPERTIES_VIEW)));
        }
    }

    /** What can be done just where the pointer is, or to just what is selected. */
    private void ofPlace(IMenuManager menu) {
        Grip.underPointer(part)
                .filter(Grip::isRemovable)
                .ifPresent(grip -> menu.add(Items.push(TEXTS.text("removePoint"), () -> grip.remove(part))));
        Snap snap = part.snapper(any -> true).snap(part.pointer());
        if (snap.kind() == Snap.Kind.LINK) {
            Text label = TEXTS.text("split");
            menu.add(Items.push(label, () -> part.editAndSelect(label, edits -> List.of(edits.nodeAt(snap)))));
        }
        List<Node> nodes = Editing.nodes(part);
        if (nodes.size() == 2 && part.field().profiler().isPresent()) {
            menu.add(Items.push(
                    TEXTS.text("profile", nodes.get(0).getId(), nodes.get(1).getId()),
                    () -> profiles.accept(nodes.get(0), nodes.get(1))));
        }
        for (NetworkField.Operation operation : part.field().operations()) {
            List<Element> rows = Editing.selection(part).stream()
                    .filter(operation.appliesTo())
                    .toList();
            if (!rows.isEmpty()) {
                menu.add(Items.push(operation.label(), () -> part.session()
                        .edit(operation.label(), edits -> operation.change().accept(rows, edits))));
            }
        }
    }

    private void enabled(IMenuManager menu, PlanAction... actions) {
        Stream.of(actions).filter(action -> action.isEnabled(part)).forEach(action -> menu.add(action.on(part)));
    }
}
