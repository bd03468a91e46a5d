package org.hydraft.wells.ui;

import org.eclipse.swt.widgets.Shell;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Text;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.WindowCommand;
import org.hydraft.ui.session.Session;
import org.hydraft.wells.model.input.WellSettings;
import org.hydraft.wells.model.input.WellsPackage;

/** Lets Hydraft place the wells, now and after every edit. */
public final class PlaceCommand implements WindowCommand {
    @Override
    public Text label() {
        return Wells.say("place");
    }

    @Override
    public boolean isEnabled(Session session) {
        return !Projects.rows(session.project(), "water_pipes").isEmpty()
                && !((WellSettings) Projects.settings(session.project(), WellsPackage.Literals.WELL_SETTINGS)).isAuto();
    }

    @Override
    public void run(Session session, Shell shell) {
        session.edit(
                label(), edits -> ((WellSettings) edits.settings(WellsPackage.Literals.WELL_SETTINGS)).setAuto(true));
        Parts.say(Wells.say("place.done"));
    }
}
