package org.hydraft.ui.network;

import java.util.List;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Node;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.session.ModelChange;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.SessionListener;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.sheets.preview.SheetCanvas;

/** The profile between two nodes, under the plan. It follows the results until it is closed. */
final class ProfilePane extends Composite {
    private static final Messages TEXTS = Messages.of(ProfilePane.class);
    /** At this size, the lettering of a sheet can be read on the screen. */
    private static final double PX_PER_MM = 3.8;

    private final SashForm panes;
    private final PlanPart part;
    private final CLabel title = new CLabel(this, SWT.NONE);
    private final SheetCanvas sheet;
    private List<Node> ends = List.of();

    ProfilePane(SashForm panes, PlanPart part) {
        super(panes, SWT.NONE);
        this.panes = panes;
        this.part = part;
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(title);
        ToolItem close = new ToolItem(new ToolBar(this, SWT.FLAT), SWT.PUSH);
        close.setText(Words.of(TEXTS.text("profile.close")));
        close.addListener(SWT.Selection, event -> close());
        sheet = new SheetCanvas(this);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, true).applyTo(sheet);
        sheet.addListener(SWT.Resize, event -> refresh());
        part.session().listen(this, new SessionListener() {
            @Override
            public void modelChanged(ModelChange change) {
                refresh();
            }

            @Override
            public void resultsChanged() {
                refresh();
            }
        });
        close();
    }

    void show(Node from, Node to) {
        ends = List.of(from, to);
        part.session().selectRows(ends);
        panes.setMaximizedControl(null);
        refresh();
    }

    private void close() {
        ends = List.of();
        panes.setMaximizedControl(part.getViewer().getControl());
    }

    private void refresh() {
        Session session = part.session();
        if (ends.isEmpty()) {
            return;
        }
        if (!ends.stream().allMatch(node -> EcoreUtil.isAncestor(session.project(), node))) {
            close();
            return;
        }
        String fromId = ends.get(0).getId();
        String toId = ends.get(1).getId();
        title.setText(Words.of(TEXTS.text("profile.title", fromId, toId)));
        sheet.setNotice(session.isStale() ? TEXTS.text("profile.stale") : Text.EMPTY);
        Point size = sheet.getSize();
        if (!session.isStale() && size.x > 0 && size.y > 0) {
            part.field()
                    .profiler()
                    .flatMap(profiler -> profiler.between(
                            session.calculation().orElseThrow(),
                            Words.language(),
                            fromId,
                            toId,
                            size.x / PX_PER_MM,
                            size.y / PX_PER_MM))
                    .ifPresentOrElse(sheet::show, () -> sheet.showMessage(TEXTS.text("profile.none")));
        }
    }
}
