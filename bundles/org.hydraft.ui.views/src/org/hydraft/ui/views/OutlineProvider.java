package org.hydraft.ui.views;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ITreeContentProvider;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.hydraft.ui.part.Icons;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.views.content.Cell;
import org.hydraft.ui.views.content.ProjectOutline;
import org.hydraft.ui.views.content.ProjectOutline.Branch;
import org.hydraft.ui.views.grid.Inks;

/** Gives a tree viewer the branches of the project, and their looks. */
@NonNullByDefault({})
final class OutlineProvider extends ColumnLabelProvider implements ITreeContentProvider {
    private static final int TIP_AFTER_MS = 700;

    private final Session session;
    private ProjectOutline outline;

    OutlineProvider(Session session) {
        this.session = session;
        renew();
    }

    void renew() {
        outline = new ProjectOutline(SharedState.of(session).now());
    }

    ProjectOutline outline() {
        return outline;
    }

    @Override
    public Object[] getElements(Object input) {
        return outline.roots().toArray();
    }

    @Override
    public Object[] getChildren(Object parent) {
        return outline.children((Branch) parent).toArray();
    }

    @Override
    public Object getParent(Object branch) {
        return null;
    }

    @Override
    public boolean hasChildren(Object branch) {
        return ((Branch) branch).kind() == ProjectOutline.Kind.FOLDER
                || !outline.children((Branch) branch).isEmpty();
    }

    @Override
    public String getText(Object branch) {
        String remark = Words.of(outline.remark((Branch) branch));
        return Words.of(outline.label((Branch) branch)) + (remark.isEmpty() ? "" : " (" + remark + ")");
    }

    @Override
    public String getToolTipText(Object branch) {
        return getText(branch);
    }

    @Override
    public int getToolTipDisplayDelayTime(Object branch) {
        return TIP_AFTER_MS;
    }

    @Override
    public Image getImage(Object element) {
        Branch branch = (Branch) element;
        String icon =
                switch (branch.kind()) {
                    case FOLDER -> "folder";
                    case ELEMENT -> "element";
                    case SETTINGS -> "properties";
                    default -> TableTab.iconOf(session.schema(), branch.target().table());
                };
        return Icons.image(OutlineProvider.class, outline.lookOf(branch) == Cell.Look.FAULTY ? "error" : icon);
    }

    @Override
    public Color getForeground(Object branch) {
        return outline.lookOf((Branch) branch) == Cell.Look.DEFAULT ? Inks.GREY : null;
    }
}
