package org.hydraft.ui.window;

import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.ControlContribution;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.SessionListener;
import org.hydraft.ui.session.Words;

/** The drop-down of the toolbar that chooses the case which every editor and view shows. */
@NonNullByDefault({})
final class CaseChooser extends ControlContribution {
    private final Session session;

    CaseChooser(Session session) {
        super("org.hydraft.ui.case");
        this.session = session;
    }

    @Override
    protected Control createControl(Composite parent) {
        Composite box = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(2).margins(6, 0).applyTo(box);
        Label label = new Label(box, SWT.NONE);
        label.setText(Words.of(CaseChooser.class, "case"));
        Combo cases = new Combo(box, SWT.READ_ONLY);
        cases.setToolTipText(Words.of(CaseChooser.class, "case.tip"));
        cases.setEnabled(false);
        GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).grab(false, true).applyTo(cases);
        cases.addListener(
                SWT.Selection, event -> session.chooseCase(session.cases().get(cases.getSelectionIndex())));
        session.listen(cases, new SessionListener() {
            @Override
            public void statusChanged() {
                List<String> names = session.cases().stream()
                        .map(id -> Words.of(session.schema().nameOfCase(id)))
                        .toList();
                if (!Arrays.asList(cases.getItems()).equals(names)) {
                    cases.setItems(names.toArray(String[]::new));
                    cases.setEnabled(!session.cases().isEmpty());
                    caseChanged();
                }
            }

            @Override
            public void caseChanged() {
                cases.select(session.cases().indexOf(session.caseId()));
            }
        });
        return box;
    }
}
