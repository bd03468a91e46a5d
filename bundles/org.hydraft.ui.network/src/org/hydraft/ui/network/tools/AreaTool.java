package org.hydraft.ui.network.tools;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.field.NetworkField;
import org.hydraft.ui.network.paint.Inks;
import org.hydraft.ui.network.paint.Pen;
import org.hydraft.ui.network.plan.Geometry;
import org.hydraft.ui.network.plan.NetworkTypes;
import org.hydraft.ui.network.plan.Snap;

/** Draws an outline corner by corner: that of a new area or line, or of the selected one if it has none. */
final class AreaTool extends PointTool {
    private static final double CLOSING_PX = 8;

    private final NetworkField.Kind kind;

    private final List<PlanPoint> corners = new ArrayList<>();

    AreaTool(PlanPart part, NetworkField.Kind kind) {
        super(part);
        this.kind = kind;
    }

    private Optional<Element> bare() {
        return part.selected().stream()
                .filter(row -> row.eClass() == kind.type()
                        && part.types()
                                .outlineOf(kind.type())
                                .filter(outline -> row.eGet(outline) == null)
                                .isPresent())
                .findFirst();
    }

    @Override
    Optional<PlanPoint> anchor() {
        return corners.isEmpty() ? Optional.empty() : Optional.of(corners.get(corners.size() - 1));
    }

    @Override
    void accept(Snap snap) {
        boolean closes = !isOpen()
                && corners.size() >= 3
                && corners.get(0).distanceM(snap.point()) <= part.view().metres(CLOSING_PX);
        if (closes || anchor().equals(Optional.of(snap.point()))) {
            finish();
        } else {
            corners.add(snap.point());
        }
    }

    @Override
    void back() {
        anchor().ifPresent(last -> corners.remove(corners.size() - 1));
    }

    @Override
    public boolean finish() {
        if (isOpen() ? corners.size() >= 2 : Geometry.isPolygon(corners)) {
            Optional<Element> bare = bare();
            part.editAndSelect(TEXTS.text("add", kind.name()), edits -> {
                bare.ifPresent(row -> edits.reshape(row, isOpen() ? corners : Geometry.closed(corners)));
                return List.of(bare.orElseGet(() -> edits.addArea(kind.type(), corners)));
            });
            quit();
        } else if (corners.isEmpty()) {
            quit();
        }
        return true;
    }

    private boolean isOpen() {
        return part.types().outlineOf(kind.type()).filter(NetworkTypes::isOpen).isPresent();
    }

    private boolean crossesItself() {
        return !isOpen() && corners.size() >= 3 && !Geometry.isPolygon(corners);
    }

    @Override
    void preview(Pen pen, Snap snap) {
        List<PlanPoint> ring = Geometry.closed(
                Stream.concat(corners.stream(), Stream.of(snap.point())).toList());
        int rgb = crossesItself() ? Inks.ERROR : Inks.SELECTION;
        if (!isOpen()) {
            pen.tint(pen.batch().area(ring), rgb, 30);
        }
        pen.dash(pen.batch().line(isOpen() ? ring.subList(0, corners.size() + 1) : ring), rgb, 2);
    }

    @Override
    public Text prompt() {
        if (isOpen()) {
            return corners.isEmpty() ? TEXTS.text("line.first", kind.name()) : TEXTS.text("line.next");
        }
        if (corners.isEmpty()) {
            return TEXTS.text("area.first", bare().map(part.field()::nameOf).orElse(kind.name()));
        }
        return TEXTS.text(crossesItself() ? "area.crosses" : "area.next");
    }
}
