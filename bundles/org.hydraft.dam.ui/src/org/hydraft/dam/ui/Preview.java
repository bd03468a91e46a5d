package org.hydraft.dam.ui;

import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.hydraft.core.Installation;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.schema.Snapshot;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Project;
import org.hydraft.ui.session.Edits;
import org.hydraft.ui.session.Session;

/** Calculates a copy of the project while a grip is held. One runs at a time, and only the latest wish waits. */
final class Preview {
    private final Session session;
    private final Consumer<Calculation> listener;
    private Optional<Consumer<Edits>> waiting = Optional.empty();
    private boolean running;
    private volatile int generation;

    Preview(Session session, Consumer<Calculation> listener) {
        this.session = session;
        this.listener = listener;
    }

    void ask(Consumer<Edits> change) {
        waiting = Optional.of(change);
        startNext();
    }

    void cancel() {
        waiting = Optional.empty();
        generation++;
    }

    private void startNext() {
        Optional<Calculation> earlier = session.calculation();
        if (running || waiting.isEmpty() || earlier.isEmpty()) {
            return;
        }
        Project copy = EcoreUtil.copy(session.project());
        waiting.get().accept(new Edits(session.schema(), copy));
        waiting = Optional.empty();
        running = true;
        int own = generation;
        Installation installation = session.installation();
        Snapshot snapshot = installation.freeze(copy);
        Display display = Display.getCurrent();
        CompletableFuture.supplyAsync(() -> installation.pipeline().rerun(snapshot, earlier.get(), until(own)))
                .whenComplete((calculation, failure) -> {
                    if (!display.isDisposed()) {
                        display.asyncExec(() -> finish(own, calculation, failure));
                    }
                });
    }

    private void finish(int own, @Nullable Calculation calculation, @Nullable Throwable failure) {
        running = false;
        if (failure != null && !(failure.getCause() instanceof CancellationException)) {
            throw new IllegalStateException(failure);
        }
        if (calculation != null && own == generation) {
            listener.accept(calculation);
        }
        startNext();
    }

    private Progress until(int own) {
        return new Progress() {
            @Override
            public void report(Text task, double fraction) {
                // A preview is too short for a progress bar.
            }

            @Override
            public boolean isCancelled() {
                return own != generation;
            }
        };
    }
}
