package org.hydraft.ui.network.tools;

import java.util.List;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Link;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.field.NetworkField;
import org.hydraft.ui.network.plan.Snap;

/** Adds a node at each point. On a link, it splits the link. */
final class NodeTool extends PointTool {
    private final NetworkField.Kind kind;

    NodeTool(PlanPart part, NetworkField.Kind kind) {
        super(part);
        this.kind = kind;
    }

    @Override
    void accept(Snap snap) {
        part.editAndSelect(TEXTS.text("add", kind.name()), edits -> List.of(edits.nodeAt(snap, kind.type())));
    }

    @Override
    Text note(Snap snap) {
        return snap.element()
                .filter(Link.class::isInstance)
                .map(link -> TEXTS.text("splits", part.field().nameOf(link)))
                .orElse(Text.EMPTY);
    }

    @Override
    public Text prompt() {
        return TEXTS.text("node");
    }
}
