package org.hydraft.ui.file;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.file.ProjectFile;
import org.hydraft.core.file.ProjectLock;
import org.hydraft.core.text.Messages;
import org.hydraft.ui.part.Parts;
import org.hydraft.ui.session.ModelChange;
import org.hydraft.ui.session.Session;
import org.hydraft.ui.session.SessionListener;

/** Keeps a spare copy of unsaved work in the user's folder, so that a crash or a power cut costs a minute at most. */
public final class Recovery implements SessionListener {
    private static final int DELAY_MS = 30_000;
    /** The process that wrote it, and the name of the project. */
    private static final Pattern NAME = Pattern.compile("(\\d{1,18})-(.*)\\." + ProjectFile.EXTENSION);

    /** A spare copy whose window is gone. */
    public record Orphan(Path file, String name, Instant written) {}

    private static @Nullable Recovery ofWindow;

    private final Session session;
    private final Runnable write = this::write;
    private Optional<Path> spare = Optional.empty();
    private boolean scheduled;

    private Recovery(Session session) {
        this.session = session;
        session.addListener(this);
    }

    /** That of the window, which watches its session from the first call on. */
    public static Recovery current() {
        Recovery recovery = ofWindow;
        if (recovery == null) {
            recovery = new Recovery(Session.current());
            ofWindow = recovery;
        }
        return recovery;
    }

    private Path folder() {
        return session.installation().home().resolve("recovery");
    }

    /** The latest first. */
    public List<Orphan> orphans() {
        List<Orphan> orphans = new ArrayList<>();
        for (File file : Objects.requireNonNullElse(folder().toFile().listFiles(), new File[0])) {
            Matcher name = NAME.matcher(file.getName());
            Instant written = Instant.ofEpochMilli(file.lastModified());
            if (name.matches() && !ProjectLock.isRunning(Long.parseLong(name.group(1)), written)) {
                orphans.add(new Orphan(file.toPath(), name.group(2), written));
            }
        }
        orphans.sort(Comparator.comparing(Orphan::written).reversed());
        return orphans;
    }

    /** Opens it as unsaved work. Its file is this window's from now on. */
    public void restore(Orphan orphan) {
        ProjectFiles files = new ProjectFiles(session);
        if (files.mayClose()) {
            files.read(orphan.file()).ifPresent(reading -> {
                session.open(reading.project(), Optional.empty());
                session.markUnsaved();
                spare = Optional.of(orphan.file());
                write();
            });
        }
    }

    @Override
    public void modelChanged(ModelChange change) {
        if (!scheduled) {
            scheduled = true;
            Display.getCurrent().timerExec(DELAY_MS, write);
        }
    }

    /** Writes the spare copy now, if there is unsaved work. */
    public void write() {
        scheduled = false;
        if (!session.isDirty()) {
            return;
        }
        String name = ProcessHandle.current().pid() + "-" + new ProjectFiles(session).suggestedName();
        Path file = folder().resolve(name + "." + ProjectFile.EXTENSION);
        try {
            Files.createDirectories(file.getParent());
            new ProjectFile().write(Underlays.withAbsolutePaths(session), session.schema(), file);
            if (!spare.equals(Optional.of(file))) {
                discard();
            }
            spare = Optional.of(file);
        } catch (IOException | Refusal e) {
            ILog.of(Recovery.class).warn("Cannot write " + file, e);
            Parts.say(Messages.of(Recovery.class).text("noSpare", file));
        }
    }

    @Override
    public void statusChanged() {
        if (!session.isDirty()) {
            discard();
        }
    }

    /** The user has saved the work or given it up. */
    public void discard() {
        spare.ifPresent(file -> file.toFile().delete());
        spare = Optional.empty();
    }
}
