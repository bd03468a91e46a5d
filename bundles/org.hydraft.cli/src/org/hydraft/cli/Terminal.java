package org.hydraft.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;

/** Where a command speaks, and in which language. */
record Terminal(PrintWriter out, PrintWriter err, Language language) {
    void say(Text line) {
        out.println(line.in(language));
    }

    void warn(Text line) {
        err.println(line.in(language));
    }

    void warnOf(List<Fault> warnings) {
        warnings.forEach(warning -> warn(Text.join(": ", List.of(Severity.WARNING.label(), warning.describe()))));
    }

    /** Names each new task on standard error, once the job has lasted long enough to be waited for. */
    Progress progress() {
        return new Progress() {
            private static final long QUIET_NANOS = 1_000_000_000;
            private final long startNanos = System.nanoTime();
            private String lastTask = "";

            @Override
            public void warn(Fault warning) {
                warnOf(List.of(warning));
            }

            @Override
            public synchronized void report(Text task, double fraction) {
                String name = task.in(language);
                if (System.nanoTime() - startNanos > QUIET_NANOS && !name.equals(lastTask)) {
                    lastTask = name;
                    err.printf(Locale.ROOT, "%3d %%  %s%n", Math.round(100 * fraction), name);
                }
            }
        };
    }
}
