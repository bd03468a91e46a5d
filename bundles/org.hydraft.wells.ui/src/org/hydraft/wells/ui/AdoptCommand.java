package org.hydraft.wells.ui;

import org.eclipse.swt.widgets.Shell;
import org.hydraft.core.text.Text;
import org.hydraft.ui.part.WindowCommand;
import org.hydraft.ui.session.Session;

/** Copies every placed well into the tables, where it stays as it is. */
public final class AdoptCommand implements WindowCommand {
    @Override
    public Text label() {
        return Wells.say("adopt");
    }

    @Override
    public boolean isEnabled(Session session) {
        return Wells.areFresh(session);
    }

    @Override
    public void run(Session session, Shell shell) {
        Wells.of(session)
                .ifPresent(detailing -> session.edit(label(), edits -> {
                    WellEdits wells = new WellEdits(session, edits);
                    detailing.wells().forEach(well -> wells.lock(well.site()));
                }));
    }
}
