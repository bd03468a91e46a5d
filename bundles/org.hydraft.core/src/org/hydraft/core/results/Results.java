package org.hydraft.core.results;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** What solvers gave. A result that no solver gave is empty. */
public interface Results {
    <R extends Record> List<R> results(ResultTable<R> table);

    <T> Optional<T> result(ResultKey<T> key);

    /** The rows of one case. Of a long run, ask for these rather than for the whole table. */
    default <R extends Record> List<R> results(ResultTable<R> table, String caseId) {
        return results(table).stream()
                .filter(row -> table.caseOf(row).equals(caseId))
                .toList();
    }

    /** The rows of one case, by id and in their order. */
    default <R extends Record> Map<String, R> resultsById(ResultTable<R> table, String caseId) {
        Map<String, R> byId = new LinkedHashMap<>();
        results(table, caseId).forEach(row -> byId.put(table.idOf(row), row));
        return byId;
    }
}
