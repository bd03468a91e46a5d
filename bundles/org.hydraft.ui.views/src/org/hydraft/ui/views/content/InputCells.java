package org.hydraft.ui.views.content;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.emf.ecore.EObject;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.Projects;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.table.Cells;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;

/** Shows the cells of input tables and settings in the reader's language. */
final class InputCells {
    private static final Messages TEXTS = Messages.of(InputCells.class);
    private static final int CHOSEN_DIGITS = 7;

    private final ProjectState state;
    private final Language language;

    InputCells(ProjectState state) {
        this.state = state;
        this.language = state.language();
    }

    static String yesOrNo(boolean value, Language language) {
        return TEXTS.text(Cells.yesOrNo(value)).in(language);
    }

    static Text titleOf(Column column) {
        return column.unit().heading(column.label());
    }

    static boolean isNumber(Column column) {
        return !column.isList() && (column.kind() == Column.Kind.NUMBER || column.kind() == Column.Kind.INTEGER);
    }

    Cell cell(Column column, EObject row) {
        ElementRef element = row instanceof Element named ? ElementRef.of(named) : ElementRef.setting(column.key());
        String given = column.text(row);
        Cell cell = given.isEmpty() ? unset(column, element) : shown(column, given);
        return fault(column, element, given)
                .map(fault -> cell.with(
                        Cell.Look.FAULTY,
                        ElementNames.reworded(state, element.table(), fault).in(language)))
                .orElse(cell);
    }

    /** A fault found before the last edit may have been mended by it. */
    private Optional<Text> fault(Column column, ElementRef element, String given) {
        if (given.isEmpty() && column.isRequired()) {
            return Optional.of(TEXTS.text("required"));
        }
        String name = element.table().equals(ElementRef.SETTINGS) ? "" : column.name();
        return state.stale() ? Optional.empty() : state.figures().fault(element, name);
    }

    private Cell unset(Column column, ElementRef element) {
        Optional<String> chosen = state.figures().chosen(element, column);
        if (chosen.isPresent()) {
            String text = chosen.get();
            Cell cell = shown(
                    column, isNumber(column) ? Numbers.significant(Double.parseDouble(text), CHOSEN_DIGITS) : text);
            return state.stale()
                    ? remarked(cell, Cell.Look.STALE, "stale")
                    : remarked(cell, Cell.Look.CHOSEN, "chosen");
        }
        String fallback = column.defaultText();
        return fallback.isEmpty() ? Cell.BLANK : remarked(shown(column, fallback), Cell.Look.DEFAULT, "default");
    }

    private Cell remarked(Cell cell, Cell.Look look, String key) {
        return cell.with(look, TEXTS.text(key).in(language));
    }

    /** @param fileText as a file holds it */
    private Cell shown(Column column, String fileText) {
        String text = words(column, fileText);
        return new Cell(text, text, isNumber(column) ? Double.valueOf(fileText) : null, Cell.Look.GIVEN, "");
    }

    private String words(Column column, String fileText) {
        if (isNumber(column)) {
            return fileText.replace('.', language.decimalMark());
        }
        if (column.isList()) {
            return fileText;
        }
        if (column.kind() == Column.Kind.YES_NO) {
            return yesOrNo(fileText.equals(Cells.yesOrNo(true)), language);
        }
        return hasChoices(column) ? column.labelOf(fileText).in(language) : fileText;
    }

    private static boolean hasChoices(Column column) {
        return column.catalogueColumn().isPresent() || !column.choices().isEmpty();
    }

    static boolean hasOptions(Column column) {
        return !column.isList()
                && (hasChoices(column)
                        || column.offeredColumn().isPresent()
                        || column.kind() == Column.Kind.YES_NO
                        || column.kind() == Column.Kind.REFERENCE);
    }

    /** @param row narrows what a catalogue offers; none for a new row or for many */
    Options options(Column column, Optional<EObject> row) {
        if (!hasOptions(column)) {
            return Options.NONE;
        }
        if (column.kind() == Column.Kind.YES_NO) {
            return new Options(List.of(yesOrNo(true, language), yesOrNo(false, language)), true);
        }
        if (column.kind() == Column.Kind.REFERENCE) {
            return idsOf(state.schema().tablesOf(column.target().getInstanceClass()).stream()
                    .map(TableSchema::name)
                    .toList());
        }
        if (column.offeredColumn().isPresent()) {
            return new Options(
                    new CatalogueOffers(state)
                            .of(column, row).stream()
                                    .map(value -> words(column, value))
                                    .toList(),
                    false);
        }
        boolean closed =
                column.kind() == Column.Kind.CHOICE || column.catalogueColumn().isPresent();
        return new Options(
                choices(state, column).stream()
                        .map(choice -> words(column, choice))
                        .toList(),
                closed && !isNumber(column));
    }

    Options idsOf(List<String> tables) {
        return new Options(
                tables.stream()
                        .flatMap(table -> Projects.rows(state.project(), table).stream())
                        .map(Element::getId)
                        .filter(Objects::nonNull)
                        .toList(),
                false);
    }

    /** None while the column's catalogue is broken; the findings then say why. */
    static List<String> choices(ProjectState state, Column column) {
        try {
            return state.read().choices(column);
        } catch (Refusal brokenCatalogue) {
            return List.of();
        }
    }
}
