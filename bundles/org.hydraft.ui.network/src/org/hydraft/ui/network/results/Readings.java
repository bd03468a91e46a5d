package org.hydraft.ui.network.results;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.ResultTable;
import org.hydraft.core.results.Severity;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.ProjectPackage;
import org.hydraft.ui.network.plan.NetworkTypes;

/** All that one case of a calculation says of the elements of a network. A column is read when it is first asked for. */
public final class Readings {
    private static final Set<EStructuralFeature> COORDINATES =
            Set.of(ProjectPackage.Literals.NODE__XM, ProjectPackage.Literals.NODE__YM);

    private static final String FAULT_RULE = "input.fault";

    private final Optional<Calculation> calculation;
    private final String caseId;
    private final Map<String, Measure> measures = new LinkedHashMap<>();
    private final Map<String, ResultTable<?>> tableOfMeasure = new HashMap<>();
    private final Map<ResultTable<?>, Map<String, Record>> rows = new HashMap<>();
    private final Map<ElementRef, List<Finding>> findings = new LinkedHashMap<>();
    private final List<Finding> errors;
    private final ResultMap resultMap;
    private final Optional<ResultStyle.Decisive> decisive;

    public Readings(Optional<Calculation> calculation, String caseId, NetworkTypes types, ResultStyle style) {
        this.calculation = calculation;
        this.caseId = caseId;
        this.resultMap =
                calculation.map(known -> style.resultMap(known, caseId)).orElse(ResultMap.NONE);
        this.decisive = calculation.flatMap(known -> style.decisive(known, caseId));
        Stream.concat(types.nodes().stream(), types.links().stream())
                .map(TableSchema::of)
                .forEach(table -> {
                    table.columns().stream().filter(Readings::isMeasure).forEach(column -> add(table, column));
                    calculation.stream()
                            .flatMap(known -> known.resultTables().stream())
                            .filter(results -> results.about().equals(table.name()))
                            .forEach(results -> add(table, results));
                });
        List<Finding> inCase = calculation.stream()
                .flatMap(Readings::findingsOf)
                .filter(finding ->
                        finding.caseId().isEmpty() || finding.caseId().equals(caseId))
                .toList();
        inCase.forEach(finding -> findings.computeIfAbsent(finding.element(), key -> new ArrayList<>())
                .add(finding));
        errors = inCase.stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .filter(finding -> finding.rule().equals(FAULT_RULE)
                        || !isOfAnotherNetwork(finding, calculation.orElseThrow(), types))
                .toList();
    }

    /** Such an error is for the plan of its own network, unless it is a fault, which may stop all results. */
    private static boolean isOfAnotherNetwork(Finding finding, Calculation calculation, NetworkTypes types) {
        return calculation
                .snapshot()
                .schema()
                .table(finding.element().table())
                .map(table -> table.rowClass().getEPackage())
                .filter(metamodel -> types.nodes().stream().noneMatch(type -> type.getEPackage() == metamodel))
                .filter(metamodel -> metamodel.getEClassifiers().stream()
                        .anyMatch(each -> each instanceof EClass type
                                && !type.isAbstract()
                                && ProjectPackage.Literals.LINK.isSuperTypeOf(type)))
                .isPresent();
    }

    /** The plan shows where a fault is, so its message need name only the column. */
    private static Stream<Finding> findingsOf(Calculation calculation) {
        Stream<Finding> faults = calculation.refusal().stream()
                .flatMap(refusal -> refusal.faults().stream())
                .map(fault -> {
                    Optional<Text> column = calculation
                            .snapshot()
                            .schema()
                            .table(fault.element().table())
                            .flatMap(table -> table.column(fault.column()))
                            .map(Column::label);
                    return Finding.of(
                            Severity.ERROR,
                            FAULT_RULE,
                            fault.element(),
                            column.map(label -> Text.join(": ", List.of(label, fault.message())))
                                    .orElse(fault.message()));
                });
        return Stream.concat(faults, calculation.findings().stream().filter(finding -> !finding.rule()
                .equals(FAULT_RULE)));
    }

    private static boolean isMeasure(Column column) {
        Class<?> type = column.feature().getEType().getInstanceClass();
        boolean isNumber = type == double.class || type == int.class || type == Double.class || type == Integer.class;
        return isNumber && !column.isList() && !COORDINATES.contains(column.feature());
    }

    private void add(TableSchema table, Column column) {
        String name = table.name() + "." + column.name();
        measures.put(
                name,
                new Measure(
                        name,
                        table.label(),
                        column.label(),
                        column.unit(),
                        table.rowClass(),
                        false,
                        element -> input(element, column)));
    }

    /** The given value, else the one that Hydraft chose, else the default. */
    private double input(Element element, Column column) {
        Optional<String> chosen = element.eIsSet(column.feature())
                ? Optional.empty()
                : calculation.flatMap(known -> known.chosen(ElementRef.of(element), column));
        return chosen.isPresent() ? Double.parseDouble(chosen.get()) : number(element.eGet(column.feature()));
    }

    private void add(TableSchema about, ResultTable<?> table) {
        for (RecordColumn column : table.columns()) {
            if (column.isNumber()) {
                String name = table.name() + "." + column.name();
                tableOfMeasure.put(name, table);
                measures.put(
                        name,
                        new Measure(
                                name, table.label(), column.label(), column.unit(), about.rowClass(), true, element -> {
                                    Record row = isAbout(table, element.eClass())
                                            ? rowsOf(table).get(element.getId())
                                            : null;
                                    return row == null ? Double.NaN : number(column.value(row));
                                }));
            }
        }
    }

    private static boolean isAbout(ResultTable<?> table, EClass type) {
        return table.isAbout(TableSchema.of(type).name());
    }

    private static double number(@Nullable Object value) {
        return value instanceof Number number && Double.isFinite(number.doubleValue())
                ? number.doubleValue()
                : Double.NaN;
    }

    private Map<String, Record> rowsOf(ResultTable<?> table) {
        return rows.computeIfAbsent(table, this::read);
    }

    /** A table with several rows for one element, such as the rounds of an iteration, has no one value to show. */
    private Map<String, Record> read(ResultTable<?> table) {
        String wanted = table.column("case").isPresent() ? caseId : "";
        Map<String, Record> byId = new HashMap<>();
        for (Record row : calculation.orElseThrow().results(table, wanted)) {
            if (byId.put(table.idOf(row), row) != null) {
                return new HashMap<>();
            }
        }
        return byId;
    }

    public boolean isCalculated() {
        return calculation.isPresent();
    }

    public String caseId() {
        return caseId;
    }

    public Optional<Measure> measure(String name) {
        return Optional.ofNullable(measures.get(name));
    }

    /** The measures of those classes that have values in this case. */
    public List<Measure> measuresOf(List<EClass> types) {
        return measures.values().stream()
                .filter(measure -> types.contains(measure.about())
                        || measure.isResult()
                                && types.stream().anyMatch(type -> isAbout(tableOfMeasure.get(measure.name()), type)))
                .filter(measure -> !measure.isResult()
                        || !rowsOf(tableOfMeasure.get(measure.name())).isEmpty())
                .toList();
    }

    /** By element, the gravest first. */
    public Map<ElementRef, List<Finding>> findings() {
        return findings;
    }

    public ResultMap resultMap() {
        return resultMap;
    }

    public List<Finding> errors() {
        return errors;
    }

    public Optional<ResultStyle.Decisive> decisive() {
        return decisive;
    }
}
