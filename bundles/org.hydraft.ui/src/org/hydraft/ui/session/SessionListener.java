package org.hydraft.ui.session;

import org.hydraft.core.fault.ElementRef;

/** Hears what happens to the {@link Session}, always on the window's thread. */
public interface SessionListener {
    /** The project is about to be closed or replaced. */
    default void projectClosing() {}

    /** No project is open any more. An empty one stands in for it, of which {@link #projectOpened()} has told. */
    default void projectClosed() {}

    /** Another project took the place of the last one. It has no results and no selection yet. */
    default void projectOpened() {}

    /** Once after each command, undo and redo. The results are stale from here on. */
    default void modelChanged(ModelChange change) {}

    /** A fresh calculation is there. The chosen case may have changed with it. */
    default void resultsChanged() {}

    /** The calculation started, advanced, ended or was cancelled; or the project was saved. */
    default void statusChanged() {}

    default void selectionChanged() {}

    /** Whoever shows that element should scroll to it. It is already selected. */
    default void revealed(ElementRef element) {}

    default void caseChanged() {}
}
