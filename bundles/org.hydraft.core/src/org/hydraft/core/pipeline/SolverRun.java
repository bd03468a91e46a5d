package org.hydraft.core.pipeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.extension.Extensions;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.ResultKey;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.results.Step;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.SettingsSchema;
import org.hydraft.core.schema.Snapshot;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.survey.Survey;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.ProjectPackage;
import org.hydraft.model.project.Settings;

/** The context of one run of one solver. It notes what is read, which is how the pipeline knows what an edit affects. */
final class SolverRun implements SolverContext {
    /** The solver asked for input that has faults. They are reported already. */
    static final class InvalidInput extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    private final Snapshot snapshot;
    private final List<Fault> faults;
    private final Outcome outcome;
    private final Progress progress;
    private final Extensions extensions;

    SolverRun(Snapshot snapshot, List<Fault> faults, Outcome outcome, Progress progress, Extensions extensions) {
        this.snapshot = snapshot;
        this.faults = faults;
        this.outcome = outcome;
        this.progress = progress;
        this.extensions = extensions;
    }

    @Override
    public <T extends Element> List<T> rows(Class<T> type) {
        snapshot.schema().tablesOf(type).forEach(this::noteRead);
        return snapshot.rows(type);
    }

    private void noteRead(TableSchema table) {
        if (!outcome.tablesRead.add(table.name())) {
            return;
        }
        if (faults.stream().anyMatch(fault -> fault.element().table().equals(table.name()))) {
            throw new InvalidInput();
        }
        if (!Projects.rows(snapshot.project(), table.name()).isEmpty()) {
            noteTargets(table.columns());
        }
    }

    /** A solver may follow the references of what it reads. */
    private void noteTargets(List<Column> columns) {
        columns.stream()
                .filter(column -> column.kind() == Column.Kind.REFERENCE)
                .flatMap(column -> snapshot.schema().tablesOf(column.target().getInstanceClass()).stream())
                .forEach(this::noteRead);
    }

    @Override
    public <T extends Settings> T settings(Class<T> type) {
        SettingsSchema group = snapshot.schema().settingsGroup(type);
        if (outcome.settingsRead.add(group)) {
            for (Column setting : group.columns()) {
                if (faults.stream().anyMatch(fault -> fault.element().equals(ElementRef.setting(setting.key())))) {
                    throw new InvalidInput();
                }
            }
            noteTargets(group.columns());
        }
        return snapshot.settings(type);
    }

    @Override
    public <R extends Record> List<R> catalogue(Catalogue<R> catalogue) {
        List<R> rows = snapshot.catalogue(catalogue);
        outcome.cataloguesRead.put(catalogue, rows);
        return rows;
    }

    @Override
    public Survey survey() {
        noteRead(TableSchema.of(ProjectPackage.Literals.TERRAIN_POINT));
        return snapshot.survey();
    }

    @Override
    public <R extends Record> List<R> results(ResultTable<R> table) {
        require(outcome.solver.mayRead(table.name()), "needs", table.name());
        return Outcome.rows(outcome.upstream, table);
    }

    @Override
    public List<Map<String, Object>> resultsNamed(String name) {
        require(outcome.solver.mayRead(name), "needs", name);
        return outcome.upstream.stream()
                .flatMap(other -> other.tables.entrySet().stream())
                .filter(table -> table.getKey().name().equals(name))
                .flatMap(table -> table.getValue().asList(Record.class).stream().map(row -> cells(table.getKey(), row)))
                .toList();
    }

    private static Map<String, Object> cells(ResultTable<?> table, Record row) {
        Map<String, Object> cells = new HashMap<>();
        for (RecordColumn column : table.columns()) {
            Object value = column.value(row);
            if (value != null) {
                cells.put(column.name(), value);
            }
        }
        return cells;
    }

    @Override
    public <T> Optional<T> result(ResultKey<T> key) {
        require(outcome.solver.mayRead(key.name()), "needs", key.name());
        return Outcome.object(outcome.upstream, key);
    }

    @Override
    public <R extends Record> void add(ResultTable<R> table, List<R> rows) {
        require(outcome.solver.gives().contains(table.name()), "gives", table.name());
        for (RecordColumn column : table.columns()) {
            if (column.isNumber()) {
                for (R row : rows) {
                    if (column.value(row) instanceof Double number && !Double.isFinite(number)) {
                        throw new ArithmeticException(column.name() + " of " + table.idOf(row) + " is " + number);
                    }
                }
            }
        }
        outcome.tables.computeIfAbsent(table, RowStore::new).add(rows);
    }

    private static void requireFinite(@Nullable Object value, Supplier<String> name) {
        if (value instanceof Double number && !Double.isFinite(number)) {
            throw new ArithmeticException(name.get() + " is " + number);
        }
    }

    @Override
    public <T> void give(ResultKey<T> key, T value) {
        require(outcome.solver.gives().contains(key.name()), "gives", key.name());
        outcome.objects.put(key.name(), value);
    }

    private static void require(boolean declared, String relation, String result) {
        if (!declared) {
            throw new IllegalStateException("its extension lacks <" + relation + " result=\"" + result + "\"/>");
        }
    }

    @Override
    public void report(Finding finding) {
        requireFinite(finding.value(), finding::rule);
        requireFinite(finding.limit(), finding::rule);
        outcome.findings.add(finding);
    }

    @Override
    public Step record(Step step) {
        outcome.steps.add(step);
        return step;
    }

    @Override
    public void explain(Function<ElementRef, List<Step>> stepsOf) {
        outcome.explainers.add(stepsOf);
    }

    @Override
    public void choose(Choice choice) {
        outcome.choices.add(choice);
    }

    @Override
    public void summarise(Text line) {
        outcome.summary.add(line);
    }

    @Override
    public Progress progress() {
        return progress;
    }

    @Override
    public Extensions extensions() {
        return extensions;
    }
}
