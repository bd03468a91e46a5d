package org.hydraft.ui.session;

import org.eclipse.gef.commands.Command;

/** Any change of the project as one step of undo. */
final class EditCommand extends Command {
    private final Recorder recorder;
    private final Runnable change;
    private Journal journal = new Journal();
    private boolean applied;

    EditCommand(String label, Recorder recorder, Runnable change) {
        super(label);
        this.recorder = recorder;
        this.change = change;
    }

    @Override
    public void execute() {
        if (!applied) {
            journal = recorder.record(change);
            applied = true;
        }
    }

    boolean changedNothing() {
        return journal.isEmpty();
    }

    @Override
    public void undo() {
        journal = recorder.record(journal::restore);
    }

    @Override
    public void redo() {
        undo();
    }
}
