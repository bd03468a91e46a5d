package org.hydraft.ui.file;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.file.FileFormats;
import org.hydraft.core.schema.Reading;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.Prompts;
import org.hydraft.ui.part.Prompts.FileKind;
import org.hydraft.ui.session.Edits;
import org.hydraft.ui.session.Session;

/** Import and export in one of the installed formats. */
public final class Exchange {
    private static final Messages TEXTS = Messages.of(Exchange.class);
    private static final int UPDATE = 0;
    private static final int REPLACE = 1;

    private final Session session;
    private final FileFormats formats;
    private final String extension;

    /** @param extension of the format's file names; empty for a folder */
    public Exchange(Session session, String extension) {
        this.session = session;
        this.formats = session.installation().formats();
        this.extension = extension;
    }

    /** The name of the format. */
    public Text label() {
        Text label = formats.labelOf(extension);
        return language -> {
            String words = label.in(language);
            return words.isEmpty() ? extension : Character.toUpperCase(words.charAt(0)) + words.substring(1);
        };
    }

    /** Adds what the user picks to the open project, as one step of undo. */
    public void chooseAndImport() {
        Text title = TEXTS.text("import");
        Optional<Path> source = extension.isEmpty()
                ? Prompts.current().folder(title)
                : Prompts.current().fileToOpen(title, List.of(FileKind.of(label(), extension)));
        source.ifPresent(file -> new ProjectFiles(session)
                .readBeside(session.project(), file)
                .ifPresent(reading -> merge(file, reading)));
    }

    private void merge(Path source, Reading reading) {
        Underlays.makeAbsolute(reading.project(), source);
        Merge merge = new Merge(reading.project(), session.index());
        int answer = merge.clashes() == 0
                ? UPDATE
                : Prompts.current()
                        .ask(
                                TEXTS.text("import"),
                                TEXTS.text("clashes", source.getFileName(), merge.clashes()),
                                List.of(TEXTS.text("updateRows"), TEXTS.text("replaceProject"), TEXTS.text("cancel")));
        if (answer == UPDATE) {
            apply(source, reading, merge::into);
        } else if (answer == REPLACE) {
            // Read again, alone: what replaces the project cannot name its rows.
            new ProjectFiles(session).read(source).ifPresent(whole -> {
                Underlays.makeAbsolute(whole.project(), source);
                apply(source, whole, edits -> new Merge(whole.project(), session.index()).inPlaceOf(edits.project()));
            });
        }
    }

    private void apply(Path source, Reading reading, Consumer<Edits> change) {
        session.edit(TEXTS.text("import"), change);
        Parts.say(TEXTS.text("imported", source));
        ProjectFiles.reportWarnings(reading);
    }

    public void chooseAndExport() {
        Text title = TEXTS.text("export");
        Optional<Path> target = extension.isEmpty()
                ? Prompts.current().folder(title)
                : Prompts.current()
                        .fileToSave(title, FileKind.of(label(), extension), new ProjectFiles(session).suggestedName());
        target.ifPresent(file -> {
            List<Fault> warnings = formats.write(Underlays.asSeenFrom(file, session), file);
            Parts.say(TEXTS.text("exported", file));
            if (!warnings.isEmpty()) {
                Prompts.current().report(TEXTS.text("leftOut"), warnings);
            }
        });
    }
}
