package org.hydraft.ui.window;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.layout.TableColumnLayout;
import org.eclipse.jface.viewers.ColumnWeightData;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.PlatformUI;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.plugin.InstalledPlugin;
import org.hydraft.core.plugin.PluginFolder;
import org.hydraft.core.plugin.RunningProduct;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.part.Icons;
import org.hydraft.ui.part.Prompts;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;

/** Lists, installs and removes the user's plug-ins. A change takes effect at the next start. */
@NonNullByDefault({})
final class PluginsDialog extends Dialog {
    private static final Messages TEXTS = Messages.of(PluginsDialog.class);
    private static final int WIDTH_PX = 680;

    private final PluginFolder folder =
            RunningProduct.plugins(Session.current().installation().home());
    private List<InstalledPlugin> plugins = List.of();
    private boolean changed;
    private Table table;
    private Label remark;
    private Button remove;

    private PluginsDialog() {
        super(PlatformUI.getWorkbench().getModalDialogShellProvider());
    }

    static void show() {
        new PluginsDialog().open();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Hydraft: " + Words.of(text("title")));
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults()
                .numColumns(2)
                .margins(12, 12)
                .spacing(10, 10)
                .applyTo(area);
        Label intro = new Label(area, SWT.WRAP);
        intro.setText(Words.of(text("intro", folder.path())).replace("&", "&&"));
        GridDataFactory.fillDefaults().span(2, 1).hint(WIDTH_PX, SWT.DEFAULT).applyTo(intro);
        createTable(area);
        Composite buttons = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(buttons);
        GridDataFactory.fillDefaults().applyTo(buttons);
        button(buttons, "addJar", () -> Prompts.current()
                .fileToOpen(text("install.title"), List.of(Prompts.FileKind.of(text("jars"), "jar")))
                .ifPresent(this::install));
        button(buttons, "addFolder", () -> Prompts.current()
                .folder(text("install.title"))
                .ifPresent(this::install));
        remove = button(buttons, "remove", this::removeSelected);
        remark = new Label(area, SWT.WRAP);
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(WIDTH_PX, convertHeightInCharsToPixels(3))
                .applyTo(remark);
        refresh();
        return area;
    }

    private void createTable(Composite area) {
        Composite frame = new Composite(area, SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(WIDTH_PX, 200).applyTo(frame);
        TableColumnLayout columns = new TableColumnLayout();
        frame.setLayout(columns);
        table = new Table(frame, SWT.BORDER | SWT.MULTI | SWT.FULL_SELECTION);
        table.setHeaderVisible(true);
        table.addListener(SWT.Selection, event -> showSelection());
        BiConsumer<String, Integer> column = (key, weight) -> {
            TableColumn added = new TableColumn(table, SWT.LEFT);
            added.setText(Words.of(text(key)));
            columns.setColumnData(added, new ColumnWeightData(weight));
        };
        column.accept("name", 32);
        column.accept("id", 32);
        column.accept("version", 12);
        column.accept("state", 24);
    }

    private Button button(Composite parent, String key, Runnable action) {
        Button button = new Button(parent, SWT.PUSH);
        button.setText(Words.of(text(key)));
        GridDataFactory.fillDefaults().applyTo(button);
        button.addListener(SWT.Selection, event -> {
            try {
                action.run();
            } catch (Refusal refusal) {
                Prompts.current().report(text("refused"), refusal.faults());
            }
            refresh();
        });
        return button;
    }

    @Override
    protected void createButtonsForButtonBar(Composite bar) {
        createButton(bar, IDialogConstants.OK_ID, Words.of(text("close")), true);
    }

    private void install(Path source) {
        List<String> names = folder.check(source).stream()
                .map(each -> each.id() + " " + each.version())
                .toList();
        if (agrees(text("install.question", names, PluginFolder.warning()), "install")) {
            folder.install(source);
            changed = true;
        }
    }

    private void removeSelected() {
        List<String> ids = selected().stream().map(InstalledPlugin::id).toList();
        if (agrees(text("remove.question", ids), "remove")) {
            folder.remove(ids);
            changed = true;
        }
    }

    private static boolean agrees(Text question, String answer) {
        return Prompts.current().ask(text("title"), question, List.of(text(answer), text("cancel"))) == 0;
    }

    private List<InstalledPlugin> selected() {
        return Arrays.stream(table.getSelectionIndices()).mapToObj(plugins::get).toList();
    }

    private void refresh() {
        plugins = folder.list();
        table.removeAll();
        for (InstalledPlugin plugin : plugins) {
            String working = RunningProduct.hasLoaded(plugin) ? "working" : "waiting";
            String state = Words.of(text(plugin.troubles().isEmpty() ? working : "broken"));
            TableItem item = new TableItem(table, SWT.NONE);
            item.setText(new String[] {plugin.name(), plugin.id(), plugin.version(), state});
            item.setImage(Icons.image(Icons.class, plugin.troubles().isEmpty() ? "ok" : "error"));
        }
        showSelection();
    }

    private void showSelection() {
        remove.setEnabled(!selected().isEmpty());
        List<Text> remarks = new ArrayList<>();
        selected().forEach(plugin -> remarks.addAll(plugin.troubles()));
        if (changed) {
            remarks.add(text("restart"));
        }
        if (remarks.isEmpty()) {
            remarks.add(plugins.isEmpty() ? text("none") : PluginFolder.warning());
        }
        remark.setText(Words.of(Text.join(" ", remarks)).replace("&", "&&"));
    }

    private static Text text(String key, Object... arguments) {
        return TEXTS.text("plugins." + key, arguments);
    }
}
