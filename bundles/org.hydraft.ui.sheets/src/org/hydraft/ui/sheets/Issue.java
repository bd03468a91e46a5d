package org.hydraft.ui.sheets;

import org.hydraft.core.Installation;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.schema.Snapshot;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;

/** What is printed or exported. It comes from the project as it is now, never from stale or partial results. */
final class Issue {
    private static Language language = Words.language();

    private final Installation installation;
    private final Snapshot snapshot;

    Issue(Session session) {
        installation = session.installation();
        snapshot = session.snapshot();
    }

    /** That of the documents, which may differ from the window's. */
    static Language language() {
        return language;
    }

    static void setLanguage(Language chosen) {
        language = chosen;
    }

    /** @throws Refusal if the command line would refuse the project too */
    GeneratorContext calculate(Progress progress) {
        Calculation calculation = installation.pipeline().run(snapshot, progress.part(0, 4));
        calculation.refusal().ifPresent(refusal -> {
            throw refusal;
        });
        if (calculation.resultTables().isEmpty()) {
            throw Refusal.badInput(
                    Fault.of(ElementRef.NONE, "", Messages.of(Issue.class).text("nothingYet")));
        }
        Progress rest = new Progress() {
            @Override
            public void report(Text task, double fraction) {
                progress.report(task, (1 + 3 * fraction) / 4);
            }

            @Override
            public boolean isCancelled() {
                return progress.isCancelled();
            }
        };
        return new GeneratorContext(calculation, language, installation.extensions(), rest);
    }
}
