package org.hydraft.ui.file;

import java.nio.file.Path;
import java.util.Optional;
import org.hydraft.core.file.ProjectLock;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.SessionListener;

/** Holds the lock of the project file that the window has open. */
public final class FileClaim implements SessionListener {
    private final Session session;
    private Optional<Path> claimed = Optional.empty();

    public FileClaim(Session session) {
        this.session = session;
        session.addListener(this);
    }

    @Override
    public void statusChanged() {
        Optional<Path> file = session.file().filter(ProjectFiles::isProjectFile);
        if (!file.equals(claimed)) {
            release();
            claimed = file;
            file.filter(free -> ProjectLock.otherHolder(free).isEmpty()).ifPresent(ProjectLock::take);
        }
    }

    public void release() {
        claimed.ifPresent(ProjectLock::release);
        claimed = Optional.empty();
    }
}
