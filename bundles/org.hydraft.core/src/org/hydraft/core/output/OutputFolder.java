package org.hydraft.core.output;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.file.OpenElsewhere;
import org.hydraft.core.text.Messages;

/**
 * A folder that is written all or nothing. Files are staged, and take their places on {@link #commit()}. A ledger in the
 * folder lists the files that Hydraft wrote: only those are ever replaced or removed.
 */
public final class OutputFolder implements AutoCloseable {
    private static final Messages TEXTS = Messages.of(OutputFolder.class);
    private static final Pattern UNSAFE = Pattern.compile("[^\\p{L}\\p{N}_.+-]+|^\\.+|\\.+$");
    private static final int LONGEST_NAME = 60;
    private static final String STAGE = ".hydraft-stage";
    /** Names that Windows takes for devices. */
    private static final Pattern DEVICE = Pattern.compile("(?i)(con|prn|aux|nul|com\\d|lpt\\d)(\\..*)?");

    private final Path target;
    private final Path ledger;
    private final Path stage;
    /** The outermost folder that had to be made for the target. */
    private final Optional<Path> made;

    private final SortedSet<String> written = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);

    private OutputFolder(Path target, String ledgerName) throws IOException {
        this.target = target;
        this.ledger = target.resolve(ledgerName);
        this.made = Stream.iterate(target, path -> path != null && !Files.exists(path), Path::getParent)
                .reduce((inner, outer) -> outer);
        this.stage =
                Files.createTempDirectory(Files.isDirectory(target) ? target : Files.createDirectories(target), STAGE);
    }

    /** @param ledgerName differs for each kind of output, so that one kind never removes the files of another */
    public static OutputFolder open(Path target, String ledgerName) throws IOException {
        return new OutputFolder(target.toAbsolutePath().normalize(), ledgerName);
    }

    /** A user's text as part of a file name on any system. Different texts may give the same name. */
    public static String safeName(String text) {
        String name = UNSAFE.matcher(text).replaceAll("_");
        return (DEVICE.matcher(name).matches() ? "_" + name : name)
                .codePoints()
                .limit(LONGEST_NAME)
                .mapToObj(Character::toString)
                .collect(Collectors.joining());
    }

    /** @param name relative, with {@code /} between folders */
    public synchronized OutputStream create(String name) throws IOException {
        if (!isInside(name) || !written.add(name)) {
            throw new IllegalArgumentException(name + " is written twice, or lies outside the folder");
        }
        Path file = stage.resolve("new").resolve(name);
        Files.createDirectories(file.getParent());
        return new BufferedOutputStream(Files.newOutputStream(file));
    }

    private boolean isInside(String name) {
        return isInside(target, name);
    }

    private static boolean isInside(Path target, String name) {
        try {
            Path file = target.resolve(name).normalize();
            return file.startsWith(target) && !file.equals(target);
        } catch (InvalidPathException e) {
            return false;
        }
    }

    /** The files of the last commit to this folder. */
    public List<String> earlierFiles() throws IOException {
        return Files.exists(ledger)
                ? Files.readAllLines(ledger).stream().filter(this::isInside).toList()
                : List.of();
    }

    /** Puts the staged files in place of those of the last commit, and returns their names. */
    public synchronized List<String> commit() throws IOException {
        List<String> earlier = earlierFiles();
        Refusal.ifAny(written.stream()
                .filter(name -> Files.exists(target.resolve(name), LinkOption.NOFOLLOW_LINKS))
                .filter(name -> !earlier.contains(name) || Files.isDirectory(target.resolve(name)))
                .map(name -> Fault.inFile(target.resolve(name), 0, TEXTS.text("notOurs")))
                .toList());
        Refusal.ifAny(earlier.stream()
                .flatMap(name -> OpenElsewhere.faultOf(target.resolve(name)).stream())
                .toList());
        List<Path> interrupted = promises(target, ledger.getFileName().toString());
        Files.write(stage.resolve("promise"), written);
        Files.move(stage.resolve("promise"), promise(), StandardCopyOption.ATOMIC_MOVE);
        Files.write(stage.resolve("ledger"), written);
        List<Path[]> moves = new ArrayList<>();
        earlier.stream()
                .distinct()
                .filter(name -> Files.isRegularFile(target.resolve(name)))
                .forEach(name -> moves.add(new Path[] {target.resolve(name), stage.resolve("old" + moves.size())}));
        if (Files.exists(ledger)) {
            moves.add(new Path[] {ledger, stage.resolve("old-ledger")});
        }
        // The ledger goes first: if the program is killed here, the next run still knows the files as its own.
        moves.add(new Path[] {stage.resolve("ledger"), ledger});
        written.forEach(name -> moves.add(new Path[] {stage.resolve("new").resolve(name), target.resolve(name)}));
        moveAll(moves);
        for (Path older : interrupted) {
            Files.deleteIfExists(older);
            removeTree(older.getParent());
        }
        earlier.forEach(name -> removeEmptyFolders(target.resolve(name).getParent(), target));
        return List.copyOf(written);
    }

    /** While this list lies in the stage, each of its files is whole, in the stage or in its place. */
    private Path promise() {
        return stage.resolve(ledger.getFileName());
    }

    /** The latest last. */
    private static List<Path> promises(Path target, String ledgerName) throws IOException {
        try (Stream<Path> entries = Files.list(target)) {
            return entries.filter(entry -> entry.getFileName().toString().startsWith(STAGE))
                    .map(entry -> entry.resolve(ledgerName))
                    .filter(Files::isRegularFile)
                    .sorted(Comparator.comparingLong(promise -> promise.toFile().lastModified()))
                    .toList();
        }
    }

    /** Where the files of a commit lie, if the program was killed amid it; else none. */
    public static List<Path> interruptedCommit(Path target, String ledgerName) throws IOException {
        List<Path> promises = promises(target, ledgerName);
        if (promises.isEmpty()) {
            return List.of();
        }
        Path promise = promises.get(promises.size() - 1);
        Path staged = promise.resolveSibling("new");
        return Files.readAllLines(promise).stream()
                .filter(name -> isInside(target.toAbsolutePath().normalize(), name))
                .map(name -> Files.exists(staged.resolve(name)) ? staged.resolve(name) : target.resolve(name))
                .toList();
    }

    private void moveAll(List<Path[]> moves) throws IOException {
        int done = 0;
        try {
            for (Path[] move : moves) {
                Files.createDirectories(move[1].getParent());
                Files.move(move[0], move[1]);
                done++;
            }
        } catch (IOException e) {
            for (int i = done - 1; i >= 0; i--) {
                Files.createDirectories(moves.get(i)[0].getParent());
                Files.move(moves.get(i)[1], moves.get(i)[0]);
                removeEmptyFolders(moves.get(i)[1].getParent(), target);
            }
            if (e instanceof FileSystemException && !moves.get(done)[0].startsWith(stage)) {
                throw Refusal.badInput(Fault.inFile(moves.get(done)[0], 0, TEXTS.text("inUse")));
            }
            throw e;
        }
    }

    private static void removeEmptyFolders(Path innermost, Path kept) {
        Path folder = innermost;
        // Deleting fails on a folder that is not empty, which ends the climb.
        while (!folder.equals(kept)
                && Files.isDirectory(folder, LinkOption.NOFOLLOW_LINKS)
                && folder.toFile().delete()) {
            folder = folder.getParent();
        }
    }

    @Override
    public void close() throws IOException {
        Files.deleteIfExists(promise());
        removeTree(stage);
        made.ifPresent(outermost -> removeEmptyFolders(target, outermost.getParent()));
    }

    private static void removeTree(Path folder) throws IOException {
        try (Stream<Path> staged = Files.walk(folder)) {
            for (Path path : staged.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(path);
            }
        }
    }
}
