package org.hydraft.ui.window;

import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.SWTError;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchAdvisor;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.ui.file.FileClaim;
import org.hydraft.ui.file.Memory;
import org.hydraft.ui.file.ProjectFiles;
import org.hydraft.ui.file.Recovery;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.session.Session;

/** Opens the window, on the file that the command line names or else on the start page. */
@NonNullByDefault({})
public final class DesktopApplication implements IApplication {
    private static final int NO_WINDOW = 70;

    @Override
    public Object start(IApplicationContext context) {
        Display display;
        try {
            Display.setAppName("Hydraft");
            CompactControls.install();
            display = PlatformUI.createDisplay();
        } catch (SWTError | LinkageError e) {
            System.err.println(Messages.of(DesktopApplication.class)
                    .text("noWindow", e.getMessage())
                    .in(Language.system()));
            return NO_WINDOW;
        }
        try {
            new Memory(Session.current().installation().home())
                    .language()
                    .ifPresent(language -> Locale.setDefault(Locale.forLanguageTag(language.code())));
            // The layout comes from the installed bundles at each start, and several windows may run at once.
            System.setProperty("clearPersistedState", "true");
            System.setProperty("persistState", "false");
            PlatformUI.createAndRunWorkbench(display, new Advisor(fileAmong(context)));
            return EXIT_OK;
        } finally {
            display.dispose();
        }
    }

    private static Optional<Path> fileAmong(IApplicationContext context) {
        return context.getArguments().get(IApplicationContext.APPLICATION_ARGS) instanceof String[] words
                        && words.length == 1
                        && !words[0].startsWith("-")
                ? Optional.of(Path.of(words[0]))
                : Optional.empty();
    }

    @Override
    public void stop() {
        // The workbench is closed from its window.
    }

    private static final class Advisor extends WorkbenchAdvisor {
        private final Optional<Path> file;
        private final Recovery recovery = Recovery.current();
        private final FileClaim claim = new FileClaim(Session.current());

        Advisor(Optional<Path> file) {
            this.file = file;
        }

        @Override
        public String getInitialWindowPerspectiveId() {
            return Desk.START_PERSPECTIVE;
        }

        @Override
        public WorkbenchWindowAdvisor createWorkbenchWindowAdvisor(IWorkbenchWindowConfigurer configurer) {
            return new MainWindow(configurer);
        }

        @Override
        public void postStartup() {
            file.ifPresent(new ProjectFiles(Session.current())::open);
        }

        @Override
        public boolean preShutdown() {
            CommandAction.finishTyping();
            boolean mayClose = new ProjectFiles(Session.current()).mayClose();
            if (mayClose) {
                recovery.discard();
                claim.release();
            }
            return mayClose;
        }

        /** A fault of the program must not cost the user's work: it is logged and told, and the window goes on. */
        @Override
        public void eventLoopException(Throwable exception) {
            ILog.of(DesktopApplication.class).error("Unhandled exception in the window", exception);
            Parts.say(Messages.of(DesktopApplication.class).text("internalError", Platform.getLogFileLocation()));
        }
    }
}
