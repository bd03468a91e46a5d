package org.hydraft.core.pipeline;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.table.RecordColumn;

/**
 * The rows that one solver gave to one table. Past a limit they go to a {@link RowFile} as they come, so a long run
 * needs little memory. It is filled by one thread, and then read by any.
 */
final class RowStore {
    private static final int MOST_IN_MEMORY = 100_000;

    /** What one call added: either the rows, or where they lie in the file. */
    private record Block(int first, int count, Set<String> cases, List<Record> rows, long at) {}

    private record Loaded(Block block, List<Record> rows) {}

    private final ResultTable<?> table;
    private final Optional<RecordColumn> caseColumn;
    private final List<Block> blocks = new ArrayList<>();
    private final RowFile file;
    private int size;
    private volatile Loaded last = new Loaded(new Block(0, 0, Set.of(), List.of(), -1), List.of());

    RowStore(ResultTable<?> table) {
        this.table = table;
        caseColumn = table.column("case");
        file = new RowFile(table);
    }

    void add(List<? extends Record> rows) {
        if (rows.isEmpty()) {
            return;
        }
        Set<String> cases = new LinkedHashSet<>();
        rows.forEach(row -> cases.add(caseOf(row)));
        boolean spills = size > 0 && size + rows.size() > MOST_IN_MEMORY && file.canHold();
        blocks.add(new Block(
                size, rows.size(), cases, spills ? List.of() : List.copyOf(rows), spills ? file.append(rows) : -1));
        size = Math.addExact(size, rows.size());
    }

    private String caseOf(Record row) {
        return caseColumn.isEmpty() ? "" : Objects.toString(caseColumn.get().value(row), "");
    }

    private List<Record> rowsOf(Block block) {
        return block.at < 0 ? block.rows : file.read(block.at, 0, block.count);
    }

    Stream<String> cases() {
        return blocks.stream().flatMap(block -> block.cases.stream());
    }

    Stream<Record> inCase(String caseId) {
        return blocks.stream().filter(block -> block.cases.contains(caseId)).flatMap(block -> rowsOf(block).stream()
                .filter(row -> block.cases.size() == 1 || caseOf(row).equals(caseId)));
    }

    /** The cases of a long run list their elements alike, so the place of the last row is tried first. */
    List<Record> about(String id) {
        List<Record> found = new ArrayList<>();
        int place = 0;
        for (Block block : blocks) {
            List<Record> tried = block.at >= 0 && place < block.count && block.cases.size() == 1
                    ? file.read(block.at, place, 1)
                    : List.of();
            if (!tried.isEmpty() && table.idOf(tried.get(0)).equals(id)) {
                found.addAll(tried);
                continue;
            }
            List<Record> rows = rowsOf(block);
            for (int row = 0; row < rows.size(); row++) {
                if (table.idOf(rows.get(row)).equals(id)) {
                    found.add(rows.get(row));
                    place = row;
                }
            }
        }
        return found;
    }

    /** A view, which reads the file a block at a time. */
    <R> List<R> asList(Class<R> type) {
        return new AbstractList<>() {
            @Override
            public R get(int index) {
                return type.cast(row(Objects.checkIndex(index, size)));
            }

            @Override
            public int size() {
                return size;
            }
        };
    }

    private Record row(int index) {
        Loaded loaded = last;
        if (index < loaded.block.first || index >= loaded.block.first + loaded.block.count) {
            Block wanted = new Block(index, 0, Set.of(), List.of(), -1);
            int at = Collections.binarySearch(blocks, wanted, Comparator.comparingInt(Block::first));
            Block block = blocks.get(at >= 0 ? at : -at - 2);
            loaded = new Loaded(block, rowsOf(block));
            last = loaded;
        }
        return loaded.rows.get(index - loaded.block.first);
    }
}
