package org.hydraft.ui.views.content;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Origin;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.schema.Column;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;

/** The findings, and among them the faults of the input, in the words of the window. */
public final class FindingsTable implements TableModel {
    private static final Messages TEXTS = Messages.of(FindingsTable.class);
    private static final String INPUT_FAULT = "input.fault";
    private static final List<Heading> HEADINGS = Stream.of(
                    "severity", "element", "case", "message", "value", "limit", "clause")
            .map(name -> new Heading(
                    "findings", name, TEXTS.text("finding." + name), "", name.equals("value") || name.equals("limit")))
            .toList();

    /** @param column the cell at fault; may be empty */
    private record Line(Finding finding, String column) {}

    private final ProjectState state;
    private final List<Line> lines = new ArrayList<>();

    public FindingsTable(ProjectState state) {
        this.state = state;
        for (Fault fault : state.figures().faults()) {
            lines.add(
                    new Line(Finding.of(Severity.ERROR, INPUT_FAULT, fault.element(), message(fault)), fault.column()));
        }
        state.figures().calculation().map(Calculation::findings).orElse(List.of()).stream()
                .filter(finding -> !finding.rule().equals(INPUT_FAULT))
                .forEach(finding -> lines.add(new Line(finding, "")));
    }

    /** The element has a column of its own, and the cell is named by its label. */
    private Text message(Fault fault) {
        if (!fault.origin().equals(Origin.UNKNOWN)) {
            return fault.describe();
        }
        Text column = state.schema()
                .table(fault.element().table())
                .flatMap(table -> table.column(fault.column()))
                .map(Column::label)
                .orElse(Text.of(fault.column()));
        return fault.column().isEmpty() ? fault.message() : Text.join(": ", List.of(column, fault.message()));
    }

    public long count(Severity severity) {
        return lines.stream()
                .filter(line -> line.finding().severity() == severity)
                .count();
    }

    @Override
    public List<Heading> headings() {
        return HEADINGS;
    }

    @Override
    public int rowCount() {
        return lines.size();
    }

    @Override
    public Cell cell(int row, int column) {
        Finding finding = lines.get(row).finding();
        Cell cell = cellOf(finding, column);
        return cell.with(cell.look(), messageOf(finding).in(state.language()));
    }

    private Text messageOf(Finding finding) {
        return ElementNames.reworded(state, finding.element().table(), finding.message());
    }

    private Cell cellOf(Finding finding, int column) {
        return switch (HEADINGS.get(column).name()) {
            case "severity" -> severity(finding.severity());
            case "element" -> words(ElementNames.of(state, finding.element()));
            case "case" -> words(state.schema().nameOfCase(finding.caseId()));
            case "message" -> words(messageOf(finding));
            case "value" -> quantity(finding.value(), finding.unit());
            case "limit" -> quantity(finding.limit(), finding.unit());
            default -> words(finding.clause());
        };
    }

    private Cell severity(Severity severity) {
        String label = severity.label().in(state.language());
        Cell.Look look = state.stale() ? Cell.Look.STALE : Cell.Look.valueOf(severity.name());
        return new Cell(label, label, (double) severity.ordinal(), look, "");
    }

    private Cell words(Text text) {
        return Cell.of(text.in(state.language()), state.stale() ? Cell.Look.STALE : Cell.Look.GIVEN);
    }

    private Cell quantity(@Nullable Double value, Unit unit) {
        Cell cell = words(value == null || !Double.isFinite(value) ? Text.EMPTY : unit.quantity(value));
        return new Cell(cell.text(), cell.text(), value, cell.look(), "");
    }

    @Override
    public Object keyOf(int row) {
        Line line = lines.get(row);
        return List.of(
                line.finding().rule(), line.finding().element(), line.finding().caseId(), line.column());
    }

    @Override
    public Optional<ElementRef> elementOf(int row) {
        return Optional.of(lines.get(row).finding().element()).filter(element -> !element.equals(ElementRef.NONE));
    }

    /** The cell that the finding is about, whichever of its columns is asked. */
    @Override
    public Optional<Figure> figureAt(int row, int column) {
        Line line = lines.get(row);
        return elementOf(row).map(element -> new Figure(element, line.finding().caseId(), line.column()));
    }
}
