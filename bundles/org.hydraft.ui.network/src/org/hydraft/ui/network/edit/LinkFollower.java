package org.hydraft.ui.network.edit;

import org.hydraft.model.project.Link;
import org.hydraft.model.project.Project;

/** Keeps rows that stand along a link in their places when the link is cut or turned. It is called inside the edit. */
public interface LinkFollower {
    /** @param first the link as it was, which now ends where the second starts */
    default void split(Link<?> first, Link<?> second, Project project) {}

    default void reversed(Link<?> link, Project project) {}
}
