package org.hydraft.ui.network.canvas;

import org.eclipse.gef.EditDomain;
import org.eclipse.gef.editparts.SimpleRootEditPart;
import org.eclipse.gef.ui.parts.GraphicalViewerImpl;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.hydraft.ui.network.field.NetworkField;
import org.hydraft.ui.session.Session;

/** A viewer without scroll bars: the plan has no edges, and its coordinates are not Draw2D's integers. */
public final class PlanViewer extends GraphicalViewerImpl {
    private final PlanPart part;

    public PlanViewer(Composite parent, Session session, NetworkField field, EditDomain domain) {
        part = new PlanPart(session, field);
        setRootEditPart(new SimpleRootEditPart());
        Canvas canvas = new Canvas(parent, SWT.NO_BACKGROUND | SWT.DOUBLE_BUFFERED);
        Navigator.install(canvas, part);
        setControl(canvas);
        domain.addViewer(this);
        setContents(part);
    }

    public PlanPart part() {
        return part;
    }
}
