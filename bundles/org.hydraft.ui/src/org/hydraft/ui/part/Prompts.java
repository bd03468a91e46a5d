package org.hydraft.ui.part;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.text.Text;

/** The questions that the window asks in the system's own dialogs. Tests put their answers in its place. */
public interface Prompts {
    /** A kind of file, with the extensions of its names without the dot. */
    record FileKind(Text label, List<String> extensions) {
        public static FileKind of(Text label, String... extensions) {
            return new FileKind(label, List.of(extensions));
        }
    }

    static Prompts current() {
        return SystemPrompts.inUse;
    }

    /** Returns those that were in use. */
    static Prompts use(Prompts prompts) {
        Prompts before = SystemPrompts.inUse;
        SystemPrompts.inUse = prompts;
        return before;
    }

    Optional<Path> fileToOpen(Text title, List<FileKind> kinds);

    /** The name ends in an extension of that kind, and the user has agreed to replace a file that exists. */
    Optional<Path> fileToSave(Text title, FileKind kind, String suggestedName);

    Optional<Path> folder(Text title);

    /** Returns the index of the answer, or -1 if the dialog is closed. The first answer is the default. */
    int ask(Text title, Text question, List<Text> answers);

    /** Shows a list of things that are wrong, which may be long. */
    void report(Text title, List<Fault> faults);
}
