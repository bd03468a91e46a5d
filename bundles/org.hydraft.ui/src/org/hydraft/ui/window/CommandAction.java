package org.hydraft.ui.window;

import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.custom.CCombo;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.commands.ICommandService;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.part.Icons;
import org.hydraft.ui.part.Prompts;
import org.hydraft.ui.session.Words;

/** An item of a menu or of the toolbar, whose label and state follow the session. */
final class CommandAction extends Action {
    private final Supplier<Text> label;
    private final Runnable work;
    private BooleanSupplier possible = () -> true;

    CommandAction(String id, Supplier<Text> label, Runnable work) {
        this.label = label;
        this.work = work;
        setId(id);
        if (PlatformUI.getWorkbench()
                .getService(ICommandService.class)
                .getCommand(id)
                .isDefined()) {
            setActionDefinitionId(id);
        }
    }

    CommandAction when(BooleanSupplier condition) {
        BooleanSupplier earlier = possible;
        possible = () -> earlier.getAsBoolean() && condition.getAsBoolean();
        return this;
    }

    CommandAction icon(String name) {
        setImageDescriptor(Icons.descriptor(CommandAction.class, name));
        return this;
    }

    void refresh() {
        String text = Words.of(label.get());
        setText(text);
        setToolTipText(removeMnemonics(text).replace("…", ""));
        setEnabled(possible.getAsBoolean());
    }

    @Override
    public void run() {
        finishTyping();
        try {
            if (possible.getAsBoolean()) {
                work.run();
            }
        } catch (Refusal refusal) {
            Prompts.current()
                    .report(Messages.of(CommandAction.class).text("refused", getToolTipText()), refusal.faults());
        }
    }

    /** A field commits when it loses the focus, so that what is being typed is saved or calculated too. */
    static void finishTyping() {
        Control focus = Display.getCurrent().getFocusControl();
        if (focus instanceof org.eclipse.swt.widgets.Text || focus instanceof Combo || focus instanceof CCombo) {
            Composite parent = focus.getParent();
            focus.getShell().forceFocus();
            Control back = focus.isDisposed() || !focus.isVisible() ? parent : focus;
            if (!back.isDisposed()) {
                back.setFocus();
            }
        }
    }
}
