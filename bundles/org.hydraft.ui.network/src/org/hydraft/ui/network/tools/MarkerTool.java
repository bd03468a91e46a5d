package org.hydraft.ui.network.tools;

import java.util.List;
import org.eclipse.emf.ecore.EReference;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Node;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.field.NetworkField;
import org.hydraft.ui.network.plan.Snap;

/** Puts something at a node, and selects it so that its values can be typed. On a link, it makes the node. */
final class MarkerTool extends PointTool {
    private final NetworkField.Kind kind;
    private final EReference reference;

    MarkerTool(PlanPart part, NetworkField.Kind kind, EReference reference) {
        super(part);
        this.kind = kind;
        this.reference = reference;
    }

    @Override
    void accept(Snap snap) {
        part.editAndSelect(
                TEXTS.text("add", kind.name()), edits -> List.of(edits.addMarker(reference, edits.nodeAt(snap))));
        quit();
    }

    @Override
    Text note(Snap snap) {
        return snap.element()
                .map(element -> TEXTS.text(
                        element instanceof Node ? "at" : "splits", part.field().nameOf(element)))
                .orElseGet(() -> TEXTS.text("newNode"));
    }

    @Override
    public Text prompt() {
        return TEXTS.text("marker", kind.name());
    }
}
