package org.hydraft.ui.window;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;

/** The start page alone. */
@NonNullByDefault({})
public final class StartPerspective implements IPerspectiveFactory {
    @Override
    public void createInitialLayout(IPageLayout layout) {
        layout.setEditorAreaVisible(false);
        layout.addStandaloneView(StartPage.ID, false, IPageLayout.TOP, IPageLayout.RATIO_MAX, layout.getEditorArea());
    }
}
