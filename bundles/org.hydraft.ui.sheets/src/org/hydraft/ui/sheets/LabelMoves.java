package org.hydraft.ui.sheets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.swt.graphics.Point;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.text.Messages;
import org.hydraft.drawing.display.PlacedLabel;
import org.hydraft.drawing.display.Xy;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.LabelPlace;
import org.hydraft.model.project.ProjectPackage;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.sheets.preview.SheetCanvas;

/** Stores where labels are dragged to, and offers to put them back. */
final class LabelMoves {
    private static final Messages TEXTS = Messages.of(LabelMoves.class);
    private static final TableSchema PLACES = TableSchema.of(ProjectPackage.Literals.LABEL_PLACE);

    private final Session session;
    private final SheetCanvas canvas;

    LabelMoves(Session session, SheetCanvas canvas) {
        this.session = session;
        this.canvas = canvas;
    }

    void move(PlacedLabel label, Xy fromAnchorMm) {
        session.edit(TEXTS.text("label.move"), edits -> {
            var place = (LabelPlace) placeOf(label).orElseGet(() -> edits.add(PLACES.create(label.key())));
            place.setDxMm(Math.round(fromAnchorMm.x() * 10) / 10.0);
            place.setDyMm(Math.round(fromAnchorMm.y() * 10) / 10.0);
        });
    }

    private Optional<Element> placeOf(PlacedLabel label) {
        return session.find(new ElementRef(PLACES.name(), label.key()));
    }

    void fill(IMenuManager menu) {
        Point pointer = canvas.toControl(canvas.getDisplay().getCursorLocation());
        menu.add(putBack("label.back", canvas.labelAt(canvas.toMm(pointer.x, pointer.y)).stream()));
        menu.add(putBack("label.allBack", canvas.drawing().labels().stream()));
    }

    private IAction putBack(String key, Stream<PlacedLabel> labels) {
        List<Element> places = labels.flatMap(label -> placeOf(label).stream()).toList();
        IAction action = Actions.of(key, () -> session.edit(TEXTS.text(key), edits -> edits.delete(places)));
        action.setEnabled(!places.isEmpty());
        return action;
    }
}
