package org.hydraft.ui.window;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;
import org.hydraft.ui.file.ProjectFiles;
import org.hydraft.ui.part.Icons;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.SessionListener;
import org.hydraft.ui.session.Words;

/** The one window: its size, bars and title. */
@NonNullByDefault({})
final class MainWindow extends WorkbenchWindowAdvisor {
    private final Session session = Session.current();
    private final Desk desk = new Desk(session);

    MainWindow(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer bars) {
        return new Menus(bars, session, desk);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer configurer = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        configurer.setInitialSize(new Point(Math.min(screen.width, 1680), Math.min(screen.height, 1050)));
        configurer.setShowPerspectiveBar(false);
        configurer.setTitle("Hydraft");
        WorkbenchWords.install(Display.getCurrent());
    }

    @Override
    public void postWindowOpen() {
        Shell shell = getWindowConfigurer().getWindow().getShell();
        Image icon = Icons.large("hydraft", 4);
        shell.setImage(icon);
        Window.setDefaultImage(icon);
        shell.setMinimumSize(800, 560);
        Rectangle screen = shell.getMonitor().getClientArea();
        Point size = shell.getSize();
        shell.setLocation(screen.x + (screen.width - size.x) / 2, screen.y + (screen.height - size.y) / 2);
        session.listen(shell, new SessionListener() {
            @Override
            public void statusChanged() {
                showTitle();
            }
        });
    }

    private void showTitle() {
        String name = Words.of(new ProjectFiles(session).name());
        getWindowConfigurer()
                .setTitle(session.hasProject() ? (session.isDirty() ? "*" : "") + name + " – Hydraft" : "Hydraft");
    }
}
