package org.hydraft.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.TreeItem;
import org.eclipse.ui.actions.ActionFactory;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Messages;
import org.hydraft.model.project.Element;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.SessionView;
import org.hydraft.ui.part.WindowIds;
import org.hydraft.ui.views.content.CatalogueTable;
import org.hydraft.ui.views.content.Edit;
import org.hydraft.ui.views.content.Figure;
import org.hydraft.ui.views.content.ProjectOutline.Branch;
import org.hydraft.ui.views.content.ProjectOutline.Kind;
import org.hydraft.ui.views.content.Removal;
import org.hydraft.ui.views.grid.GridCommands;
import org.hydraft.ui.views.grid.GridPane;

/** The tree of the project. A click on a table opens it; one on an element or on settings selects them. */
public final class ProjectView extends SessionView {
    private static final Messages TEXTS = Messages.of(ProjectView.class);

    private final SharedState shared = SharedState.of(session);
    private final OutlineProvider provider = new OutlineProvider(session);
    private List<Object> shown = List.of();
    private List<Branch> inUse = List.of();
    private @Nullable TreeViewer viewer;

    @Override
    @NonNullByDefault({})
    public void createPartControl(Composite parent) {
        TreeViewer made = new TreeViewer(parent, SWT.MULTI);
        viewer = made;
        made.setUseHashlookup(true);
        made.setContentProvider(provider);
        made.setLabelProvider(provider);
        made.setInput(session);
        ColumnViewerToolTipSupport.enableFor(made);
        openFoldersThatCameIntoUse();
        Tree tree = made.getTree();
        tree.addListener(SWT.Selection, event -> pick());
        tree.addListener(
                SWT.DefaultSelection, event -> picked().stream().findFirst().ifPresent(this::open));
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(manager -> picked().stream().findFirst().ifPresent(branch -> fill(manager, branch)));
        tree.setMenu(menu.createContextMenu(tree));
        GridCommands.handle(getViewSite(), ActionFactory.DELETE, this::deleteElements);
        shared.onChange(tree, this::refresh);
        shared.onSelection(tree, this::followSelection);
    }

    private void refresh() {

        provider.renew();
        List<Object> now = provider.outline().appearance();
        if (now.equals(shown)) {
            return;
        }
        shown = now;
        viewer().refresh();
        openFoldersThatCameIntoUse();
    }

    /** One that the user has closed stays closed. */
    private void openFoldersThatCameIntoUse() {
        List<Branch> now = provider.outline().foldersInUse();
        inUse.stream().filter(folder -> !now.contains(folder)).forEach(folder -> viewer().setExpandedState(
                        folder, false));
        now.stream().filter(folder -> !inUse.contains(folder)).forEach(folder -> viewer().setExpandedState(
                        folder, true));
        inUse = now;
    }

    private List<Branch> picked() {
        return Arrays.stream(viewer().getStructuredSelection().toArray())
                .map(Branch.class::cast)
                .toList();
    }

    private List<ElementRef> picked(Kind kind) {
        return picked().stream()
                .filter(branch -> branch.kind() == kind)
                .map(Branch::target)
                .toList();
    }

    private void pick() {
        List<ElementRef> elements = Stream.of(Kind.ELEMENT, Kind.SETTINGS)
                .flatMap(kind -> picked(kind).stream())
                .toList();
        List<Branch> branches = picked();
        if (!elements.isEmpty()) {
            session.select(elements);
            ViewActions.bringUp(WindowIds.PROPERTIES_VIEW);
        } else if (branches.size() == 1 && branches.get(0).kind() != Kind.FOLDER) {
            ViewActions.tables().open(branches.get(0).target().table());
        }
    }

    private void open(Branch branch) {
        switch (branch.kind()) {
            case FOLDER -> viewer().setExpandedState(branch, !viewer().getExpandedState(branch));
            case ELEMENT, SETTINGS -> ViewActions.goTo(session, new Figure(branch.target(), "", ""));
            default -> table(branch);
        }
    }

    private static GridPane table(Branch branch) {
        return ((TableView) Parts.showView(WindowIds.TABLE_VIEW))
                .open(branch.target().table());
    }

    /** Branches that are folded up stay so. */
    private void followSelection() {
        if (viewer().getTree().isFocusControl()) {
            return;
        }
        List<Branch> branches = session.selection().stream()
                .map(provider.outline()::branchOf)
                .filter(this::isInSight)
                .distinct()
                .toList();
        viewer().setSelection(new StructuredSelection(branches), false);
    }

    private boolean isInSight(Branch branch) {
        return viewer().testFindItem(branch) instanceof TreeItem item
                && item.getParentItem().getExpanded();
    }

    private void fill(IMenuManager menu, Branch branch) {
        if (branch.kind() == Kind.FOLDER) {
            return;
        }
        menu.add(ViewActions.action(branch.kind() == Kind.ELEMENT ? "goToElement" : "open", () -> open(branch)));
        switch (branch.kind()) {
            case INPUT -> fillForInput(menu, branch);
            case ELEMENT -> menu.add(ViewActions.action("delete", "delete", this::deleteElements));
            case CATALOGUE -> fillForCatalogue(menu, branch);
            default -> {}
        }
        if (shared.now().figures().hasCases(branch.target().table()) && branch.kind() != Kind.ELEMENT) {
            menu.add(ViewActions.action("compareCases", "compare", () -> ViewActions.tables()
                    .compareCases(branch.target().table())));
        }
    }

    private void fillForInput(IMenuManager menu, Branch branch) {
        List<Element> rows =
                List.copyOf(Projects.rows(session.project(), branch.target().table()));
        if (rows.size()
                < session.schema().table(branch.target().table()).orElseThrow().maxRows()) {
            menu.add(ViewActions.action(
                    "addRow", "add", () -> table(branch).edits().addRow()));
        }
        if (!rows.isEmpty()) {
            menu.add(ViewActions.action("selectRows", () -> session.selectRows(rows)));
            menu.add(ViewActions.action("deleteAllRows", "delete", () -> make("deleteAllRows", new Removal(rows))));
        }
    }

    private void fillForCatalogue(IMenuManager menu, Branch branch) {
        CatalogueTable catalogue = new CatalogueTable(
                shared.now(),
                session.schema().catalogue(branch.target().table()).orElseThrow());
        boolean own = provider.outline().isOverridden(branch);
        String key = own ? "restoreCatalogue" : "overrideCatalogue";
        menu.add(ViewActions.action(key, () -> make(key, own ? catalogue.restore() : catalogue.override())));
    }

    private void deleteElements() {
        make(
                "delete",
                new Removal(picked(Kind.ELEMENT).stream()
                        .flatMap(element -> session.find(element).stream())
                        .toList()));
    }

    private void make(String step, Edit edit) {
        session.edit(TEXTS.text(step), edits -> Parts.say(edit.apply(edits)));
    }

    public TreeViewer viewer() {
        return Objects.requireNonNull(viewer);
    }

    @Override
    public void setFocus() {
        viewer().getTree().setFocus();
    }
}
