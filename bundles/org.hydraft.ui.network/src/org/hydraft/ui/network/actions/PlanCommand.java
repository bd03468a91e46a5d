package org.hydraft.ui.network.actions;

import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.hydraft.core.text.Text;
import org.hydraft.ui.network.canvas.PlanPart;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.WindowCommand;
import org.hydraft.ui.session.Session;

/** A {@link PlanAction} in the window's menus. Its name follows the class and a colon in plugin.xml. */
public final class PlanCommand implements WindowCommand, IExecutableExtension {
    private PlanAction action = PlanAction.FIT;

    @Override
    public void setInitializationData(IConfigurationElement element, String attribute, Object data) {
        action = PlanAction.valueOf(String.valueOf(data));
    }

    /** The editor in front if it is a plan, else the first plan that is open. */
    private static Optional<IEditorPart> editor() {
        Stream<IEditorPart> open = Stream.of(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.ofNullable(window.getActivePage()))
                .flatMap(page -> Stream.of(page.getEditorReferences()))
                .flatMap(reference -> Stream.ofNullable(reference.getEditor(false)));
        return Stream.concat(Parts.activeEditor(IEditorPart.class).stream(), open)
                .filter(editor -> partOf(editor).isPresent())
                .findFirst();
    }

    private static Optional<PlanPart> partOf(IEditorPart editor) {
        return Optional.ofNullable(editor.getAdapter(PlanPart.class));
    }

    @Override
    public Text label() {
        return action.label();
    }

    @Override
    public boolean isEnabled(Session session) {
        return editor().flatMap(PlanCommand::partOf).filter(action::isEnabled).isPresent();
    }

    @Override
    public void run(Session session, Shell shell) {
        editor().ifPresent(editor -> {
            Parts.page().activate(editor);
            partOf(editor).ifPresent(action::run);
        });
    }
}
