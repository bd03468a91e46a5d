package org.hydraft.ui.tests.support;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;
import org.hydraft.ui.part.Prompts;

/** Stands in for the dialogs. Give it the answers first: a question without one, or an answer left over, fails the test. */
public final class Answers implements Prompts {
    private final Deque<Optional<Path>> paths = new ArrayDeque<>();
    private final Deque<String> buttons = new ArrayDeque<>();
    private final List<String> unexpected = new ArrayList<>();
    private final List<String> reports = new ArrayList<>();

    /** For the next dialog that asks for a file or a folder. */
    public void path(Path path) {
        paths.add(Optional.of(path));
    }

    public void cancelPath() {
        paths.add(Optional.empty());
    }

    /** For the next question: the English label of a button. */
    public void button(String label) {
        buttons.add(label);
    }

    /** The faults that were reported since the last call. One that no test takes fails the test. */
    public String takeReports() {
        String all = String.join("\n", reports);
        reports.clear();
        return all;
    }

    void assertAllUsed() {
        assertEquals(List.of(), unexpected, "Questions without an answer");
        assertEquals(List.of(), reports, "Reports");
        assertEquals(List.of(), Stream.concat(paths.stream(), buttons.stream()).toList(), "Answers never asked for");
    }

    @Override
    public Optional<Path> fileToOpen(Text title, List<FileKind> kinds) {
        return folder(title);
    }

    @Override
    public Optional<Path> fileToSave(Text title, FileKind kind, String suggestedName) {
        return folder(title);
    }

    @Override
    public Optional<Path> folder(Text title) {
        if (paths.isEmpty()) {
            unexpected.add(title.in(Language.EN));
            return Optional.empty();
        }
        return paths.remove();
    }

    @Override
    public int ask(Text title, Text question, List<Text> answers) {
        int index = answers.stream()
                .map(each -> each.in(Language.EN).replace("&", ""))
                .toList()
                .indexOf(Objects.toString(buttons.poll()));
        if (index < 0) {
            unexpected.add(question.in(Language.EN));
        }
        return index;
    }

    @Override
    public void report(Text title, List<Fault> faults) {
        reports.add(title.in(Language.EN));
        faults.forEach(fault -> reports.add(fault.describe().in(Language.EN)));
    }
}
