package org.hydraft.ui.session;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.pipeline.Pipeline;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.schema.Snapshot;
import org.hydraft.core.text.Text;

/** Calculates snapshots off the window's thread. Only the answer to the last one is delivered. */
final class Recalculator {
    private static final long REPORT_EVERY_NS = 200_000_000;

    /** A calculation and the cases that its tables name. */
    record Answer(Calculation calculation, List<String> cases) {}

    private final Pipeline pipeline;
    private final Executor windowThread;
    private final Consumer<Answer> onAnswer;
    private final Runnable onStatus;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        Thread thread = new Thread(task, "Calculation");
        thread.setDaemon(true);
        return thread;
    });
    private volatile @Nullable Run running;

    Recalculator(Pipeline pipeline, Executor windowThread, Consumer<Answer> onAnswer, Runnable onStatus) {
        this.pipeline = pipeline;
        this.windowThread = windowThread;
        this.onAnswer = onAnswer;
        this.onStatus = onStatus;
    }

    /** @param earlier what it may reuse */
    void start(Snapshot snapshot, Optional<Calculation> earlier) {
        Run run = new Run();
        running = run;
        worker.execute(() -> run.calculate(snapshot, earlier));
    }

    void cancel() {
        running = null;
    }

    /** The part that is done; empty while nothing runs. */
    OptionalDouble progress() {
        Run run = running;
        return run == null ? OptionalDouble.empty() : OptionalDouble.of(run.done);
    }

    private final class Run implements Progress {
        private volatile double done;
        private volatile long reportedNs = System.nanoTime();

        void calculate(Snapshot snapshot, Optional<Calculation> earlier) {
            Optional<Answer> answer = Optional.empty();
            try {
                checkCancelled();
                Calculation calculation = earlier.map(last -> pipeline.rerun(snapshot, last, this))
                        .orElseGet(() -> pipeline.run(snapshot, this));
                answer = Optional.of(new Answer(calculation, calculation.cases()));
            } catch (RuntimeException e) {
                if (!isCancelled()) {
                    ILog.of(Recalculator.class).error("The calculation failed", e);
                }
            } finally {
                deliver(answer);
            }
        }

        private void deliver(Optional<Answer> answer) {
            windowThread.execute(() -> {
                if (!isCancelled()) {
                    running = null;
                    answer.ifPresent(onAnswer);
                    onStatus.run();
                }
            });
        }

        @Override
        public void report(Text task, double fraction) {
            done = fraction;
            if (System.nanoTime() - reportedNs > REPORT_EVERY_NS) {
                reportedNs = System.nanoTime();
                windowThread.execute(onStatus);
            }
        }

        @Override
        public boolean isCancelled() {
            return running != this;
        }
    }
}
