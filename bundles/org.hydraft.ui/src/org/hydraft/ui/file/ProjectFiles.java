package org.hydraft.ui.file;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.file.FileFormats;
import org.hydraft.core.file.ProjectFile;
import org.hydraft.core.file.ProjectLock;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.Reading;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Project;
import org.hydraft.ui.part.Prompts;
import org.hydraft.ui.part.Prompts.FileKind;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;

/** Opens and saves the project of a session. No change is lost without the user's word. */
public final class ProjectFiles {
    private static final Messages TEXTS = Messages.of(ProjectFiles.class);
    private static final int SAVE = 0;
    private static final int DISCARD = 1;
    private static final int SAVE_AS = 0;
    private static final int OVERWRITE = 1;

    private final Session session;
    private final FileFormats formats;
    private final Memory memory;

    public ProjectFiles(Session session) {
        this.session = session;
        this.formats = session.installation().formats();
        this.memory = new Memory(session.installation().home());
    }

    /** What the title of the window calls the project. */
    public Text name() {
        return session.file()
                .map(file -> Text.of(String.valueOf(file.getFileName())))
                .orElse(TEXTS.text("untitled"));
    }

    static String baseName(Path file) {
        String name = String.valueOf(file.getFileName());
        return Files.isDirectory(file) ? name : name.replaceFirst("\\.[^.]*$", "");
    }

    String suggestedName() {
        return session.file().map(ProjectFiles::baseName).orElse(Words.of(TEXTS.text("untitled")));
    }

    public void createNew() {
        if (mayClose()) {
            session.open(Projects.create(), Optional.empty());
        }
    }

    public void chooseAndOpen() {
        List<FileKind> kinds = new ArrayList<>();
        List<String> extensions = formats.fileExtensions().stream()
                .filter(each -> !each.isEmpty())
                .toList();
        if (extensions.size() > 1) {
            kinds.add(new FileKind(TEXTS.text("allProjects"), extensions));
        }
        extensions.forEach(extension -> kinds.add(FileKind.of(formats.labelOf(extension), extension)));
        Prompts.current().fileToOpen(TEXTS.text("open"), kinds).ifPresent(this::open);
    }

    public void chooseAndOpenFolder() {
        Prompts.current().folder(TEXTS.text("openFolder")).ifPresent(this::open);
    }

    /** A file or a folder of tables. If it is refused, the open project stays. */
    public void open(Path file) {
        Path source = file.toAbsolutePath().normalize();
        if (mayClose()) {
            read(source).ifPresent(reading -> {
                memory.addRecent(source);
                session.open(reading.project(), Optional.of(source));
                reportWarnings(reading);
                ProjectLock.otherHolder(source).ifPresent(holder -> Prompts.current()
                        .report(
                                TEXTS.text("openByOther"),
                                List.of(Fault.inFile(source, 0, Text.of(holder.describe())))));
            });
        }
    }

    /** As an untitled project, so that saving never changes the original. */
    public void openCopy(Path source) {
        if (mayClose()) {
            read(source).ifPresent(reading -> {
                Underlays.makeAbsolute(reading.project(), source);
                session.open(reading.project(), Optional.empty());
            });
        }
    }

    /** Empty, after a report, if not all of it can be read. */
    Optional<Reading> read(Path file) {
        return readBeside(Projects.create(), file);
    }

    Optional<Reading> readBeside(Project open, Path file) {
        try {
            Reading reading = formats.readBeside(open, file);
            Refusal.ifAny(reading.faults());
            return Optional.of(reading);
        } catch (Refusal refusal) {
            Prompts.current().report(TEXTS.text("cannotOpen", file.getFileName()), refusal.faults());
            return Optional.empty();
        }
    }

    static void reportWarnings(Reading reading) {
        if (!reading.warnings().isEmpty()) {
            Prompts.current().report(TEXTS.text("notUnderstood"), reading.warnings());
        }
    }

    /** Only a project file is saved in place: any other format may not hold everything. */
    public boolean save() {
        return session.file()
                .filter(ProjectFiles::isProjectFile)
                .map(this::saveInPlace)
                .orElseGet(this::saveAs);
    }

    static boolean isProjectFile(Path file) {
        return !Files.isDirectory(file)
                && file.toString().toLowerCase(Locale.ROOT).endsWith("." + ProjectFile.EXTENSION);
    }

    private boolean saveInPlace(Path file) {
        List<Text> reasons = new ArrayList<>();
        ProjectLock.otherHolder(file)
                .ifPresent(holder -> reasons.add(TEXTS.text("lockedByOther", file, holder.describe())));
        if (session.isFileChangedElsewhere()) {
            reasons.add(TEXTS.text("changedElsewhere", file));
        }
        List<Text> answers = List.of(TEXTS.text("saveUnderNewName"), TEXTS.text("overwrite"), TEXTS.text("cancel"));
        int answer = reasons.isEmpty() ? OVERWRITE : Prompts.current().ask(name(), Text.join("\n\n", reasons), answers);
        if (answer == OVERWRITE) {
            ProjectLock.take(file);
            return saveTo(file);
        }
        return answer == SAVE_AS && saveAs();
    }

    public boolean saveAs() {
        var kind = FileKind.of(formats.labelOf(ProjectFile.EXTENSION), ProjectFile.EXTENSION);
        return Prompts.current()
                .fileToSave(TEXTS.text("saveAs"), kind, suggestedName())
                .map(this::saveTo)
                .orElse(false);
    }

    private boolean saveTo(Path file) {
        List<Fault> warnings;
        try {
            warnings = formats.write(Underlays.asSeenFrom(file, session), file);
        } catch (Refusal refusal) {
            Prompts.current().report(TEXTS.text("cannotSave"), refusal.faults());
            return false;
        }
        memory.addRecent(file);
        session.markSaved(file);
        if (!warnings.isEmpty()) {
            Prompts.current().report(TEXTS.text("savedWithWarnings"), warnings);
        }
        return true;
    }

    /** Offers to save the changes. False if the user wants to go on working, or saving failed. */
    public boolean mayClose() {
        if (!session.isDirty()) {
            return true;
        }
        int answer = Prompts.current()
                .ask(
                        TEXTS.text("unsaved"),
                        TEXTS.text("saveChanges", name()),
                        List.of(TEXTS.text("save"), TEXTS.text("discard"), TEXTS.text("cancel")));
        return answer == DISCARD || answer == SAVE && save();
    }
}
