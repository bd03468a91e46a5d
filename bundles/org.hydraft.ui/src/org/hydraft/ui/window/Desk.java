package org.hydraft.ui.window;

import java.util.ArrayList;
import java.util.List;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.PlatformUI;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.text.Text;
import org.hydraft.ui.file.ProjectFiles;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.session.ModelChange;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.SessionListener;

/** Shows the start page, or the editors and views of the open project. */
final class Desk implements SessionListener {
    static final String START_PERSPECTIVE = "org.hydraft.ui.start";
    static final String DESIGN_PERSPECTIVE = "org.hydraft.ui.design";

    private final Session session;

    Desk(Session session) {
        this.session = session;
        session.addListener(this);
    }

    @Override
    public void projectClosing() {
        Parts.page().closeAllEditors(false);
    }

    @Override
    public void projectOpened() {
        if (session.hasProject()) {
            show(DESIGN_PERSPECTIVE);
            openEditors();
        }
        Parts.say(Text.EMPTY);
    }

    @Override
    public void modelChanged(ModelChange change) {
        Parts.say(Text.EMPTY);
    }

    void closeProject() {
        if (new ProjectFiles(session).mayClose()) {
            session.close();
        }
    }

    @Override
    public void projectClosed() {

        show(START_PERSPECTIVE);
    }

    void resetLayout() {
        Parts.page().resetPerspective();
        nameViews();
        openEditors();
    }

    private void show(String perspective) {
        Parts.page()
                .setPerspective(
                        PlatformUI.getWorkbench().getPerspectiveRegistry().findPerspectiveWithId(perspective));
        nameViews();
    }

    /** A view names itself when it is made; until then its tab would show the untranslated name of its extension. */
    private static void nameViews() {
        for (IViewReference view : Parts.page().getViewReferences()) {
            view.getView(true);
        }
    }

    private void openEditors() {
        List<Placement> editors = Placement.all(session, "editor");
        List<Placement> ofFields =
                editors.stream().filter(editor -> !editor.tables().isEmpty()).toList();
        List<Placement> wanted =
                new ArrayList<>(ofFields.stream().filter(this::hasRows).toList());
        if (wanted.isEmpty()) {
            ofFields.stream().findFirst().ifPresent(wanted::add);
        }
        editors.stream().filter(editor -> editor.tables().isEmpty()).forEach(wanted::add);
        wanted.forEach(editor -> SafeRunner.run(() -> Parts.showEditor(editor.id())));
        wanted.stream().findFirst().ifPresent(editor -> Parts.showEditor(editor.id()));
    }

    private boolean hasRows(Placement editor) {
        return editor.tables().stream()
                .anyMatch(table -> !Projects.rows(session.project(), table).isEmpty());
    }
}
