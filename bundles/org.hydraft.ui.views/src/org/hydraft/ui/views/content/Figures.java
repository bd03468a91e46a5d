package org.hydraft.ui.views.content;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.schema.Column;
import org.hydraft.core.text.Text;

/** The latest calculation, indexed for look-up by cell. It outlives the edits that make it stale. */
public final class Figures {
    /** Of a longer table, as that of a run over time, only the chosen case is shown. */
    private static final int MOST_ROWS = 100_000;

    private final Optional<Calculation> calculation;
    private final String caseId;
    private final Map<ResultTable<?>, ResultIndex> indexes = new HashMap<>();
    private final Map<List<Object>, Text> faults = new HashMap<>();
    private final List<Fault> allFaults;

    public Figures(Optional<Calculation> calculation) {
        this(calculation, "");
    }

    public Figures(Optional<Calculation> calculation, String caseId) {
        this.caseId = caseId;
        this.calculation = calculation;
        this.allFaults =
                calculation.flatMap(Calculation::refusal).map(Refusal::faults).orElse(List.of());
        allFaults.forEach(fault -> faults.putIfAbsent(List.of(fault.element(), fault.column()), fault.message()));
    }

    public Optional<Calculation> calculation() {
        return calculation;
    }

    public List<ResultTable<?>> tables() {
        return calculation.map(Calculation::resultTables).orElse(List.of());
    }

    public Optional<ResultTable<?>> table(String name) {
        return tables().stream().filter(table -> table.name().equals(name)).findFirst();
    }

    /** The tables that have one row in each case for an element of that input table. */
    List<ResultIndex> about(String inputTable) {
        return tables().stream()
                .filter(table -> table.isAbout(inputTable))
                .map(this::index)
                .filter(ResultIndex::hasOneRowPerElement)
                .toList();
    }

    /** Whether a result table has cases, or an input table has such results. */
    public boolean hasCases(String name) {
        return tables().stream()
                .anyMatch(table -> (table.name().equals(name) || table.isAbout(name))
                        && table.column("case").isPresent());
    }

    ResultIndex index(ResultTable<?> table) {
        return indexes.computeIfAbsent(table, key -> new ResultIndex(table, rowsOf(table)));
    }

    private List<? extends Record> rowsOf(ResultTable<?> table) {
        if (calculation.isEmpty()) {
            return List.of();
        }
        return isLong(table)
                ? calculation.get().results(table, caseId)
                : calculation.get().results(table);
    }

    private boolean isLong(ResultTable<?> table) {
        return table.column("case").isPresent()
                && calculation.orElseThrow().results(table).size() > MOST_ROWS;
    }

    /** Whether they still serve when that case is chosen. */
    public boolean serve(String chosenCase) {
        return caseId.equals(chosenCase) || tables().stream().noneMatch(this::isLong);
    }

    List<Fault> faults() {
        return allFaults;
    }

    Optional<Text> fault(ElementRef element, String column) {
        return Optional.ofNullable(faults.get(List.of(element, column)));
    }

    Optional<String> chosen(ElementRef element, Column column) {
        return calculation.flatMap(found -> found.chosen(element, column));
    }
}
