package org.hydraft.ui.views.content;

import org.hydraft.core.text.Text;
import org.hydraft.ui.session.Edits;

/** A change that has been checked and not yet made. */
@FunctionalInterface
public interface Edit {

    /** Returns what it did beyond the obvious; that may be empty. */
    Text apply(Edits edits);
}
