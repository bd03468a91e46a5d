package org.hydraft.ui.part;

import org.eclipse.swt.widgets.Shell;
import org.hydraft.core.text.Text;
import org.hydraft.ui.session.Session;

/** An item of a menu or of the toolbar. Contributed to the extension point {@code org.hydraft.ui.window}. */
public interface WindowCommand {
    Text label();

    /** Asked again whenever the session changes or another part becomes active. */
    default boolean isEnabled(Session session) {
        return true;
    }

    /** A {@link Refusal} that it throws is shown to the user. */
    void run(Session session, Shell shell);
}
