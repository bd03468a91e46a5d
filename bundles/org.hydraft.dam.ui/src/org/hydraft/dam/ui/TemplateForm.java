package org.hydraft.dam.ui;

import java.util.EnumMap;
import java.util.Map;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Spinner;
import org.hydraft.core.text.Messages;
import org.hydraft.dam.ui.edit.Template;
import org.hydraft.dam.ui.edit.Template.Figure;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;

/** The figures of a template, and the button that builds the section from them. */
final class TemplateForm {
    private static final Messages TEXTS = Messages.of(TemplateForm.class);
    private static final int COLUMNS = 6;

    final Composite control;
    private final Map<Figure, Spinner> fields = new EnumMap<>(Figure.class);

    TemplateForm(Composite parent, Session session, Runnable built) {
        control = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(COLUMNS).spacing(8, 2).applyTo(control);
        for (Figure figure : Figure.values()) {
            new Label(control, SWT.NONE).setText(Words.of(figure.label()));
            Spinner field = new Spinner(control, SWT.BORDER);
            int digits = figure == Figure.BERMS ? 0 : 2;
            double unit = Math.pow(10, digits);
            field.setValues(
                    (int) (figure.first * unit),
                    (int) (figure.least * unit),
                    (int) (figure.most * unit),
                    digits,
                    digits == 0 ? 1 : 25,
                    (int) unit);
            GridDataFactory.fillDefaults().applyTo(field);
            fields.put(figure, field);
        }
        Button build = new Button(control, SWT.PUSH);
        build.setText(Words.of(TEXTS.text("build")));
        build.addListener(SWT.Selection, event -> {
            session.edit(TEXTS.text("build"), template()::writeTo);
            built.run();
        });
        Label hint = new Label(control, SWT.WRAP);
        hint.setText(Words.of(TEXTS.text("templateHint")));
        GridDataFactory.swtDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .span(COLUMNS - 1, 1)
                .hint(300, SWT.DEFAULT)
                .applyTo(hint);
    }

    private Template template() {
        Map<Figure, Double> figures = new EnumMap<>(Figure.class);
        fields.forEach((figure, field) -> figures.put(figure, field.getSelection() / Math.pow(10, field.getDigits())));
        return new Template(figures);
    }
}
