package org.hydraft.ui.part;

import java.lang.reflect.InvocationTargetException;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.session.Words;

/** Runs work off the window's thread, behind a dialog with its progress and a Cancel button. */
public final class LongTask {
    private static final int TICKS = 1000;

    private LongTask() {}

    /** Empty if the user cancels. What the work throws, such as a {@link Refusal}, is thrown here. */
    public static <T> Optional<T> run(Shell shell, Text title, Function<Progress, T> work) {
        AtomicReference<Optional<T>> outcome = new AtomicReference<>(Optional.empty());
        List<Fault> warnings = new CopyOnWriteArrayList<>();
        try {
            new TaskDialog(shell).run(true, true, monitor -> {
                monitor.beginTask(Words.of(title), TICKS);
                outcome.set(Optional.of(work.apply(new MonitorProgress(monitor, warnings))));
            });
        } catch (InvocationTargetException e) {
            if (!(e.getCause() instanceof CancellationException)) {
                throw e.getCause() instanceof RuntimeException cause ? cause : new IllegalStateException(e.getCause());
            }
        } catch (InterruptedException cancelled) {
            return Optional.empty();
        }
        if (!warnings.isEmpty()) {
            Prompts.current().report(Messages.of(LongTask.class).text("noEffect"), warnings);
        }
        return outcome.get();
    }

    private static final class MonitorProgress implements Progress {
        private final IProgressMonitor monitor;
        private final List<Fault> warnings;
        private int ticksDone;

        MonitorProgress(IProgressMonitor monitor, List<Fault> warnings) {
            this.monitor = monitor;
            this.warnings = warnings;
        }

        @Override
        public void warn(Fault warning) {
            warnings.add(warning);
        }

        @Override
        public synchronized void report(Text task, double fraction) {
            int more = Math.max(0, (int) (fraction * TICKS) - ticksDone);
            ticksDone += more;
            monitor.subTask(Words.of(task));
            monitor.worked(more);
        }

        @Override
        public boolean isCancelled() {
            return monitor.isCanceled();
        }
    }

    @NonNullByDefault({})
    private static final class TaskDialog extends ProgressMonitorDialog {
        TaskDialog(Shell parent) {
            super(parent);
        }

        @Override
        protected void configureShell(Shell shell) {
            super.configureShell(shell);
            shell.setText("Hydraft");
        }

        @Override
        protected void createCancelButton(Composite parent) {
            super.createCancelButton(parent);
            cancel.setText(Words.of(LongTask.class, "cancel"));
        }
    }
}
