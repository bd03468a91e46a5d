package org.hydraft.ui.part;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.action.IStatusLineManager;
import org.eclipse.jface.action.SubContributionManager;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.ui.session.Words;

/** Finds and shows the editors and views of the window. */
public final class Parts {
    private Parts() {}

    public static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    /** Opens an editor of the project, or brings it to the front. */
    public static IEditorPart showEditor(String id) {
        try {
            return page().openEditor(new ProjectInput(id), id);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    public static IViewPart showView(String id) {
        try {
            return page().showView(id);
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    /** The editor in front, if it is of that class. */
    public static <T> Optional<T> activeEditor(Class<T> type) {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.ofNullable(window.getActivePage()))
                .flatMap(page -> Stream.ofNullable(page.getActiveEditor()))
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }

    /** The name of an editor or view: the text {@code ClassName.title} of its package. */
    public static String titleOf(Class<?> part) {
        return Words.of(Messages.of(part).find(part.getSimpleName() + ".title").orElse(Text.of(part.getSimpleName())));
    }

    /** Puts a hint or an outcome in the status line. */
    public static void say(Text message) {
        IWorkbenchPart part = page().getActivePart();
        if (part != null) {
            IActionBars bars = part.getSite() instanceof IViewSite view
                    ? view.getActionBars()
                    : ((IEditorSite) part.getSite()).getActionBars();
            IStatusLineManager line = bars.getStatusLineManager();
            // A part's own line would show the message again whenever that part becomes active.
            if (line instanceof SubContributionManager own && own.getParent() instanceof IStatusLineManager shared) {
                line = shared;
            }
            line.setMessage(Words.of(message));
        }
    }
}
