package org.hydraft.ui.sheets;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Shell;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.output.Publisher;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.part.LongTask;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.Prompts;
import org.hydraft.ui.part.WindowCommand;
import org.hydraft.ui.session.Session;

/** Writes what {@code hydraft run} writes: results, sheets, specification and note. A cancelled export leaves nothing. */
public final class ExportCommand implements WindowCommand {
    private static final Messages TEXTS = Messages.of(ExportCommand.class);

    @Override
    public Text label() {
        return TEXTS.text("export");
    }

    @Override
    public void run(Session session, Shell shell) {
        Optional<Refusal> known =
                session.calculation().filter(last -> !session.isStale()).flatMap(Calculation::refusal);
        if (known.isPresent()) {
            throw known.get();
        }
        Prompts.current().folder(TEXTS.text("export.folder")).ifPresent(folder -> {
            Issue issue = new Issue(session);
            Publisher publisher = session.installation().publisher();
            Optional<List<String>> files = LongTask.run(
                    shell,
                    TEXTS.text("export.running"),
                    progress -> publisher.publish(issue.calculate(progress), publisher.parts(), folder));
            Parts.say(files.map(names -> TEXTS.text("export.done", names.size(), folder))
                    .orElse(TEXTS.text("export.cancelled")));
        });
    }
}
