package org.hydraft.ui.part;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.PlatformUI;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;

/** The real dialogs. */
final class SystemPrompts implements Prompts {
    private static final Messages TEXTS = Messages.of(SystemPrompts.class);

    static Prompts inUse = new SystemPrompts();

    private Optional<Path> lastFolder = Optional.empty();

    private static Shell shell() {
        return PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
    }

    @Override
    public Optional<Path> fileToOpen(Text title, List<FileKind> kinds) {
        return chosen(fileDialog(SWT.OPEN, title, kinds).open());
    }

    @Override
    public Optional<Path> fileToSave(Text title, FileKind kind, String suggestedName) {
        FileDialog dialog = fileDialog(SWT.SAVE, title, List.of(kind));
        dialog.setOverwrite(true);
        dialog.setFileName(withExtension(Path.of(suggestedName), kind).toString());
        return chosen(dialog.open()).flatMap(typed -> {
            Path file = withExtension(typed, kind);
            boolean agreed = file.equals(typed)
                    || !Files.exists(file)
                    || ask(title, TEXTS.text("replace", file), List.of(TEXTS.text("replace.yes"), TEXTS.text("cancel")))
                            == 0;
            return agreed ? Optional.of(file) : Optional.empty();
        });
    }

    private static Path withExtension(Path file, FileKind kind) {
        String name = file.toString().toLowerCase(Locale.ROOT);
        return kind.extensions().stream().anyMatch(extension -> name.endsWith("." + extension))
                ? file
                : Path.of(file + "." + kind.extensions().get(0));
    }

    private FileDialog fileDialog(int style, Text title, List<FileKind> kinds) {
        FileDialog dialog = new FileDialog(shell(), style);
        dialog.setText(Words.of(title));
        dialog.setFilterNames(kinds.stream().map(kind -> Words.of(kind.label())).toArray(String[]::new));
        dialog.setFilterExtensions(kinds.stream()
                .map(kind -> kind.extensions().stream()
                        .map(extension -> "*." + extension + ";*." + extension.toUpperCase(Locale.ROOT))
                        .collect(Collectors.joining(";")))
                .toArray(String[]::new));
        dialog.setFilterPath(startFolder());
        return dialog;
    }

    private String startFolder() {
        return lastFolder
                .or(() -> Session.current().file().map(Path::getParent))
                .map(Path::toString)
                .orElse(System.getProperty("user.home"));
    }

    private Optional<Path> chosen(@Nullable String name) {
        Optional<Path> path = Optional.ofNullable(name).map(Path::of);
        lastFolder = path.map(Path::getParent).or(() -> lastFolder);
        return path;
    }

    @Override
    public Optional<Path> folder(Text title) {
        DirectoryDialog dialog = new DirectoryDialog(shell());
        dialog.setText(Words.of(title));
        dialog.setFilterPath(startFolder());
        return chosen(dialog.open());
    }

    @Override
    public int ask(Text title, Text question, List<Text> answers) {
        String[] labels = answers.stream().map(Words::of).toArray(String[]::new);
        int kind = labels.length > 1 ? MessageDialog.QUESTION : MessageDialog.INFORMATION;
        return new MessageDialog(shell(), "Hydraft: " + Words.of(title), null, Words.of(question), kind, 0, labels)
                .open();
    }

    @Override
    public void report(Text title, List<Fault> faults) {
        new FaultDialog(Words.of(title), faults).open();
    }

    @NonNullByDefault({})
    private static final class FaultDialog extends MessageDialog {
        private final List<Fault> faults;

        FaultDialog(String title, List<Fault> faults) {
            super(shell(), "Hydraft", null, title, WARNING, 0, Words.of(TEXTS.text("close")));
            this.faults = faults;
            setShellStyle(getShellStyle() | SWT.RESIZE);
        }

        @Override
        protected Control createCustomArea(Composite parent) {
            var list = new org.eclipse.swt.widgets.Text(
                    parent, SWT.MULTI | SWT.WRAP | SWT.READ_ONLY | SWT.BORDER | SWT.V_SCROLL);
            list.setText(
                    faults.stream().map(fault -> Words.of(fault.describe())).collect(Collectors.joining("\n\n")));
            GridDataFactory.fillDefaults()
                    .grab(true, true)
                    .hint(620, faults.size() > 2 ? 260 : 110)
                    .applyTo(list);
            return list;
        }
    }
}
