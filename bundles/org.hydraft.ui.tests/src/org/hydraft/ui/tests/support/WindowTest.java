package org.hydraft.ui.tests.support;

import static org.junit.jupiter.api.Assertions.fail;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.swt.widgets.Shell;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Projects;
import org.hydraft.model.project.Project;
import org.hydraft.testing.TestProduct;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.part.Prompts;
import org.hydraft.ui.session.Session;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;

/** The base of tests in the real window. Each starts with an empty project, and fails if anything is logged as an error. */
public abstract class WindowTest {
    protected final Session session = Session.current();
    protected final Robot robot = new Robot();
    protected final Answers answers = new Answers();

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener log = (status, bundle) -> logged.add(status);
    private Prompts realPrompts;

    @BeforeEach
    final void openEmptyProject() {
        // The workbench logs an exception in painting or in a listener, and carries on.
        Platform.addLogListener(log);
        realPrompts = Prompts.use(answers);
        open(Projects.create());
        robot.activate(shell());
    }

    @AfterEach
    final void closeProject() {
        try {
            session.close();
            Events.settle();
        } finally {
            Prompts.use(realPrompts);
            Platform.removeLogListener(log);
        }
        for (IStatus status : logged) {
            if (status.matches(IStatus.ERROR)) {
                fail("Logged: " + status.getMessage(), status.getException());
            }
        }
        answers.assertAllUsed();
    }

    protected static Shell shell() {
        return Parts.page().getWorkbenchWindow().getShell();
    }

    /** Opens it untitled, and waits for its results. */
    protected void open(Project project) {
        session.open(project, Optional.empty());
        results();
    }

    /** A project file or a folder of tables, relative to the root of the sources, as an untitled project. */
    protected void open(String path) {
        open(session.installation().formats().read(checkout().resolve(path)).wholeProject());
    }

    /** A project from text: each table is a line {@code [name]} and then its CSV. */
    protected void openTables(String tables) {
        open(TestProduct.reading(session.installation(), tables).wholeProject());
    }

    protected static Path checkout() {
        return Path.of(System.getProperty("hydraft.checkout"));
    }

    /** Waits until the results are fresh and shown. */
    protected Calculation results() {
        Events.await("fresh results", () -> !session.isStale());
        Events.settle();
        return session.calculation().orElseThrow();
    }

    /** Picks an item of the menu bar by the beginnings of its labels, such as {@code "File", "Save As"}. */
    protected void menu(String... labels) {
        Widgets.pick(shell().getMenuBar(), labels);
    }
}
