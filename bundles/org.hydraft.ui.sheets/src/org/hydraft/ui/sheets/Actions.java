package org.hydraft.ui.sheets;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Text;
import org.hydraft.ui.part.Icons;
import org.hydraft.ui.part.Prompts;
import org.hydraft.ui.session.Words;

/** The buttons and menu items of the Documents editor. */
final class Actions {
    private Actions() {}

    static IAction of(String key, Runnable work) {
        String label = Words.of(Actions.class, key);
        return new Action(label) {
            @Override
            public void run() {
                try {
                    work.run();
                } catch (Refusal refusal) {
                    Prompts.current().report(Text.of(removeMnemonics(label)), refusal.faults());
                }
            }
        };
    }

    static IAction of(String key, String icon, Runnable work) {
        IAction action = of(key, work);
        action.setImageDescriptor(Icons.descriptor(Actions.class, icon));
        action.setToolTipText(Action.removeMnemonics(action.getText()));
        return action;
    }
}
