package org.hydraft.ui.network;

import java.util.OptionalDouble;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.ui.network.canvas.Feedback;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.session.Words;

/** The line under the plan: what the tool waits for, and where the pointer is. */
final class StatusStrip extends Composite {
    private final PlanPart part;
    private final CLabel prompt = new CLabel(this, SWT.NONE);
    private final CLabel coordinates = new CLabel(this, SWT.RIGHT);

    StatusStrip(Composite parent, PlanPart part) {
        super(parent, SWT.NONE);
        this.part = part;
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(0, 0).applyTo(this);
        GridDataFactory.fillDefaults().grab(true, false).hint(0, SWT.DEFAULT).applyTo(prompt);
        GridDataFactory.fillDefaults().applyTo(coordinates);
        part.watch(this::refresh);
        refresh();
    }

    private void refresh() {
        if (isDisposed()) {
            return;
        }
        prompt.setText(Words.of(part.feedback().map(Feedback::prompt).orElse(Text.EMPTY))
                .replace("&", "&&"));
        PlanPoint at = part.feedback().flatMap(Feedback::aim).orElse(part.pointer());
        OptionalDouble groundM = part.backdrops().groundM(at);
        coordinates.setText(
                groundM.isPresent()
                        ? Words.of(StatusStrip.class, "xyz", at.xM(), at.yM(), groundM.getAsDouble())
                        : Words.of(StatusStrip.class, "xy", at.xM(), at.yM()));
        // It only grows, so that the prompt does not shake as the pointer moves.
        GridData place = (GridData) coordinates.getLayoutData();
        int widthPx = coordinates.computeSize(SWT.DEFAULT, SWT.DEFAULT).x;
        if (widthPx > place.widthHint) {
            place.widthHint = widthPx;
            layout();
        }
    }
}
