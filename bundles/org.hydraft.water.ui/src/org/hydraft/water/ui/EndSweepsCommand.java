package org.hydraft.water.ui;

import org.eclipse.swt.widgets.Shell;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Text;
import org.hydraft.ui.session.Session;
import org.hydraft.water.model.network.SweepSettings;
import org.hydraft.water.model.network.WaterPackage;

/** Turns both sweeps off, so that edits no longer wait for them. */
public final class EndSweepsCommand extends NetworkCommand {
    @Override
    public Text label() {
        return TEXTS.text("endSweeps");
    }

    @Override
    public boolean isEnabled(Session session) {
        return Projects.settings(session.project(), WaterPackage.Literals.SWEEP_SETTINGS)
                        instanceof SweepSettings sweeps
                && (sweeps.isOutageSweep() || sweeps.getFireSweepLps() != null);
    }

    @Override
    public void run(Session session, Shell shell) {
        changeSweeps(
                session,
                sweeps -> {
                    sweeps.setFireSweepLps(null);
                    sweeps.unsetOutageSweep();
                },
                look -> new WaterStyle().look());
    }
}
