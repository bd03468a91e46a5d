package org.hydraft.ui.views.content;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.schema.CellParser;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.RowIndex;
import org.hydraft.core.table.BadValue;
import org.hydraft.core.table.Cells;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Numbers;
import org.hydraft.core.text.Spelling;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;
import org.hydraft.ui.session.Edits;

/** Gathers typed values for cells of elements and settings, checks them all, and only then makes the change. */
final class InputEdit {
    private static final Messages TEXTS = Messages.of(InputEdit.class);

    private record Typed(EObject row, Column column, String text, Text place) {}

    private final ProjectState state;
    private final RowIndex index;
    private final CellParser parser;
    private final List<Typed> typed = new ArrayList<>();
    private final List<Element> added = new ArrayList<>();
    private final Map<Column, List<String>> choices = new HashMap<>();
    private final Map<Element, String> ids = new LinkedHashMap<>();
    private final Map<String, Element> byNewId = new HashMap<>();
    private final List<BadEntries.Problem> problems = new ArrayList<>();

    InputEdit(ProjectState state, boolean decimalComma) {
        this.state = state;
        this.index = new RowIndex(state.schema(), state.project());
        this.parser = new CellParser(index, decimalComma);
    }

    /** A row that has its id and is in no project yet. */
    void add(Element row) {
        added.add(row);
        byNewId.put(row.getId(), row);
    }

    /** @param place names the cell if the text is refused */
    void type(EObject row, Column column, String text, Text place) {
        typed.add(new Typed(row, column, Cells.trim(text), place));
    }

    Edit check() throws BadEntries {
        checkIds();
        List<Consumer<Edits>> changes = new ArrayList<>();
        int locked = 0;
        for (Typed each : typed) {
            if (each.column().isId()) {
                continue;
            }
            try {
                Object value = valueOf(each.column(), each.text());
                if (changes(each, value)) {
                    changes.add(edits -> edits.set(each.row(), each.column(), value));
                    locked += locks(each) ? 1 : 0;
                }
            } catch (BadValue e) {
                problems.add(new BadEntries.Problem(each.place(), ElementNames.reworded(state, "", e.reason())));
            }
        }
        BadEntries.ifAny(problems);
        Text remark = locked > 1 ? TEXTS.text("locked", locked) : Text.EMPTY;
        ids.entrySet().removeIf(id -> id.getValue().equals(id.getKey().getId()));
        return edits -> {
            if (!ids.isEmpty()) {
                edits.rename(ids);
            }
            added.forEach(edits::add);
            changes.forEach(change -> change.accept(edits));
            return remark;
        };
    }

    /** Typing the default into an empty cell leaves it empty, unless Hydraft would choose another value for it. */
    private boolean changes(Typed each, @Nullable Object value) {
        EStructuralFeature feature = each.column().feature();
        if (each.row().eIsSet(feature)) {
            return value == null || !value.equals(each.row().eGet(feature));
        }
        boolean isDefault =
                value != null && !each.column().defaultText().isEmpty() && value.equals(feature.getDefaultValue());
        return value != null && (!isDefault || each.column().isRequired() || locks(each));
    }

    private boolean locks(Typed each) {
        return each.row() instanceof Element row
                && !row.eIsSet(each.column().feature())
                && state.figures().chosen(ElementRef.of(row), each.column()).isPresent();
    }

    private @Nullable Object valueOf(Column column, String text) throws BadValue {
        Element renamed = byNewId.get(text);
        if (column.kind() == Column.Kind.REFERENCE
                && !column.isList()
                && column.target().isInstance(renamed)) {
            return renamed;
        }
        List<String> offered = choices.computeIfAbsent(column, key -> InputCells.choices(state, column));
        Object value = parser.parse(column, literalOf(column, offered, text));
        if (value instanceof Number number) {
            Optional<Text> fault = column.range().fault(number.doubleValue());
            if (fault.isPresent()) {
                throw new BadValue(fault.get());
            }
        }
        if (value != null && column.catalogueColumn().isPresent() && !offered.isEmpty()) {
            requireAmong(column, offered, value instanceof Double number ? Numbers.exact(number) : value.toString());
        }
        return value;
    }

    private static void requireAmong(Column column, List<String> offered, String text) throws BadValue {
        if (!column.isList() && !offered.contains(text)) {
            throw new BadValue(TEXTS.text(
                    "notOffered", text, offered.stream().map(column::labelOf).toList()));
        }
    }

    /** A choice may be typed as a file holds it, or by its label in any language. */
    private static String literalOf(Column column, List<String> offered, String text) throws BadValue {
        if (text.isEmpty() || offered.contains(text) || InputCells.isNumber(column)) {
            return text;
        }
        String literal = Spelling.among(text, offered, column::labelOf).orElse(text);
        if (column.kind() == Column.Kind.CHOICE) {
            requireAmong(column, offered, literal);
        }
        return literal;
    }

    /** Ids are judged as they will stand after the whole edit, so that a column of them can be renumbered at once. */
    private void checkIds() {
        List<Typed> typedIds =
                typed.stream().filter(each -> each.column().isId()).toList();
        typedIds.forEach(each -> ids.put((Element) each.row(), each.text()));
        Set<ElementRef> taken = new HashSet<>();
        for (Typed each : typedIds) {
            Element row = (Element) each.row();
            ElementRef wanted = new ElementRef(ElementRef.of(row).table(), each.text());
            boolean kept =
                    index.find(wanted).filter(other -> !ids.containsKey(other)).isPresent();
            boolean changed = row.eContainer() == null || !each.text().equals(row.getId());
            try {
                if (parser.parse(each.column(), each.text()) == null) {
                    throw new BadValue(TEXTS.text("emptyId"));
                }
                if (!taken.add(wanted) || kept && changed) {
                    throw new BadValue(TEXTS.text("idTaken", each.text()));
                }
                byNewId.put(each.text(), row);
            } catch (BadValue e) {
                problems.add(new BadEntries.Problem(each.place(), e.reason()));
            }
        }
    }
}
