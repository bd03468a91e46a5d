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
import org.eclipse.swt.widgets.Scale;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.SessionListener;
import org.hydraft.ui.session.Words;

/** The drop-down and the slider of the toolbar that choose the case which every editor and view shows. */
@NonNullByDefault({})
final class CaseChooser extends ControlContribution {
    private static final int SLIDER_WIDTH_PX = 220;

    /** So many cases are the times of a run. */
    private static final int LEAST_CASES_TO_SLIDE = 5;

    private final Session session;

    CaseChooser(Session session) {
        super("org.hydraft.ui.case");
        this.session = session;
    }

    @Override
    protected Control createControl(Composite parent) {
        Composite box = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 0).applyTo(box);
        Label label = new Label(box, SWT.NONE);
        label.setText(Words.of(CaseChooser.class, "case"));
        Combo cases = new Combo(box, SWT.READ_ONLY);
        cases.setToolTipText(Words.of(CaseChooser.class, "case.tip"));
        cases.setEnabled(false);
        GridDataFactory.swtDefaults().hint(190, SWT.DEFAULT).grab(false, true).applyTo(cases);
        cases.addListener(
                SWT.Selection, event -> session.chooseCase(session.cases().get(cases.getSelectionIndex())));
        Scale slider = new Scale(box, SWT.HORIZONTAL);
        slider.setToolTipText(Words.of(CaseChooser.class, "case.slider"));
        slider.setVisible(false);
        GridDataFactory.swtDefaults()
                .hint(SLIDER_WIDTH_PX, cases.computeSize(SWT.DEFAULT, SWT.DEFAULT).y)
                .applyTo(slider);
        slider.addListener(SWT.Selection, event -> session.cases().stream()
                .skip(slider.getSelection())
                .findFirst()
                .ifPresent(session::chooseCase));
        session.listen(cases, new SessionListener() {
            @Override
            public void statusChanged() {
                List<String> names = session.cases().stream()
                        .map(id -> Words.of(session.schema().nameOfCase(id)))
                        .toList();
                if (!Arrays.asList(cases.getItems()).equals(names)) {
                    cases.setItems(names.toArray(String[]::new));
                    cases.setEnabled(!session.cases().isEmpty());
                    slider.setMaximum(Math.max(1, session.cases().size() - 1));
                    slider.setVisible(session.cases().size() >= LEAST_CASES_TO_SLIDE);
                    caseChanged();
                }
            }

            @Override
            public void caseChanged() {
                cases.select(session.cases().indexOf(session.caseId()));
                slider.setSelection(cases.getSelectionIndex());
            }
        });
        return box;
    }
}
