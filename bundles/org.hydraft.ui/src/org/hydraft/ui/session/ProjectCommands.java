package org.hydraft.ui.session;

import java.util.Objects;
import java.util.function.Consumer;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.model.project.Project;

/** The command stack of a project. It tells what each step changed, and keeps no step that changed nothing. */
final class ProjectCommands extends CommandStack {
    private final Project project;
    private final Recorder recorder;
    private final Consumer<ModelChange> listener;
    private boolean busy;

    ProjectCommands(Project project, Consumer<ModelChange> listener) {
        this.project = project;
        this.recorder = new Recorder(project);
        this.listener = listener;
    }

    /** Any command is undone from the record of what it did, so a compound one is all or nothing too. */
    @Override
    public void execute(@Nullable Command command) {
        if (command == null || !command.canExecute()) {
            return;
        }
        if (busy) {
            command.execute();
            return;
        }
        var step = new EditCommand(Objects.requireNonNullElse(command.getLabel(), ""), recorder, command::execute);
        announce(() -> {
            step.execute();
            if (!step.changedNothing()) {
                super.execute(step);
            }
        });
    }

    @Override
    public void undo() {
        if (canUndo()) {
            announce(super::undo);
        }
    }

    @Override
    public void redo() {
        if (canRedo()) {
            announce(super::redo);
        }
    }

    private void announce(Runnable step) {
        Journal journal;
        busy = true;
        try {
            journal = recorder.record(step);
        } finally {
            busy = false;
        }
        if (!journal.isEmpty()) {
            listener.accept(journal.summary(project));
        }
    }
}
