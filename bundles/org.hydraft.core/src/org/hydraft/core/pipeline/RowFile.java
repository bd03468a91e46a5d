package org.hydraft.core.pipeline;

import java.io.File;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.lang.ref.Cleaner;
import java.lang.reflect.Constructor;
import java.lang.reflect.RecordComponent;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.table.RecordColumn;

/** Rows of one table in a temporary file, eight bytes to a cell. The file is made on demand, and goes when this object does. */
final class RowFile {
    private static final Cleaner CLEANER = Cleaner.create();
    private static final long EMPTY = Double.doubleToLongBits(Double.NaN);

    private final ResultTable<?> table;
    private final RecordColumn[] columns;
    private final boolean[] isFigure;

    /** The cells that are not figures, such as ids. They repeat from case to case. */
    private final List<@Nullable Object> words = new ArrayList<>();

    private final Map<@Nullable Object, Integer> numberOfWord = new HashMap<>();
    private @Nullable RandomAccessFile file;
    private boolean isUnavailable;
    private long length;

    RowFile(ResultTable<?> table) {
        this.table = table;
        columns = table.columns().toArray(RecordColumn[]::new);
        isFigure = new boolean[columns.length];
        for (int column = 0; column < columns.length; column++) {
            isFigure[column] = columns[column].type() == double.class || columns[column].type() == Double.class;
        }
    }

    /** False where no temporary file can be made; the rows must then stay in memory. */
    boolean canHold() {
        if (file == null && !isUnavailable) {
            try {
                File path = Files.createTempFile("hydraft-results", ".tmp").toFile();
                RandomAccessFile opened = new RandomAccessFile(path, "rw");
                // Where an open file can be deleted, nothing is left behind even if the program is killed.
                if (!path.delete()) {
                    path.deleteOnExit();
                }
                CLEANER.register(this, () -> discard(opened, path));
                file = opened;
            } catch (IOException e) {
                isUnavailable = true;
            }
        }
        return !isUnavailable;
    }

    private static void discard(RandomAccessFile opened, File path) {
        try {
            opened.close();
            Files.deleteIfExists(path.toPath());
        } catch (IOException e) {
            path.deleteOnExit();
        }
    }

    /** Returns where they start. */
    synchronized long append(List<? extends Record> rows) {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * columns.length * rows.size());
        for (Record row : rows) {
            for (int column = 0; column < columns.length; column++) {
                Object value = columns[column].value(row);
                if (isFigure[column]) {
                    bytes.putLong(value instanceof Double figure ? Double.doubleToRawLongBits(figure) : EMPTY);
                } else {
                    bytes.putLong(numberOf(value));
                }
            }
        }
        try {
            RandomAccessFile open = Objects.requireNonNull(file);
            open.seek(length);
            open.write(bytes.array());
        } catch (IOException e) {
            throw Refusal.cannotWrite(Path.of(System.getProperty("java.io.tmpdir")), e);
        }
        length += bytes.capacity();
        return length - bytes.capacity();
    }

    private int numberOf(@Nullable Object word) {
        int number = numberOfWord.getOrDefault(word, -1);
        if (number >= 0) {
            return number;
        }
        numberOfWord.put(word, words.size());
        words.add(word);
        return words.size() - 1;
    }

    synchronized List<Record> read(long start, int skipped, int count) {
        ByteBuffer bytes = ByteBuffer.allocate(Long.BYTES * columns.length * count);
        try {
            RandomAccessFile open = Objects.requireNonNull(file);
            open.seek(start + (long) Long.BYTES * columns.length * skipped);
            open.readFully(bytes.array());
            Constructor<? extends Record> maker = table.rowType()
                    .getDeclaredConstructor(Arrays.stream(table.rowType().getRecordComponents())
                            .map(RecordComponent::getType)
                            .toArray(Class<?>[]::new));
            maker.setAccessible(true);
            List<Record> rows = new ArrayList<>(count);
            @Nullable Object[] cells = new @Nullable Object[columns.length];
            for (int row = 0; row < count; row++) {
                for (int column = 0; column < columns.length; column++) {
                    cells[column] = cellOf(column, bytes.getLong());
                }
                rows.add(maker.newInstance(cells));
            }
            return rows;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException(e);
        }
    }

    private @Nullable Object cellOf(int column, long bits) {
        if (!isFigure[column]) {
            return words.get((int) bits);
        }
        return bits == EMPTY ? null : Double.valueOf(Double.longBitsToDouble(bits));
    }
}
