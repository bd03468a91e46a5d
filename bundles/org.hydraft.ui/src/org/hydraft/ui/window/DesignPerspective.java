package org.hydraft.ui.window;

import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.eclipse.ui.PlatformUI;
import org.hydraft.ui.session.Session;

/** The editors, with the contributed views round them. */
@NonNullByDefault({})
public final class DesignPerspective implements IPerspectiveFactory {
    private static final float LEFT_PX = 230;
    private static final float RIGHT_PX = 320;
    private static final float EDITOR_HEIGHT_SHARE = 0.63f;

    @Override
    public void createInitialLayout(IPageLayout layout) {
        float widthPx = Math.max(
                1200,
                PlatformUI.getWorkbench().getWorkbenchWindows()[0].getShell().getSize().x);
        String editors = layout.getEditorArea();
        boolean hasLeft = place(layout, "left", IPageLayout.LEFT, LEFT_PX / widthPx, editors);
        place(
                layout,
                "leftBottom",
                hasLeft ? IPageLayout.BOTTOM : IPageLayout.LEFT,
                hasLeft ? 0.68f : LEFT_PX / widthPx,
                hasLeft ? "left" : editors);
        place(layout, "right", IPageLayout.RIGHT, 1 - RIGHT_PX / (widthPx - LEFT_PX), editors);
        place(layout, "bottom", IPageLayout.BOTTOM, EDITOR_HEIGHT_SHARE, editors);
    }

    private static boolean place(IPageLayout layout, String place, int side, float ratio, String beside) {
        List<Placement> views = Placement.all(Session.current(), "view").stream()
                .filter(view -> view.extension().attribute("place").equals(place))
                .toList();
        if (!views.isEmpty()) {
            IFolderLayout folder = layout.createFolder(place, side, ratio, beside);
            views.forEach(view -> folder.addView(view.id()));
        }
        return !views.isEmpty();
    }
}
