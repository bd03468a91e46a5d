package org.hydraft.water.ui;

import org.eclipse.swt.widgets.Shell;
import org.hydraft.core.text.Text;
import org.hydraft.ui.network.results.Look;
import org.hydraft.ui.session.Session;

/** Turns the fire sweep on, and colours the nodes by the head that a fire leaves there. */
public final class FireSweepCommand extends NetworkCommand {
    @Override
    public Text label() {
        return TEXTS.text("fireSweep");
    }

    @Override
    public void run(Session session, Shell shell) {
        ask(session, shell, "water.fire_sweep_lps", "fireSweep.ask", 15)
                .ifPresent(lps -> changeSweeps(
                        session,
                        sweeps -> sweeps.setFireSweepLps(lps),
                        look -> new Look("", "water_fire_sweep_results.free_head_m", look.labels())));
    }
}
