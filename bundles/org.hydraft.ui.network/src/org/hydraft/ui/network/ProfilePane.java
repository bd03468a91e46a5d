package org.hydraft.ui.network;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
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
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Item;
import org.hydraft.model.project.Node;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.session.ModelChange;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.SessionListener;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.sheets.preview.SheetCanvas;

/** The profile between two nodes, beside the plan. It follows the results until it is closed. */
final class ProfilePane extends Composite {
    private static final Messages TEXTS = Messages.of(ProfilePane.class);
    /** At this size, the lettering of a sheet can be read on the screen. */
    private static final double PX_PER_MM = 3.4;

    private static final int PLAN_WEIGHT = 1;
    private static final int PROFILE_WEIGHT = 2;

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
        panes.setWeights(PLAN_WEIGHT, PROFILE_WEIGHT);
        close();
    }

    void show(Node from, Node to) {
        ends = List.of(from, to);
        part.session().select(List.of());
        panes.setMaximizedControl(null);
        refresh();
        part.fit(part.plan().boundsOf(part.route().isEmpty() ? Set.copyOf(ends) : part.route()));
    }

    private void close() {
        ends = List.of();
        part.setRoute(Set.of());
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
                    .filter(any -> ends.get(0) != ends.get(1))
                    .flatMap(profiler -> profiler.between(
                            session.calculation().orElseThrow(),
                            Words.language(),
                            fromId,
                            toId,
                            size.x / PX_PER_MM,
                            size.y / PX_PER_MM))
                    .ifPresentOrElse(this::show, () -> {
                        sheet.showMessage(TEXTS.text("profile.none"));
                        part.setRoute(Set.of());
                    });
        }
    }

    private void show(Drawing profile) {
        sheet.show(profile);
        part.setRoute(profile.items().stream()
                .map(Item::element)
                .distinct()
                .flatMap(element -> part.session().find(element).stream())
                .collect(Collectors.toSet()));
    }
}
