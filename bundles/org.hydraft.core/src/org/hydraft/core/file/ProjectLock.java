package org.hydraft.core.file;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.time.ZoneId;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Objects;
import java.util.Optional;

/**
 * Tells others that a project is open, by a small file beside it. That works on any shared or synchronised folder.
 * The lock of a process that died on this computer counts for nothing.
 */
public final class ProjectLock {
    /** Who has a project open, and since when. */
    public record Holder(String user, String computer, long processId, Instant since) {
        /** Such as {@code olena (OFFICE-3), 2026-03-02 09:15}. */
        public String describe() {
            return user + " (" + computer + "), "
                    + DateTimeFormatter.ofPattern("yyyy-MM-dd HH:mm").format(since.atZone(ZoneId.systemDefault()));
        }

        private boolean isHere() {
            return computer.equals(computerName()) && user.equals(System.getProperty("user.name"));
        }

        private boolean isThisProcess() {
            return isHere() && processId == ProcessHandle.current().pid();
        }
    }

    private static final int LONGEST_BYTES = 1000;
    /** The system tells the start of a process only roughly. */
    private static final Duration START_ERROR = Duration.ofSeconds(2);

    private ProjectLock() {}

    private static Path lockOf(Path project) throws IOException {
        Path real = Files.exists(project) ? project.toRealPath() : project;
        return real.resolveSibling("." + real.getFileName() + ".lock");
    }

    /** Whoever else has it open. */
    public static Optional<Holder> otherHolder(Path project) {
        return holder(project)
                .filter(holder -> !holder.isThisProcess())
                .filter(holder -> !holder.isHere() || isRunning(holder.processId(), holder.since()));
    }

    /** Whether the process that had that id at that time still runs. After a restart, another may have the id. */
    public static boolean isRunning(long processId, Instant then) {
        return ProcessHandle.of(processId)
                .flatMap(process -> process.info().startInstant())
                .filter(started -> started.isBefore(then.plus(START_ERROR)))
                .isPresent();
    }

    private static Optional<Holder> holder(Path project) {
        try {
            Path lock = lockOf(project);
            if (!Files.isRegularFile(lock) || Files.size(lock) > LONGEST_BYTES) {
                return Optional.empty();
            }
            List<String> lines = Files.readAllLines(lock);
            return Optional.of(new Holder(
                    lines.get(0),
                    lines.get(1),
                    Long.parseLong(lines.get(2)),
                    Instant.ofEpochMilli(Long.parseLong(lines.get(3)))));
        } catch (IOException | IndexOutOfBoundsException | NumberFormatException noLock) {
            return Optional.empty();
        }
    }

    /** Takes the lock, whoever has it. False in a folder that cannot be written, where nothing can be saved either. */
    public static boolean take(Path project) {
        String text = String.join(
                "\n",
                System.getProperty("user.name"),
                computerName(),
                Long.toString(ProcessHandle.current().pid()),
                Long.toString(System.currentTimeMillis()));
        try {
            Path lock = lockOf(project);
            Files.deleteIfExists(lock);
            Files.writeString(lock, text + "\n", StandardOpenOption.CREATE_NEW);
            return true;
        } catch (IOException readOnly) {
            return false;
        }
    }

    /** Removes the lock if this process has it, and tells whether it did. */
    public static boolean release(Path project) {
        try {
            return holder(project).filter(Holder::isThisProcess).isPresent() && Files.deleteIfExists(lockOf(project));
        } catch (IOException gone) {
            return false;
        }
    }

    /** Not from {@code InetAddress}, which would ask the network. */
    private static String computerName() {
        try {
            return Files.readString(Path.of("/proc/sys/kernel/hostname")).strip();
        } catch (IOException notLinux) {
            return Objects.requireNonNullElse(System.getenv("COMPUTERNAME"), System.getProperty("os.name"));
        }
    }
}
