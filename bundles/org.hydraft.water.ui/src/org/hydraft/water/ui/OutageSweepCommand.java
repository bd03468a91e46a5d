package org.hydraft.water.ui;

import org.eclipse.swt.widgets.Shell;
import org.hydraft.core.text.Text;
import org.hydraft.ui.network.results.Look;
import org.hydraft.ui.session.Session;

/** Turns the outage sweep on, and colours each pipe by the lowest head that is left without it. */
public final class OutageSweepCommand extends NetworkCommand {
    @Override
    public Text label() {
        return TEXTS.text("outageSweep");
    }

    @Override
    public void run(Session session, Shell shell) {
        changeSweeps(
                session,
                sweeps -> sweeps.setOutageSweep(true),
                look -> new Look("water_outage_results.lowest_free_head_m", "", look.labels()));
    }
}
