package org.hydraft.ui.views.grid;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.commands.IExecutionListener;
import org.eclipse.core.commands.NotHandledException;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.commands.ActionHandler;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.actions.ActionFactory;
import org.eclipse.ui.commands.ICommandService;
import org.eclipse.ui.handlers.IHandlerService;

/** Gives the window's Cut, Copy, Paste, Delete and Select All to the grid of a view, or to the text field in use. */
public final class GridCommands {
    private static final String EDIT_COMMANDS = "org.eclipse.ui.edit.";

    private GridCommands() {}

    public static void install(IViewSite site, Control owner, Supplier<Optional<GridPane>> pane) {

        handle(site, ActionFactory.CUT, Text::cut, () -> pane.get()
                .ifPresent(it -> it.edits().cut()));
        handle(site, ActionFactory.COPY, Text::copy, () -> pane.get()
                .ifPresent(it -> it.edits().copy(false)));
        handle(site, ActionFactory.PASTE, Text::paste, () -> pane.get()
                .ifPresent(it -> it.edits().paste()));
        handle(site, ActionFactory.DELETE, field -> field.insert(""), () -> pane.get()
                .ifPresent(it -> it.edits().delete()));
        handle(site, ActionFactory.SELECT_ALL, Text::selectAll, () -> pane.get().ifPresent(GridPane::selectAll));
        ICommandService commands = site.getService(ICommandService.class);
        IExecutionListener finisher = new Finisher(() -> pane.get().ifPresent(GridPane::finishEditing));
        commands.addExecutionListener(finisher);
        owner.addListener(SWT.Dispose, event -> commands.removeExecutionListener(finisher));
    }

    /** Runs the code for one of the Edit menu's commands while the view is active. */
    public static void handle(IViewSite site, ActionFactory kind, Runnable code) {
        site.getService(IHandlerService.class)
                .activateHandler(kind.getCommandId(), new ActionHandler(new RunAction("", code)));
    }

    private static void handle(IViewSite site, ActionFactory kind, Consumer<Text> inField, Runnable inGrid) {
        handle(site, kind, () -> {
            if (Display.getCurrent().getFocusControl() instanceof Text field) {
                inField.accept(field);
            } else {
                inGrid.run();
            }
        });
    }

    /** Save must not leave out what is being typed. */
    @NonNullByDefault({})
    private record Finisher(Runnable finish) implements IExecutionListener {
        @Override
        public void preExecute(String commandId, ExecutionEvent event) {
            if (!commandId.startsWith(EDIT_COMMANDS)) {
                finish.run();
            }
        }

        @Override
        public void notHandled(String commandId, NotHandledException exception) {}

        @Override
        public void postExecuteFailure(String commandId, ExecutionException exception) {}

        @Override
        public void postExecuteSuccess(String commandId, Object returnValue) {}
    }
}
