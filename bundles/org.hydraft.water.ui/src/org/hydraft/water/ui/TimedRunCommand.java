package org.hydraft.water.ui;

import org.eclipse.swt.widgets.Shell;
import org.hydraft.core.text.Text;
import org.hydraft.ui.session.Session;
import org.hydraft.water.model.network.RunSettings;
import org.hydraft.water.model.network.WaterPackage;

/** Sets the duration of the run. */
public final class TimedRunCommand extends NetworkCommand {
    @Override
    public Text label() {
        return TEXTS.text("timedRun");
    }

    @Override
    public void run(Session session, Shell shell) {
        ask(session, shell, "water.duration_h", "timedRun.ask", 24)
                .ifPresent(hours -> session.edit(
                        label(), edits -> ((RunSettings) edits.settings(WaterPackage.Literals.RUN_SETTINGS))
                                .setDurationH(hours)));
    }
}
