package org.hydraft.ui.views;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Widget;
import org.hydraft.ui.session.ModelChange;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.SessionListener;
import org.hydraft.ui.session.Words;
import org.hydraft.ui.views.content.Figure;
import org.hydraft.ui.views.content.Figures;
import org.hydraft.ui.views.content.ProjectState;

/** What the views share beyond the session: the index of its results, and the figure under the cursor. */
final class SharedState {
    private static final Map<Session, SharedState> OF_SESSION = new HashMap<>();

    private final Session session;
    private final List<Runnable> figureListeners = new ArrayList<>();
    private Figures figures = new Figures(Optional.empty());
    private Optional<Figure> figure = Optional.empty();

    private SharedState(Session session) {
        this.session = session;
    }

    static SharedState of(Session session) {
        return OF_SESSION.computeIfAbsent(session, SharedState::new);
    }

    ProjectState now() {
        if (!figures.calculation().equals(session.calculation()) || !figures.serve(session.caseId())) {
            figures = new Figures(session.calculation(), session.caseId());
        }
        return new ProjectState(
                session.installation(),
                session.project(),
                figures,
                session.isStale(),
                session.caseId(),
                Words.language());
    }

    /** Runs the action whenever {@link #now()} has changed, for as long as the widget lives. */
    void onChange(Widget owner, Runnable action) {
        session.listen(owner, new SessionListener() {
            private boolean stale = session.isStale();

            private void changed() {
                stale = session.isStale();
                action.run();
            }

            @Override
            public void projectOpened() {
                changed();
            }

            @Override
            public void modelChanged(ModelChange change) {
                changed();
            }

            @Override
            public void resultsChanged() {
                changed();
            }

            @Override
            public void caseChanged() {
                changed();
            }

            @Override
            public void statusChanged() {
                if (stale != session.isStale()) {
                    changed();
                }
            }
        });
    }

    void onSelection(Widget owner, Runnable action) {
        session.listen(owner, new SessionListener() {
            @Override
            public void selectionChanged() {
                action.run();
            }
        });
    }

    /** It counts only while its element is selected. */
    Optional<Figure> figure() {
        return figure.filter(each -> session.isSelected(each.element()));
    }

    void focus(Optional<Figure> picked) {
        if (!picked.equals(figure)) {
            figure = picked;
            figureListeners.forEach(Runnable::run);
        }
    }

    void onFigure(Widget owner, Runnable action) {
        figureListeners.add(action);
        owner.addListener(SWT.Dispose, event -> figureListeners.remove(action));
    }
}
