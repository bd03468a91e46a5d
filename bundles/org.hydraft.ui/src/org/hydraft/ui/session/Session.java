package org.hydraft.ui.session;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.hydraft.core.Installation;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.file.LinkedFiles;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.RowIndex;
import org.hydraft.core.schema.Schema;
import org.hydraft.core.schema.Snapshot;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Project;

/**
 * The open project, with all that its editors and views share. The window has one session for its whole life, and the
 * project in it is empty until one is opened. Use it on the window's thread only.
 */
public final class Session {
    private static @Nullable Session ofWindow;

    private final Installation installation;
    private final Recalculator recalculator;
    private final List<SessionListener> listeners = new CopyOnWriteArrayList<>();
    private Project project = Projects.create();
    private ProjectCommands commands = new ProjectCommands(project, this::changed);
    private RowIndex index;
    private Optional<Path> file = Optional.empty();
    private Optional<Calculation> calculation = Optional.empty();
    /** What its relative paths start from. It stays when the project is saved elsewhere, as the undo history does. */
    private Path folder = Path.of("");

    private long fileChecksum;
    private boolean unsaved;
    private boolean hasProject;
    private boolean stale;
    private List<String> cases = List.of();
    private String wantedCase = "";
    /** Each with its row, if it has one, which it follows through a change of id. */
    private Map<ElementRef, Optional<Element>> selection = Map.of();

    public Session(Installation installation, Executor windowThread) {
        this.installation = installation;
        this.index = new RowIndex(installation.schema(), project);
        this.recalculator = new Recalculator(
                installation.pipeline(), windowThread, this::calculated, () -> tell(SessionListener::statusChanged));
    }

    /** The session of the window. */
    public static Session current() {
        Session session = ofWindow;
        if (session == null) {
            Display display = Display.getDefault();
            session = new Session(Installation.ofPlatform(), task -> {
                if (!display.isDisposed()) {
                    display.asyncExec(task);
                }
            });
            ofWindow = session;
        }
        return session;
    }

    public Installation installation() {
        return installation;
    }

    public Schema schema() {
        return installation.schema();
    }

    /** The live model. Change it only inside {@link #edit} or a {@link #command}. */
    public Project project() {
        return project;
    }

    /** The file or folder that it was read from or last saved to; empty for an untitled project. */
    public Optional<Path> file() {
        return file;
    }

    /** A path that the project holds, such as an underlay's, as an absolute one. */
    public Path resolve(String path) {
        return folder.resolve(path).toAbsolutePath().normalize();
    }

    /**
     * The same, for a file that is about to be read.
     *
     * @throws Refusal if it lies on another server than the project
     */
    public Path resolveToRead(String path) {
        LinkedFiles.requireNear(folder, path);
        return resolve(path);
    }

    /** Puts a project in place of the open one, with a command stack of its own. Nothing is asked or saved. */
    public void open(Project opened, Optional<Path> source) {
        replace(opened, source, true);
        tell(SessionListener::statusChanged);
    }

    /** Nothing is asked or saved. */
    public void close() {
        replace(Projects.create(), Optional.empty(), false);
        tell(SessionListener::projectClosed);
        tell(SessionListener::statusChanged);
    }

    /** False while the start page shows. */
    public boolean hasProject() {
        return hasProject;
    }

    private void replace(Project opened, Optional<Path> source, boolean real) {
        tell(SessionListener::projectClosing);
        hasProject = real;
        unsaved = false;
        fileChecksum = checksumOf(source);
        project = opened;
        file = source.map(Path::toAbsolutePath);
        folder = file.map(known -> Files.isDirectory(known) ? known : known.getParent())
                .orElse(Path.of(""));
        commands = new ProjectCommands(opened, this::changed);
        index = new RowIndex(schema(), opened);
        calculation = Optional.empty();
        cases = List.of();
        wantedCase = "";
        selection = Map.of();
        startCalculation(calculation);
        tell(SessionListener::projectOpened);
    }

    public void markSaved(Path target) {
        file = Optional.of(target.toAbsolutePath());
        fileChecksum = checksumOf(file);
        unsaved = false;
        commands.markSaveLocation();
        tell(SessionListener::statusChanged);
    }

    /** For a project that is in no file as it is, although it has no step to undo. */
    public void markUnsaved() {
        unsaved = true;
        tell(SessionListener::statusChanged);
    }

    public boolean isDirty() {
        return unsaved || commands.isDirty();
    }

    /** Whether something else has written the file since this session read or saved it. */
    public boolean isFileChangedElsewhere() {
        return file.filter(Files::exists).isPresent() && checksumOf(file) != fileChecksum;
    }

    /** Not the time of the file: shared drives keep that coarsely, and synchronising changes it. */
    private static long checksumOf(Optional<Path> path) {
        if (path.filter(Files::isRegularFile).isEmpty()) {
            return 0;
        }
        try (var in = new CheckedInputStream(Files.newInputStream(path.get()), new CRC32())) {
            in.transferTo(OutputStream.nullOutputStream());
            return in.getChecksum().getValue();
        } catch (IOException unreadable) {
            return -1;
        }
    }

