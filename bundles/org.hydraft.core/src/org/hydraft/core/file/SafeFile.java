package org.hydraft.core.file;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.UUID;

/** Writes a file beside the old one and renames it over that, so that one of the two is always whole. */
public final class SafeFile {
    /** Writes the whole content. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** What the name of a backup adds to that of its file. */
    public static final String BACKUP = ".bak";

    /** A draft that has not been touched for so long is that of a program that was killed. */
    private static final Duration ABANDONED_AFTER = Duration.ofHours(1);

    private SafeFile() {}

    public static void write(Path file, Content content) throws IOException {
        boolean exists = Files.exists(file);
        // Through a link, the file that it points to is replaced.
        Path target = exists ? file.toRealPath() : file.toAbsolutePath();
        if (exists && !Files.isWritable(target)) {
            throw new AccessDeniedException(file.toString());
        }
        if (!Files.isDirectory(target.getParent())) {
            Files.createDirectories(target.getParent());
        }
        Path draft = target.resolveSibling(".hydraft-" + UUID.randomUUID() + ".tmp");
        try {
            try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(draft))) {
                content.writeTo(out);
            }
            try (FileChannel channel = FileChannel.open(draft, StandardOpenOption.WRITE)) {
                channel.force(true);
            }
            if (exists && target.getFileSystem().supportedFileAttributeViews().contains("posix")) {
                Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(target));
            }
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(draft);
        }
        tidy(target.getParent());
    }

    /** Copies a file to its backup, which is then the older backup or the whole file, whatever happens. */
    static void backUp(Path file) throws IOException {
        Path backup = backupOf(file);
        if (Files.isSymbolicLink(backup)) {
            Files.delete(backup);
        }
        write(backup, out -> Files.copy(file, out));
        if (file.getFileSystem().supportedFileAttributeViews().contains("posix")) {
            Files.setPosixFilePermissions(backup, Files.getPosixFilePermissions(file));
        }
    }

    static Path backupOf(Path file) {
        return file.resolveSibling(file.getFileName() + BACKUP);
    }

    /** Removes abandoned drafts, and makes the rename outlast a power cut. The file is saved even if this fails. */
    private static boolean tidy(Path folder) {
        try (DirectoryStream<Path> drafts = Files.newDirectoryStream(folder, ".hydraft-*.tmp")) {
            for (Path draft : drafts) {
                if (Files.getLastModifiedTime(draft)
                        .toInstant()
                        .plus(ABANDONED_AFTER)
                        .isBefore(Instant.now())) {
                    Files.delete(draft);
                }
            }
            try (FileChannel channel = FileChannel.open(folder, StandardOpenOption.READ)) {
                channel.force(true);
            }
            return true;
        } catch (IOException | DirectoryIteratorException notOnThisSystem) {
            return false;
        }
    }
}
