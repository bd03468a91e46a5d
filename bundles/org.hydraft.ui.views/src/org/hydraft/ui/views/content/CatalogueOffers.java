package org.hydraft.ui.views.content;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.hydraft.core.catalogue.Catalogue;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Column;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.table.RecordColumn;
import org.hydraft.model.project.Element;

/**
 * The values that a catalogue offers for a cell. They are narrowed by the row's other catalogues: if its material has a
 * series, and sizes have a series too, only the sizes of that series are offered.
 */
final class CatalogueOffers {
    private static final String FREE_TEXT = "note";

    private final ProjectState state;

    CatalogueOffers(ProjectState state) {
        this.state = state;
    }

    /** As a file holds them. */
    List<String> of(Column column, Optional<EObject> row) {
        String[] names = column.offeredColumn().orElseThrow().split("\\.");
        Map<String, String> known = new HashMap<>();
        row.filter(Element.class::isInstance).ifPresent(element -> TableSchema.of(element.eClass())
                .columns()
                .forEach(other -> rowNamedBy(other, element).ifPresent(known::putAll)));
        known.remove(FREE_TEXT);
        Stream<String> values = rowsOf(names[0])
                .filter(offer -> known.entrySet().stream()
                        .allMatch(cell -> offer.getOrDefault(cell.getKey(), cell.getValue())
                                .equals(cell.getValue())))
                .map(offer -> offer.getOrDefault(names[1], ""))
                .filter(value -> !value.isEmpty())
                .distinct();
        return (InputCells.isNumber(column) ? values.sorted(Comparator.comparingDouble(Double::parseDouble)) : values)
                .toList();
    }

    private Optional<Map<String, String>> rowNamedBy(Column column, EObject element) {
        return column.catalogueColumn().map(name -> name.split("\\.")).flatMap(names -> rowsOf(names[0])
                .filter(row -> column.text(element).equals(row.get(names[1])))
                .findFirst());
    }

    /** None while the catalogue is broken; the findings then say why. */
    private Stream<Map<String, String>> rowsOf(String name) {
        Catalogue<?> catalogue = state.schema().catalogue(name).orElseThrow();
        List<RecordColumn> columns = catalogue.columns();
        try {
            return state.read().catalogue(catalogue).stream().map(row -> columns.stream()
                    .collect(Collectors.toMap(
                            RecordColumn::name, column -> CatalogueTable.fileText(column.value(row)))));
        } catch (Refusal broken) {
            return Stream.empty();
        }
    }
}