    /** The one stack of the open project. */
    public CommandStack commands() {
        return commands;
    }

    /** A command for {@link #commands()}, as edit policies return it. The change runs once, when it is executed. */
    public Command command(Text label, Consumer<Edits> change) {
        Edits edits = new Edits(schema(), project);
        return new Command(Words.of(label)) {
            @Override
            public void execute() {
                change.accept(edits);
            }
        };
    }

    /** Makes a change as one step of undo. One that changes nothing leaves no step; one that throws is rolled back. */
    public void edit(Text label, Consumer<Edits> change) {
        commands.execute(command(label, change));
    }

    /** The rows of the live model by id, as they were after the last command. */
    public RowIndex index() {
        return index;
    }

    public Optional<Element> find(ElementRef element) {
        return index.find(element);
    }

    private void changed(ModelChange change) {
        index = new RowIndex(schema(), project);
        startCalculation(calculation);
        List<ElementRef> selected = selection();
        Map<ElementRef, Optional<Element>> kept = new LinkedHashMap<>();
        selection.forEach((element, row) -> {
            if (row.map(each -> EcoreUtil.isAncestor(project, each)).orElse(true)) {
                kept.put(row.map(ElementRef::of).orElse(element), row);
            }
        });
        selection = kept;
        tell(listener -> listener.modelChanged(change));
        if (!selected.equals(selection())) {
            tell(SessionListener::selectionChanged);
        }
        tell(SessionListener::statusChanged);
    }

    /** The last calculation that ended, which may be {@linkplain #isStale() stale}. */
    public Optional<Calculation> calculation() {
        return calculation;
    }

    /** Whether the project has changed since {@link #calculation()} was made. */
    public boolean isStale() {
        return stale;
    }

    /** How much of the running calculation is done, from 0 to 1; empty while none runs. */
    public OptionalDouble progress() {
        return recalculator.progress();
    }

    /** Calculates everything afresh, in the background. */
    public void calculate() {
        startCalculation(Optional.empty());
        tell(SessionListener::statusChanged);
    }

    /** The results stay stale until the next edit or {@link #calculate()}. */
    public void cancelCalculation() {
        recalculator.cancel();
        tell(SessionListener::statusChanged);
    }

    private void startCalculation(Optional<Calculation> earlier) {
        stale = true;
        recalculator.start(snapshot(), earlier);
    }

    /** A copy of the project as it is now. */
    public Snapshot snapshot() {
        return installation.snapshot(project).locatedAt(folder.toAbsolutePath());
    }

    private void calculated(Recalculator.Answer answer) {
        calculation = Optional.of(answer.calculation());
        cases = answer.cases();
        stale = false;
        tell(SessionListener::resultsChanged);
    }

    /** The cases that have results. */
    public List<String> cases() {
        return cases;
    }

    /** The chosen case while it has results, else the first that has; empty if none has. */
    public String caseId() {
        return cases.contains(wantedCase)
                ? wantedCase
                : cases.stream().findFirst().orElse("");
    }

    public void chooseCase(String id) {
        String before = caseId();
        wantedCase = id;
        if (!before.equals(caseId())) {
            tell(SessionListener::caseChanged);
        }
    }

    /** Rows, whole tables or settings, in the order in which they were picked. */
    public List<ElementRef> selection() {
        return List.copyOf(selection.keySet());
    }

    /** The selected rows of the live model. */
    public List<Element> selectedRows() {
        return selection.values().stream().flatMap(Optional::stream).toList();
    }

    public boolean isSelected(ElementRef element) {
        return selection.containsKey(element);
    }

    /** Selecting what is selected tells nobody, so a view may echo the selection. */
    public void select(Collection<ElementRef> elements) {
        Map<ElementRef, Optional<Element>> picked = new LinkedHashMap<>();
        elements.forEach(element -> picked.put(element, find(element)));
        if (!picked.equals(selection)) {
            selection = picked;
            tell(SessionListener::selectionChanged);
        }
    }

    public void selectRows(Collection<? extends Element> rows) {
        select(rows.stream().map(ElementRef::of).toList());
    }

    /** Selects an element and asks the editors and views to bring it into sight. */
    public void reveal(ElementRef element) {
        select(List.of(element));
        tell(listener -> listener.revealed(element));
    }

    /** The listener is removed when the widget is disposed. */
    public void listen(Widget owner, SessionListener listener) {
        addListener(listener);
        owner.addListener(SWT.Dispose, event -> removeListener(listener));
    }

    public void addListener(SessionListener listener) {
        listeners.add(listener);
    }

    public void removeListener(SessionListener listener) {
        listeners.remove(listener);
    }

    /** A listener that throws is logged, and the others still hear. */
    private void tell(Consumer<SessionListener> news) {
        for (SessionListener listener : listeners) {
            if (listeners.contains(listener)) {
                SafeRunner.run(() -> news.accept(listener));
            }
        }
    }
}
