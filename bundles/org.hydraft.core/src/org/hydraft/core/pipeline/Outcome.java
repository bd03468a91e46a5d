package org.hydraft.core.pipeline;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.ResultKey;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.results.Step;
import org.hydraft.core.schema.SettingsSchema;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;

/** What one solver read and gave. It is filled while the solver runs, and only read afterwards. */
final class Outcome {
    final SolverEntry solver;
    /** The outcomes that it could read. */
    final List<Outcome> upstream;

    final Set<String> tablesRead = new HashSet<>();
    final Set<SettingsSchema> settingsRead = new HashSet<>();
    final Map<Catalogue<?>, List<?>> cataloguesRead = new HashMap<>();

    final Map<ResultTable<?>, RowStore> tables = new LinkedHashMap<>();
    final Map<String, Object> objects = new HashMap<>();
    final List<Finding> findings = new ArrayList<>();
    final List<Step> steps = new ArrayList<>();
    final List<Function<ElementRef, List<Step>>> explainers = new ArrayList<>();
    final List<Choice> choices = new ArrayList<>();
    final List<Text> summary = new ArrayList<>();

    boolean failed;
    Optional<Refusal> refusal = Optional.empty();

    Outcome(SolverEntry solver, List<Outcome> upstream) {
        this.solver = solver;
        this.upstream = upstream;
    }

    /** Texts are put into words only when they are shown. One that throws should do so while its solver is to blame. */
    void tryTexts() {
        for (Language language : Language.values()) {
            findings.forEach(finding ->
                    Text.join("", List.of(finding.message(), finding.clause())).in(language));
            steps.forEach(step -> step.describe().in(language));
            summary.forEach(line -> line.in(language));
        }
    }

    /** Nothing that a solver wrote before it failed is kept. */
    static Outcome failed(SolverEntry solver, List<Finding> findings) {
        Outcome outcome = new Outcome(solver, List.of());
        outcome.failed = true;
        outcome.findings.addAll(findings);
        return outcome;
    }

    static Outcome refused(SolverEntry solver, Refusal refusal) {
        Outcome outcome = failed(solver, List.of());
        outcome.refusal = Optional.of(refusal);
        return outcome;
    }

    static <R extends Record> List<R> rows(List<Outcome> outcomes, ResultTable<R> table) {
        List<RowStore> stores = stores(outcomes, table).toList();
        return stores.size() == 1
                ? stores.get(0).asList(table.rowType())
                : stores.stream()
                        .flatMap(store -> store.asList(table.rowType()).stream())
                        .toList();
    }

    static Stream<RowStore> stores(List<Outcome> outcomes, ResultTable<?> table) {
        return outcomes.stream()
                .filter(outcome -> outcome.tables.containsKey(table))
                .map(outcome -> outcome.tables.get(table));
    }

    /** Where several solvers give it, that of the last. */
    static <T> Optional<T> object(List<Outcome> outcomes, ResultKey<T> key) {
        return outcomes.stream()
                .flatMap(outcome -> Stream.ofNullable(outcome.objects.get(key.name())))
                .reduce((earlier, later) -> later)
                .map(key.type()::cast);
    }
}
