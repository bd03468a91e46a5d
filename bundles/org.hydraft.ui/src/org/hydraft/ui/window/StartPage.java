package org.hydraft.ui.window;

import java.nio.file.Path;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.Arrays;
import java.util.List;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.jface.action.LegacyActionTools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.resource.FontDescriptor;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.hydraft.ui.file.Example;
import org.hydraft.ui.file.Memory;
import org.hydraft.ui.file.ProjectFiles;
import org.hydraft.ui.file.Recovery;
import org.hydraft.ui.part.Icons;
import org.hydraft.ui.part.SessionView;
import org.hydraft.ui.session.SessionListener;
import org.hydraft.ui.session.Words;

/** What the window shows while no project is open: New, Open, the recent files and the examples. */
@NonNullByDefault({})
public final class StartPage extends SessionView {
    static final String ID = "org.hydraft.ui.startPage";
    private static final int COLUMN_PX = 380;

    private final ProjectFiles files = new ProjectFiles(session);
    private Composite page;

    @Override
    public void createPartControl(Composite parent) {
        var scroller = new ScrolledComposite(parent, SWT.V_SCROLL);
        scroller.setExpandHorizontal(true);
        scroller.setExpandVertical(true);
        page = new Composite(scroller, SWT.NONE);
        scroller.setContent(page);
        page.setBackground(parent.getDisplay().getSystemColor(SWT.COLOR_LIST_BACKGROUND));
        page.setBackgroundMode(SWT.INHERIT_FORCE);
        GridLayoutFactory.fillDefaults().margins(20, 20).applyTo(page);
        fill();
        session.listen(page, new SessionListener() {
            @Override
            public void projectClosed() {
                fill();
            }
        });
    }

    private void fill() {
        Arrays.stream(page.getChildren()).forEach(Control::dispose);
        Composite content = new Composite(page, SWT.NONE);
        GridDataFactory.swtDefaults()
                .align(SWT.CENTER, SWT.CENTER)
                .grab(true, true)
                .applyTo(content);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(48, 28).applyTo(content);
        addHeading(content);
        Composite left = column(content);
        section(left, "start.begin");
        entry(left, "new", words("start.new"), words("start.new.hint"), files::createNew);
        entry(left, "open", words("start.open"), words("start.open.hint"), files::chooseAndOpen);
        entry(left, "table", words("start.openFolder"), words("start.openFolder.hint"), files::chooseAndOpenFolder);
        List<Example> examples = Example.all(session.installation().formats());
        if (!examples.isEmpty()) {
            section(left, "start.examples");
        }
        for (Example example : examples) {
            String hint = example.title().isEmpty() ? words("start.example.hint") : example.title();
            entry(left, "sheet", example.name(), hint, () -> files.openCopy(example.path()));
        }
        addRecent(column(content));
        page.layout(true, true);
        ((ScrolledComposite) page.getParent()).setMinHeight(page.computeSize(SWT.DEFAULT, SWT.DEFAULT).y);
    }

    private void addHeading(Composite parent) {
        Composite heading = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(heading);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(14, 0).applyTo(heading);
        Label logo = new Label(heading, SWT.NONE);
        logo.setImage(Icons.large("hydraft", 4));
        GridDataFactory.swtDefaults().span(1, 2).applyTo(logo);
        label(heading, "Hydraft", 16);
        hint(heading, words("start.motto"));
    }

    private void addRecent(Composite parent) {
        List<Recovery.Orphan> orphans = Recovery.current().orphans();
        if (!orphans.isEmpty()) {
            section(parent, "start.recovered");
        }
        for (Recovery.Orphan orphan : orphans) {
            String time = DateTimeFormatter.ofLocalizedDateTime(FormatStyle.MEDIUM, FormatStyle.SHORT)
                    .format(orphan.written().atZone(ZoneId.systemDefault()));
            entry(parent, "warning", orphan.name(), time, () -> Recovery.current()
                    .restore(orphan));
        }
        section(parent, "start.recent");
        List<Path> recent = new Memory(session.installation().home()).recentFiles();
        for (Path file : recent) {
            entry(
                    parent,
                    "hydraft",
                    String.valueOf(file.getFileName()),
                    String.valueOf(file.getParent()),
                    () -> files.open(file));
        }
        if (recent.isEmpty()) {
            GridDataFactory.fillDefaults().span(2, 1).applyTo(hint(parent, words("start.noRecent")));
        }
    }

    private static Composite column(Composite parent) {
        Composite column = new Composite(parent, SWT.NONE);
        GridDataFactory.fillDefaults().hint(COLUMN_PX, SWT.DEFAULT).applyTo(column);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(10, 0).applyTo(column);
        return column;
    }

    private static void section(Composite parent, String key) {
        int gapPx = parent.getChildren().length == 0 ? 0 : 26;
        GridDataFactory.fillDefaults().span(2, 1).indent(0, gapPx).applyTo(label(parent, words(key), 4));
    }

    private static void entry(Composite parent, String icon, String name, String hint, Runnable open) {
        Label picture = new Label(parent, SWT.NONE);
        picture.setImage(Icons.large(icon, 2));
        GridDataFactory.swtDefaults().span(1, 2).indent(0, 12).applyTo(picture);
        Link link = new Link(parent, SWT.NONE);
        link.setText("<a>" + LegacyActionTools.escapeMnemonics(name) + "</a>");
        GridDataFactory.fillDefaults().grab(true, false).indent(0, 12).applyTo(link);
        link.addListener(SWT.Selection, event -> open.run());
        picture.addListener(SWT.MouseUp, event -> open.run());
        hint(parent, hint);
    }

    private static Label label(Composite parent, String text, int largerByPt) {
        Label label = new Label(parent, SWT.NONE);
        label.setText(text);
        label.setFont(JFaceResources.managerFor(label)
                .create(FontDescriptor.createFrom(label.getFont()).increaseHeight(largerByPt)));
        return label;
    }

    private static Label hint(Composite parent, String text) {
        Label label = new Label(parent, SWT.WRAP);
        label.setText(LegacyActionTools.escapeMnemonics(text));
        label.setForeground(new Color(112, 120, 130));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(label);
        return label;
    }

    private static String words(String key) {
        return Words.of(StartPage.class, key);
    }

    @Override
    public void setFocus() {
        page.forceFocus();
    }
}
