package org.hydraft.wells.ui;

import java.util.List;
import java.util.Optional;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.RequestConstants;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.gef.palette.CreationToolEntry;
import org.eclipse.gef.palette.PaletteGroup;
import org.eclipse.gef.palette.PaletteRoot;
import org.eclipse.gef.palette.SelectionToolEntry;
import org.eclipse.gef.requests.CreationFactory;
import org.eclipse.gef.requests.GroupRequest;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.hydraft.drawing.display.Xy;
import org.hydraft.ui.part.Icons;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;
import org.hydraft.wells.model.input.DeviceKind;

/** The viewer of a well. The wheel zooms, the middle button pans, and Home fits. */
@NonNullByDefault({})
final class WellCanvas extends GraphicalViewerImpl {
    private static final double WHEEL_ZOOM = 1.25;

    private record Adding(DeviceKind kind) implements CreationFactory {
        @Override
        public Object getNewObject() {
            return kind;
        }

        @Override
        public Object getObjectType() {
            return kind;
        }
    }

    final WellPart part;
    private Xy pointerPx = Xy.ORIGIN;

    WellCanvas(Composite parent, Session session, EditDomain domain) {
        part = new WellPart(session);
        setRootEditPart(new SimpleRootEditPart());
        Canvas canvas = new Canvas(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        canvas.addListener(SWT.MouseVerticalWheel, event -> part.picture()
                .zoom(Math.pow(WHEEL_ZOOM, Integer.signum(event.count)), new Xy(event.x, event.y)));
        canvas.addListener(SWT.MouseMove, this::move);
        canvas.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.HOME) {
                part.picture().fit();
            }
        });
        setControl(canvas);
        domain.addViewer(this);
        setContents(part);
    }

    private void move(Event event) {
        Xy at = new Xy(event.x, event.y);
        if ((event.stateMask & SWT.BUTTON2) != 0) {
            part.picture().pan(at.minus(pointerPx));
        }
        pointerPx = at;
    }

    static PaletteRoot palette() {
        PaletteGroup tools = new PaletteGroup("");
        SelectionToolEntry select = new SelectionToolEntry(Wells.words("select"), Wells.words("select.hint"));
        tools.add(select);
        for (DeviceKind kind : DeviceKind.VALUES) {
            var icon = Icons.descriptor(WellCanvas.class, kind.getLiteral());
            tools.add(new CreationToolEntry(
                    Words.of(Wells.nameOf(kind)),
                    Wells.words(WellEdits.isOnLeg(kind) ? "tool.leg" : "tool.well"),
                    new Adding(kind),
                    icon,
                    icon));
        }
        PaletteRoot root = new PaletteRoot();
        root.add(tools);
        root.setDefaultEntry(select);
        return root;
    }

    private Optional<EditPart> selected() {
        List<?> all = getSelectedEditParts();
        return all.stream()
                .filter(TargetPart.class::isInstance)
                .map(EditPart.class::cast)
                .reduce((earlier, later) -> later);
    }

    Optional<Target> picked() {
        return selected().map(each -> (Target) each.getModel());
    }

    /** The first piece of that mark. */
    void pick(String mark) {
        List<?> children = part.getChildren();
        children.stream()
                .map(EditPart.class::cast)
                .filter(child -> ((Target) child.getModel())
                        .piece()
                        .filter(piece -> piece.part().mark().equals(mark))
                        .isPresent())
                .findFirst()
                .ifPresentOrElse(this::select, this::deselectAll);
    }

    /** Empty unless a device is picked. */
    Optional<Command> deletion() {
        return selected().map(each -> each.getCommand(new GroupRequest(RequestConstants.REQ_DELETE)));
    }
}
