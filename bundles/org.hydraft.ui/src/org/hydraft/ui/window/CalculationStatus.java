package org.hydraft.ui.window;

import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ContributionItem;
import org.eclipse.jface.action.StatusLineLayoutData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.part.Icons;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.WindowIds;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.SessionListener;
import org.hydraft.ui.session.Words;

/** The end of the status line: whether the results are fresh, and how many findings there are. A click shows them. */
@NonNullByDefault({})
final class CalculationStatus extends ContributionItem {
    private static final Messages TEXTS = Messages.of(CalculationStatus.class);
    private static final int WIDTH_PX = 400;

    private record State(String icon, Text text) {}

    private final Session session;

    CalculationStatus(Session session) {
        super("org.hydraft.ui.status");
        this.session = session;
    }

    @Override
    public void fill(Composite parent) {
        CLabel label = new CLabel(parent, SWT.RIGHT);
        var size = new StatusLineLayoutData();
        size.widthHint = WIDTH_PX;
        label.setLayoutData(size);
        label.setRightMargin(10);
        label.setCursor(parent.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        label.addListener(SWT.MouseDown, event -> {
            if (session.hasProject()
                    && PlatformUI.getWorkbench().getViewRegistry().find(WindowIds.FINDINGS_VIEW) != null) {
                Parts.showView(WindowIds.FINDINGS_VIEW);
            }
        });
        session.listen(label, new SessionListener() {
            @Override
            public void statusChanged() {
                show(label);
            }
        });
        show(label);
    }

    private void show(CLabel label) {
        State state = state();
        label.setImage(session.hasProject() ? Icons.image(CalculationStatus.class, state.icon()) : null);
        label.setText(session.hasProject() ? Words.of(state.text()) : "");
    }

    private State state() {
        if (session.progress().isPresent()) {
            return new State(
                    "stale",
                    TEXTS.text("status.running", 100 * session.progress().getAsDouble()));
        }
        return session.calculation()
                .filter(last -> !session.isStale())
                .map(CalculationStatus::stateOf)
                .orElse(new State("stale", TEXTS.text("status.stale")));
    }

    private static State stateOf(Calculation calculation) {
        Map<Severity, Long> counts = calculation.findings().stream()
                .collect(Collectors.groupingBy(Finding::severity, Collectors.counting()));
        long errors = counts.getOrDefault(Severity.ERROR, 0L);
        long warnings = counts.getOrDefault(Severity.WARNING, 0L);
        if (calculation.refusal().isPresent()) {
            return new State("error", TEXTS.text("status.refused", errors));
        }
        if (errors + warnings > 0) {
            return new State(errors > 0 ? "error" : "warning", TEXTS.text("status.findings", errors, warnings));
        }
        return calculation.resultTables().isEmpty()
                ? new State("note", TEXTS.text("status.nothing"))
                : new State("ok", TEXTS.text("status.fine"));
    }
}
