package org.hydraft.ui.part;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IViewSite;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.part.ViewPart;
import org.hydraft.ui.session.Session;

/** A view of the session. It outlives projects, and is named by the text {@code ClassName.title} of its package. */
public abstract class SessionView extends ViewPart {
    protected final Session session = Session.current();

    @Override
    @NonNullByDefault({})
    public void init(IViewSite site) throws PartInitException {
        super.init(site);
        setPartName(Parts.titleOf(getClass()));
    }
}
