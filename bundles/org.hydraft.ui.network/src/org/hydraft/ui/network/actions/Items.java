package org.hydraft.ui.network.actions;

import java.util.Locale;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.network.paint.Aid;
import org.hydraft.ui.network.tools.PlanTool;
import org.hydraft.ui.part.Prompts;
import org.hydraft.ui.session.Words;

/** Makes the items of menus and toolbars. */
final class Items {
    private Items() {}

    static IAction push(Text label, Runnable work) {
        return item(label, IAction.AS_PUSH_BUTTON, work);
    }

    static IAction check(Text label, boolean checked, Runnable work) {
        IAction action = item(label, IAction.AS_CHECK_BOX, work);
        action.setChecked(checked);
        return action;
    }

    static IAction aid(PlanPart part, Aid aid) {
        return check(label(aid), part.isOn(aid), () -> part.toggle(aid));
    }

    static Text label(Aid aid) {
        return Messages.of(Items.class)
                .text(
                        "aid." + aid.name().toLowerCase(Locale.ROOT),
                        PlanTool.keyOf(aid).orElse(""));
    }

    private static IAction item(Text label, int style, Runnable work) {
        Action action = new Action(Words.of(label), style) {
            @Override
            public void run() {
                guarded(label, work);
            }
        };
        action.setToolTipText(action.getText());
        return action;
    }

    /** A refusal is shown to the engineer. */
    static void guarded(Text label, Runnable work) {
        try {
            work.run();
        } catch (Refusal refusal) {
            Prompts.current().report(language -> label.in(language).replace("…", ""), refusal.faults());
        }
    }

    /** A menu that is filled each time that it opens. */
    static MenuManager menu(Consumer<IMenuManager> filler) {
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(filler::accept);
        return menu;
    }
}
