package org.hydraft.ui.views.content;

import java.util.List;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** Rows of cells, as they stand after one edit or calculation. By default they cannot be changed. */
public interface TableModel {

    List<Heading> headings();

    /** What a column means, beyond its heading. */
    default Text hintOf(int column) {
        return Text.EMPTY;
    }

    int rowCount();

    Cell cell(int row, int column);

    /** Tells a row from the others, and finds it again after an edit. */
    Object keyOf(int row);

    /** The element that a row is about. */
    default Optional<ElementRef> elementOf(int row) {
        return Optional.empty();
    }

    default Optional<Figure> figureAt(int row, int column) {
        Heading heading = headings().get(column);
        return elementOf(row)
                .map(element -> new Figure(
                        element,
                        heading.caseId(),
                        heading.name(),
                        cell(row, column).number()));
    }

    /** The row may be a new one. */
    default boolean isEditable(int row, int column) {
        return false;
    }

    /** Whether a cell has a drop-down. It is asked while painting, so it lists nothing. */
    default boolean hasOptions(int row, int column) {
        return false;
    }

    default Options optionsAt(int row, int column) {
        return Options.NONE;
    }

    /** How many rows may be added. */
    default int spareRows() {
        return 0;
    }

    /**
     * Checks entries for editable cells, and changes nothing yet.
     *
     * @param decimalComma whether a comma in a number is known to be the decimal mark
     */
    default Edit enter(List<Entry> entries, boolean decimalComma) throws BadEntries {
        throw new BadEntries(Messages.of(TableModel.class).text("readOnly"));
    }

    default Edit remove(List<Integer> rows) throws BadEntries {
        throw new BadEntries(Messages.of(TableModel.class).text("readOnly"));
    }
}
