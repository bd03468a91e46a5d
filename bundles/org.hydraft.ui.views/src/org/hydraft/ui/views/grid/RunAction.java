package org.hydraft.ui.views.grid;

import org.eclipse.jface.action.Action;

/** A menu item or a tool that runs some code. */
public final class RunAction extends Action {
    private final Runnable code;

    public RunAction(String label, Runnable code) {
        super(label);
        this.code = code;
    }

    @Override
    public void run() {
        code.run();
    }
}
