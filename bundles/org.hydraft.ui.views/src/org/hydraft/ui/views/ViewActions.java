package org.hydraft.ui.views;

import java.util.Optional;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.ui.part.Icons;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.WindowIds;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.views.content.Figure;
import org.hydraft.ui.views.grid.GridPane;
import org.hydraft.ui.views.grid.RunAction;

/** The steps from one view to another. */
final class ViewActions {
    private ViewActions() {}

    static IAction action(String key, Runnable run) {
        return new RunAction(Words.of(ViewActions.class, key), run);
    }

    static IAction action(String key, String icon, Runnable run) {
        IAction action = action(key, run);
        action.setImageDescriptor(Icons.descriptor(ViewActions.class, icon));
        action.setToolTipText(action.getText());
        return action;
    }

    /** Brings a view into sight, and leaves the keyboard where it is unless that view is then covered. */
    static IViewPart bringUp(String id) {
        try {
            IViewPart view = Parts.page().showView(id, null, IWorkbenchPage.VIEW_VISIBLE);
            Parts.page().bringToTop(view);
            return view;
        } catch (PartInitException e) {
            throw new IllegalStateException(e);
        }
    }

    static TableView tables() {
        return (TableView) bringUp(WindowIds.TABLE_VIEW);
    }

    static void showSteps() {
        bringUp(WindowIds.STEPS_VIEW);
    }

    /** The items that any grid of elements has. */
    static void addTo(IMenuManager menu, Session session, GridPane pane) {
        pane.figure().ifPresent(figure -> {
            menu.add(action("showSteps", "steps", () -> {
                SharedState.of(session).focus(Optional.of(figure));
                showSteps();
            }));
            if (isDrawn(session, figure.element())) {
                menu.add(action("showOnPlan", "find", () -> session.reveal(figure.element())));
            }
        });
    }

    static boolean isDrawn(Session session, ElementRef element) {
        return session.find(element)
                .filter(row -> row instanceof Node || row instanceof Link<?>)
                .isPresent();
    }

    /** To the plan and the properties for what is drawn, and to its table for what is not. */
    static void goTo(Session session, Figure figure) {
        ElementRef element = figure.element();
        if (session.cases().contains(figure.caseId())) {
            session.chooseCase(figure.caseId());
        }
        session.reveal(element);
        SharedState.of(session).focus(Optional.of(figure));
        boolean isSetting = element.table().equals(ElementRef.SETTINGS);
        if (isSetting || isDrawn(session, element)) {
            PropertiesView properties = (PropertiesView) bringUp(WindowIds.PROPERTIES_VIEW);
            if (properties.goTo(isSetting ? element.id() : element.table() + "." + figure.column())) {
                Parts.showView(WindowIds.PROPERTIES_VIEW);
            }
        } else if (SharedState.of(session).now().hasTable(element.table())) {
            tables().goTo(figure);
            Parts.showView(WindowIds.TABLE_VIEW);
        }
    }
}
