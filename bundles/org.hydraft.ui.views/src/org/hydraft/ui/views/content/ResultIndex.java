package org.hydraft.ui.views.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.table.RecordColumn;

/** The rows of a result table by case and id. */
final class ResultIndex {

    /** @param repeat counts the earlier rows of the same id and case */
    record RowKey(String id, int repeat) {}

    private final ResultTable<?> table;
    private final List<? extends Record> rows;
    private final Map<String, Map<RowKey, Record>> byCase = new LinkedHashMap<>();
    private final List<RowKey> keys = new ArrayList<>();

    ResultIndex(ResultTable<?> table, List<? extends Record> rows) {
        this.table = table;
        this.rows = rows;
        Optional<RecordColumn> caseColumn = table.column("case");
        Map<List<String>, Integer> repeats = new HashMap<>();
        for (Record row : rows) {
            String caseId = caseColumn
                    .map(column -> Objects.toString(column.value(row), ""))
                    .orElse("");
            Map<RowKey, Record> ofCase = byCase.computeIfAbsent(caseId, key -> new HashMap<>());
            RowKey key = new RowKey(table.idOf(row), 0);
            if (ofCase.containsKey(key)) {
                key = new RowKey(key.id(), repeats.merge(List.of(caseId, key.id()), 1, Integer::sum));
            }
            ofCase.put(key, row);
            keys.add(key);
        }
    }

    ResultTable<?> table() {
        return table;
    }

    List<? extends Record> rows() {
        return rows;
    }

    /** The key of each row, in their order. */
    List<RowKey> keys() {
        return keys;
    }

    /** A table without cases has one, whose id is empty. */
    List<String> cases() {
        return List.copyOf(byCase.keySet());
    }

    /** The rows to show beside an input: those of that case, and those that hold in every case. */
    List<String> casesFor(String caseId) {
        return cases().stream()
                .filter(each -> each.isEmpty() || each.equals(caseId))
                .toList();
    }

    /** The columns other than the id and the case. */
    List<RecordColumn> valueColumns() {
        return table.columns().stream()
                .skip(1)
                .filter(column -> !column.name().equals("case"))
                .toList();
    }

    boolean hasOneRowPerElement() {
        return keys.stream().allMatch(key -> key.repeat() == 0);
    }

    Optional<Record> row(String caseId, RowKey key) {
        return Optional.ofNullable(byCase.getOrDefault(caseId, Map.of()).get(key));
    }
}
