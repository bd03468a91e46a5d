package org.hydraft.ui.part;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.part.EditorPart;
import org.hydraft.ui.session.Session;

/**
 * An editor of the open project, named by the text {@code ClassName.title} of its package. It is closed before another
 * project is opened. Saving, undo and redo belong to the window.
 */
@NonNullByDefault({})
public abstract class SessionEditor extends EditorPart {
    protected final Session session = Session.current();

    @Override
    public void init(IEditorSite site, IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(Parts.titleOf(getClass()));
    }

    @Override
    public final boolean isDirty() {
        return false;
    }

    @Override
    public final boolean isSaveAsAllowed() {
        return false;
    }

    @Override
    public final void doSave(IProgressMonitor monitor) {
        // Never dirty: the window saves the project.
    }

    @Override
    public final void doSaveAs() {
        // Never allowed: the window saves the project.
    }
}
