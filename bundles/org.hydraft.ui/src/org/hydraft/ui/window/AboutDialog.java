package org.hydraft.ui.window;

import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.program.Program;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.hydraft.core.plugin.RunningProduct;
import org.hydraft.ui.part.Icons;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;

/** What Hydraft is, its version, and where its manual and licences lie. */
@NonNullByDefault({})
final class AboutDialog extends Dialog {
    private static final int WIDTH_PX = 440;
    private static final int HEADING_RISE_PT = 8;

    private final Path install = Path.of(System.getProperty("hydraft.examples", "examples"))
            .toAbsolutePath()
            .getParent();

    private AboutDialog() {
        super(PlatformUI.getWorkbench().getModalDialogShellProvider());
    }

    static void show() {
        new AboutDialog().open();
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Hydraft: " + words("title"));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(20, 18)
                .spacing(20, 10)
                .applyTo(area);
        Label logo = new Label(area, SWT.NONE);
        logo.setImage(Icons.large("hydraft", 5));
        GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.TOP).span(1, 4).applyTo(logo);
        Label heading = paragraph(area, "Hydraft " + RunningProduct.version());
        heading.setFont(JFaceResources.managerFor(area)
                .create(FontDescriptor.createFrom(heading.getFont())
                        .increaseHeight(HEADING_RISE_PT)
                        .setStyle(SWT.BOLD)));
        paragraph(area, words("text"));
        paragraph(
                area,
                words(
                        "facts",
                        Runtime.version(),
                        System.getProperty("os.name"),
                        install,
                        Session.current().installation().home()));
        paragraph(area, words("credits"));
        return area;
    }

    private static Label paragraph(Composite area, String text) {
        Label label = new Label(area, SWT.WRAP);
        label.setText(text.replace("&", "&&"));
        GridDataFactory.fillDefaults().hint(WIDTH_PX, SWT.DEFAULT).applyTo(label);
        return label;
    }

    @Override
    protected void createButtonsForButtonBar(Composite bar) {
        opener(bar, IDialogConstants.CLIENT_ID, "manual", install.resolve("docs"));
        opener(bar, IDialogConstants.CLIENT_ID + 1, "licences", install.resolve("licences"));
        createButton(bar, IDialogConstants.OK_ID, Words.of(AboutDialog.class, "ok"), true)
                .setFocus();
    }

    private void opener(Composite bar, int id, String key, Path folder) {
        Button button = createButton(bar, id, words(key), false);
        button.setEnabled(Files.isDirectory(folder));
        button.addListener(SWT.Selection, event -> Program.launch(folder.toString()));
    }

    private static String words(String key, Object... arguments) {
        return Words.of(AboutDialog.class, "about." + key, arguments);
    }
}
