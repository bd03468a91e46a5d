package org.hydraft.ui.sheets;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.hydraft.core.extension.Extensions;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.sheet.SheetSet;
import org.hydraft.drawing.sheet.SheetSets;
import org.hydraft.ui.part.Parts;

/** Draws the sets off the window's thread. Only the answer to the last request is delivered. */
final class Draughtsman {
    /** @param trouble why there are no sets; empty if nothing went wrong */
    record Drawn(Calculation calculation, List<SheetSet> sets, Optional<Text> trouble) {}

    private final Control owner;
    private final Consumer<Drawn> onDrawn;
    private final AtomicLong latest = new AtomicLong();
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "Sheets");
        thread.setDaemon(true);
        return thread;
    });

    Draughtsman(Control owner, Consumer<Drawn> onDrawn) {
        this.owner = owner;
        this.onDrawn = onDrawn;
        owner.addListener(SWT.Dispose, event -> {
            latest.incrementAndGet();
            worker.shutdown();
        });
    }

    void draw(Calculation calculation, Language language, Extensions extensions) {
        long request = latest.incrementAndGet();
        Progress progress = new Progress() {
            @Override
            public void report(Text task, double fraction) {
                checkCancelled();
            }

            @Override
            public boolean isCancelled() {
                return latest.get() != request;
            }
        };
        Display display = owner.getDisplay();
        worker.execute(() -> {
            Drawn drawn = attempt(new GeneratorContext(calculation, language, extensions, progress));
            if (!progress.isCancelled()) {
                display.asyncExec(() -> {
                    if (!progress.isCancelled()) {
                        onDrawn.accept(drawn);
                    }
                });
            }
        });
    }

    /** Without the sheets of a plug-in that throws, which the status line names. */
    static List<SheetSet> draw(GeneratorContext context) {
        return context.despiteFailingPlugins(
                SheetSets::draw, failure -> Display.getDefault().asyncExec(() -> Parts.say(failure.message())));
    }

    private static Drawn attempt(GeneratorContext context) {
        try {
            context.progress().checkCancelled();
            return new Drawn(context.calculation(), draw(context), Optional.empty());
        } catch (Refusal refusal) {
            return new Drawn(context.calculation(), List.of(), Optional.of(refusal.describe()));
        } catch (RuntimeException | LinkageError e) {
            if (!context.progress().isCancelled()) {
                ILog.of(Draughtsman.class).error("The sheets could not be drawn", e);
            }
            return new Drawn(
                    context.calculation(),
                    List.of(),
                    Optional.of(Messages.of(Draughtsman.class).text("failed", e)));
        }
    }
}
