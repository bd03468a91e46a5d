package org.hydraft.ui.sheets;

import java.util.LinkedHashMap;
import java.util.Map;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.CellParser;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.table.BadValue;
import org.hydraft.core.text.Messages;
import org.hydraft.model.project.ProjectPackage;
import org.hydraft.model.project.Settings;
import org.hydraft.model.project.TitleBlock;
import org.hydraft.ui.part.Prompts;
import org.hydraft.ui.session.Edits;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;

/** The fields of the title block, as its metamodel lists them. They are stored as one step of undo. */
@NonNullByDefault({})
final class TitleBlockForm extends Dialog {
    private static final Messages TEXTS = Messages.of(TitleBlockForm.class);

    private final Session session;
    private final Settings block;
    private final Map<Column, Text> fields = new LinkedHashMap<>();

    TitleBlockForm(Shell parent, Session session) {
        super(parent);
        this.session = session;
        this.block = Projects.settings(session.project(), ProjectPackage.Literals.TITLE_BLOCK);
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(Words.of(TEXTS.text("titleBlock.title")));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.fillDefaults()
                .numColumns(2)
                .margins(14, 12)
                .spacing(12, 4)
                .applyTo(area);
        for (Column column : session.schema().settingsGroup(TitleBlock.class).columns()) {
            new Label(area, SWT.NONE).setText(Words.of(column.label()));
            Text field = new Text(area, SWT.BORDER);
            field.setText(column.text(block));
            field.setMessage(TEXTS.find("hint." + column.name()).map(Words::of).orElse(""));
            GridDataFactory.fillDefaults()
                    .grab(true, false)
                    .hint(400, SWT.DEFAULT)
                    .applyTo(field);
            fields.put(column, field);
        }
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.OK_ID, Words.of(TEXTS.text("ok")), true);
        createButton(parent, IDialogConstants.CANCEL_ID, Words.of(TEXTS.text("cancel")), false);
    }

    @Override
    protected void okPressed() {
        try {
            session.edit(
                    TEXTS.text("titleBlock.title"),
                    edits -> fields.forEach((column, field) -> store(edits, column, field)));
            super.okPressed();
        } catch (Refusal refusal) {
            Prompts.current().report(TEXTS.text("titleBlock.title"), refusal.faults());
        }
    }

    private void store(Edits edits, Column column, Text field) {
        try {
            if (!field.getText().equals(column.text(block))) {
                edits.set(block, column, new CellParser(session.index(), true).parse(column, field.getText()));
            }
        } catch (BadValue e) {
            throw Refusal.badInput(Fault.of(ElementRef.setting(column.key()), "", e.reason()));
        }
    }
}
