package org.hydraft.ui.session;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.Notifier;
import org.eclipse.emf.ecore.util.EContentAdapter;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.hydraft.model.project.Project;

/**
 * Writes the changes of a project into journals. Unlike EMF's ChangeRecorder it is attached once, so that an edit costs
 * what it changes and not the size of the project, and a deleted row has no container.
 */
final class Recorder extends EContentAdapter {
    private final List<Journal> open = new ArrayList<>();

    Recorder(Project project) {
        project.eAdapters().add(this);
    }

    /** If the change throws, the project is put back as it was. */
    Journal record(Runnable change) {
        Journal journal = new Journal();
        boolean whole = false;
        open.add(journal);
        try {
            change.run();
            whole = true;
            return journal;
        } finally {
            open.remove(journal);
            if (!whole) {
                journal.restore();
            }
        }
    }

    @Override
    @NonNullByDefault({})
    public void notifyChanged(Notification change) {
        super.notifyChanged(change);
        open.forEach(journal -> journal.note(change));
    }

    /** A removed row stays watched: the edit may go on to change it, and an undo brings it back. */
    @Override
    @NonNullByDefault({})
    protected void removeAdapter(Notifier notifier) {}
}
