package org.hydraft.ui.window;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.gef.commands.Command;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.LegacyActionTools;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.part.Icons;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.WindowCommand;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.SessionListener;

/** Makes the actions of the window, and keeps their labels and states fresh. */
final class Commands implements SessionListener {
    private static final Messages TEXTS = Messages.of(Commands.class);

    private final Session session;

    private final List<CommandAction> all = new ArrayList<>();

    Commands(Session session) {
        this.session = session;

        session.addListener(this);
    }

    List<CommandAction> all() {
        return all;
    }

    /** One that needs no project. Its id is {@code org.hydraft.ui.NAME}, and its label the text of that name. */
    CommandAction always(String name, Runnable work) {
        return labelled(name, () -> TEXTS.text(name), work);
    }

    CommandAction onProject(String name, Runnable work) {
        return always(name, work).when(session::hasProject);
    }

    CommandAction labelled(String name, Supplier<Text> label, Runnable work) {
        return keep(new CommandAction("org.hydraft.ui." + name, label, work));
    }

    CommandAction undo() {
        return labelled("undo", () -> stepLabel("undo", session.commands().getUndoCommand()), () -> session.commands()
                        .undo())
                .when(() -> session.commands().canUndo())
                .icon("undo");
    }

    CommandAction redo() {
        return labelled("redo", () -> stepLabel("redo", session.commands().getRedoCommand()), () -> session.commands()
                        .redo())
                .when(() -> session.commands().canRedo())
                .icon("redo");
    }

    private static Text stepLabel(String key, @Nullable Command step) {
        return step == null || step.getLabel().isEmpty()
                ? TEXTS.text(key)
                : Text.join(
                        ": ", List.of(TEXTS.text(key), Text.of(LegacyActionTools.escapeMnemonics(step.getLabel()))));
    }

    CommandAction adopt(String name, Predicate<ElementRef> wanted) {
        Adoption adoption = new Adoption(session, wanted);
        return onProject(name, adoption::adopt).when(adoption::isPossible);
    }

    CommandAction contributed(Placement placement) {
        WindowCommand command = placement.extension().create(WindowCommand.class);
        Runnable work =
                () -> command.run(session, Parts.page().getWorkbenchWindow().getShell());
        CommandAction action = new CommandAction(placement.id(), command::label, work)
                .when(session::hasProject)
                .when(() -> command.isEnabled(session));
        String icon = placement.extension().attribute("icon");
        if (!icon.isEmpty()) {
            action.setImageDescriptor(Icons.descriptor(command.getClass(), icon));
        }
        return keep(action);
    }

    private CommandAction keep(CommandAction action) {
        all.add(action);
        return action;
    }

    @Override
    public void statusChanged() {
        all.forEach(action -> SafeRunner.run(action::refresh));
    }

    @Override
    public void selectionChanged() {
        statusChanged();
    }
}
