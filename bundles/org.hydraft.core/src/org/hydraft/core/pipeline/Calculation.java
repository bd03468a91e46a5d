package org.hydraft.core.pipeline;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Origin;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.results.Choice;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.ResultKey;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.results.Results;
import org.hydraft.core.results.Severity;
import org.hydraft.core.results.Step;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.schema.Snapshot;
import org.hydraft.core.survey.Survey;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.GroundNode;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.ProjectPackage;
import org.hydraft.model.project.Settings;

/** A snapshot of a project, and all that the solvers made of it. It does not change. */
public final class Calculation implements Inputs, Results {
    /** The rule of the finding that a solver threw. */
    public static final String BROKEN_SOLVER = "solver.failed";

    private final Snapshot snapshot;
    private final List<Fault> invalid;
    private final List<Outcome> outcomes;
    private final List<Finding> remarks;
    private final Map<List<Object>, String> chosen = new HashMap<>();

    Calculation(Snapshot snapshot, List<Fault> invalid, List<Outcome> outcomes, List<Finding> remarks) {
        this.snapshot = snapshot;
        this.invalid = invalid;
        this.outcomes = List.copyOf(outcomes);
        this.remarks = remarks;
        choices().forEach(choice -> chosen.put(List.of(choice.element(), choice.column()), choice.text()));
    }

    /** The same, with what the reader of its file did not understand among the findings. */
    public Calculation withWarnings(List<Fault> warnings) {
        // Without the file's path, so that the same input gives the same findings wherever it lies.
        List<Finding> findings = warnings.stream()
                .map(each -> Finding.of(Severity.WARNING, "input.unknown", each.at(Origin.UNKNOWN)))
                .toList();
        return withFindings(findings);
    }

    /** The same, with more findings. */
    public Calculation withFindings(List<Finding> more) {
        return new Calculation(
                snapshot,
                invalid,
                outcomes,
                Stream.concat(remarks.stream(), more.stream()).toList());
    }

    public Snapshot snapshot() {
        return snapshot;
    }

    List<Outcome> outcomes() {
        return outcomes;
    }

    /** Every fault of the input that validation or a solver found. What rests on that input has no results. */
    public Optional<Refusal> refusal() {
        List<Refusal> refusals =
                outcomes.stream().flatMap(outcome -> outcome.refusal.stream()).toList();
        Map<String, Fault> faults = new LinkedHashMap<>();
        Stream.concat(invalid.stream(), refusals.stream().flatMap(refusal -> refusal.faults().stream()))
                .forEach(fault -> faults.putIfAbsent(fault.describe().in(Language.EN), fault));
        boolean badInput =
                !invalid.isEmpty() || refusals.stream().anyMatch(refusal -> refusal.kind() == Refusal.Kind.BAD_INPUT);
        Refusal.Kind kind = badInput ? Refusal.Kind.BAD_INPUT : Refusal.Kind.NO_SOLUTION;
        return faults.isEmpty() ? Optional.empty() : Optional.of(new Refusal(kind, List.copyOf(faults.values())));
    }

    /** The gravest first. The faults of a refusal are among them, as errors of the rule {@code input.fault}. */
    public List<Finding> findings() {
        List<Finding> findings = new ArrayList<>();
        refusal().ifPresent(refusal -> refusal.faults()
                .forEach(fault -> findings.add(Finding.of(Severity.ERROR, "input.fault", fault))));
        findings.addAll(remarks);
        findings.addAll(gather(outcome -> outcome.findings));
        findings.sort(Comparator.comparing(Finding::severity));
        return findings;
    }

    /** In the order in which they were calculated. */
    public List<Step> steps() {
        return gather(outcome -> outcome.steps);
    }

    /** The recorded steps, and then those that the solvers work out on demand for these elements. */
    public List<Step> stepsWith(Collection<ElementRef> elements) {
        List<Step> steps = new ArrayList<>(steps());
        for (Function<ElementRef, List<Step>> explainer : gather(outcome -> outcome.explainers)) {
            elements.forEach(element -> steps.addAll(explainer.apply(element)));
        }
        return steps;
    }

    public List<Text> summary() {
        return gather(outcome -> outcome.summary);
    }

    /** What the solvers chose for empty cells. */
    public List<Choice> choices() {
        return gather(outcome -> outcome.choices);
    }

    /** What stands for an empty cell: a solver's choice, a level of the terrain or a length of the plan. */
    public Optional<String> chosen(ElementRef element, Column column) {
        return Optional.ofNullable(chosen.get(List.of(element, column.name()))).or(() -> snapshot.find(element)
                .filter(row -> !row.eIsSet(column.feature()))
                .flatMap(row -> surveyed(row, column.feature())));
    }

    private Optional<String> surveyed(Element row, EStructuralFeature feature) {
        OptionalDouble valueM = OptionalDouble.empty();
        if (feature == ProjectPackage.Literals.GROUND_NODE__GROUND_M && row instanceof GroundNode node) {
            valueM = survey().findGroundM(node);
        } else if (feature == ProjectPackage.Literals.LINK__LENGTH_M
                && row instanceof Link<?> link
                && link.getFrom() != null
                && link.getTo() != null) {
            valueM = OptionalDouble.of(survey().lengthM(link));
        }
        return valueM.stream()
                .mapToObj(value -> Numbers.exact(Math.round(value * 1000) / 1000.0))
                .findFirst();
    }

    /** The tables that some solver wrote, in the order of writing. */
    public List<ResultTable<?>> resultTables() {
        Set<ResultTable<?>> tables = new LinkedHashSet<>();
        outcomes.forEach(outcome -> tables.addAll(outcome.tables.keySet()));
        return List.copyOf(tables);
    }

    private <T> List<T> gather(Function<Outcome, List<T>> part) {
        return outcomes.stream()
                .flatMap(outcome -> part.apply(outcome).stream())
                .toList();
    }

    @Override
    public <R extends Record> List<R> results(ResultTable<R> table) {
        return Outcome.rows(outcomes, table);
    }

    @Override
    public <R extends Record> List<R> results(ResultTable<R> table, String caseId) {
        return Outcome.stores(outcomes, table)
                .flatMap(store -> store.inCase(caseId))
                .map(table.rowType()::cast)
                .toList();
    }

    /** The rows of one element, through all cases. */
    public <R extends Record> List<R> history(ResultTable<R> table, String id) {
        return Outcome.stores(outcomes, table)
                .flatMap(store -> store.about(id).stream())
                .map(table.rowType()::cast)
                .toList();
    }

    /** The cases that the tables name, in the order of writing. */
    public List<String> cases() {
        return resultTables().stream()
                .flatMap(table -> Outcome.stores(outcomes, table))
                .flatMap(RowStore::cases)
                .filter(caseId -> !caseId.isEmpty())
                .distinct()
                .toList();
    }

    @Override
    public <T> Optional<T> result(ResultKey<T> key) {
        return Outcome.object(outcomes, key);
    }

    @Override
    public <T extends Element> List<T> rows(Class<T> type) {
        return snapshot.rows(type);
    }

    @Override
    public <T extends Settings> T settings(Class<T> type) {
        return snapshot.settings(type);
    }

    @Override
    public <R extends Record> List<R> catalogue(Catalogue<R> catalogue) {
        return snapshot.catalogue(catalogue);
    }

    @Override
    public Survey survey() {
        return snapshot.survey();
    }
}
