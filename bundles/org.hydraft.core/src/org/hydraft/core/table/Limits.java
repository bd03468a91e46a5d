package org.hydraft.core.table;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.function.IntConsumer;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.text.Messages;

/** How large an input may be, and the count of what one project has used. Past a limit, a reader refuses at once. */
public final class Limits {
    /** In all the tables of a project. */
    public static final int MOST_ROWS = 1_000_000;

    public static final int MOST_CELLS = 20_000_000;
    public static final int MOST_COLUMNS = 1000;
    public static final int LONGEST_CELL = 1_000_000;
    public static final int LARGEST_FILE_MB = 256;

    private static final Messages TEXTS = Messages.of(Limits.class);
    /** Titles and headers are lines, but no rows. */
    private static final int SPARE_LINES = 1000;
    /** A smaller file is simply read. */
    private static final int SCANNED_FROM_BYTES = 1 << 20;

    private long rows;
    private long cells;

    /** The content of a file, unless it is too large, or is a device or a pipe, which may never end. */
    public static byte[] bytesOf(Path file) throws IOException {
        sizeOf(file);
        return Files.readAllBytes(file);
    }

    /** @throws Refusal if the file is too large, or is no ordinary file */
    public static long sizeOf(Path file) throws IOException {
        BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
        if (!attributes.isRegularFile()) {
            throw refusal(file, 0, "notAFile", 0);
        }
        if (attributes.size() > (long) LARGEST_FILE_MB << 20) {
            throw refusal(file, 0, "limit.bytes", LARGEST_FILE_MB);
        }
        return attributes.size();
    }

    /** Counts the lines of a text table without holding them, so that a huge one costs no memory. */
    public void scanLines(Path file) throws IOException {
        scan(file, new IntConsumer() {
            private int lineCells = 1;
            private boolean filled;

            @Override
            public void accept(int letter) {
                if (letter == '\n' || letter == '\r') {
                    add(file, 0, filled ? 1 : 0, filled ? lineCells : 0, SPARE_LINES);
                    lineCells = 1;
                    filled = false;
                } else if (",;\t".indexOf(letter) >= 0) {
                    lineCells++;
                } else {
                    filled |= letter != ' ' && letter != '"';
                }
            }
        });
    }

    /** The same for the {@code row} elements of XML. */
    public void scanRowTags(Path file) throws IOException {
        int[] previous = {0};
        scan(file, letter -> {
            if (previous[0] == '<' && letter == 'r') {
                add(file, 0, 1, 0, 0);
            }
            previous[0] = letter;
        });
    }

    private static void scan(Path file, IntConsumer letters) throws IOException {
        if (sizeOf(file) < SCANNED_FROM_BYTES) {
            return;
        }
        byte[] buffer = new byte[1 << 16];
        try (InputStream in = Files.newInputStream(file)) {
            for (int count = in.read(buffer); count > 0; count = in.read(buffer)) {
                for (int i = 0; i < count; i++) {
                    // Without its zeros, UTF-16 scans as the other encodings do.
                    if (buffer[i] != 0) {
                        letters.accept(buffer[i]);
                    }
                }
            }
        }
    }

    /** Counts a row as it is read. */
    public void count(String file, TextTable.Row row) {
        checkColumns(file, row.number(), row.cells().size());
        for (String cell : row.cells()) {
            checkCell(file, row.number(), cell.length());
        }
        add(file, row.number(), 1, row.cells().size(), SPARE_LINES);
    }

    /** Counts what is about to be read or written. */
    public void count(Object file, long moreRows, long moreCells) {
        add(file, 0, moreRows, moreCells, 0);
    }

    public static void checkColumns(String file, int row, int columns) {
        if (columns > MOST_COLUMNS) {
            throw refusal(file, row, "limit.columns", MOST_COLUMNS);
        }
    }

    public static void checkCell(String file, int row, int length) {
        if (length > LONGEST_CELL) {
            throw refusal(file, row, "limit.cell", LONGEST_CELL);
        }
    }

    private void add(Object file, int row, long moreRows, long moreCells, int spareRows) {
        rows += moreRows;
        cells += moreCells;
        if (rows > MOST_ROWS + spareRows) {
            throw refusal(file, row, "limit.rows", MOST_ROWS);
        }
        if (cells > MOST_CELLS) {
            throw refusal(file, row, "limit.cells", MOST_CELLS);
        }
    }

    /** Reads a file, and refuses one that is within the limits but too large for this computer's memory. */
    public static <T> T reading(Path file, Source<T> source) {
        try {
            return source.read();
        } catch (IOException e) {
            throw Refusal.cannotRead(file, e);
        } catch (OutOfMemoryError e) {
            throw refusal(file, 0, "limit.memory", Runtime.getRuntime().maxMemory() >> 20);
        }
    }

    /** Reads a whole file. */
    @FunctionalInterface
    public interface Source<T> {
        T read() throws IOException;
    }

    private static Refusal refusal(Object file, int row, String key, long limit) {
        return Refusal.badInput(Fault.inFile(file, row, TEXTS.text(key, limit)));
    }
}
