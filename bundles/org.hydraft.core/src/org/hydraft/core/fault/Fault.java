package org.hydraft.core.fault;

import java.util.ArrayList;
import java.util.List;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;

/**
 * One thing that is wrong with the input.
 *
 * @param column empty where no one cell is at fault
 * @param message what is wrong and what to do about it
 */
public record Fault(Origin origin, ElementRef element, String column, Text message) {
    private static final Messages TEXTS = Messages.of(Fault.class);

    public static Fault of(Element element, String column, Text message) {
        return of(ElementRef.of(element), column, message);
    }

    public static Fault of(ElementRef element, String column, Text message) {
        return new Fault(Origin.UNKNOWN, element, column, message);
    }

    public static Fault inFile(Object file, int row, Text message) {
        return new Fault(new Origin(file.toString(), row), ElementRef.NONE, "", message);
    }

    public Fault at(Origin place) {
        return new Fault(place, element, column, message);
    }

    /** The place and the message on one line: {@code water_pipes.csv, row 4, id 8-9, length_m: ...}. */
    public Text describe() {
        List<Text> place = new ArrayList<>();
        if (!origin.file().isEmpty()) {
            place.add(Text.of(origin.file()));
        }
        if (origin.row() > 0) {
            place.add(TEXTS.text("row", origin.row()));
        }
        if (!origin.file().contains(element.table())) {
            place.add(Text.of(element.table()));
        }
        if (!element.id().isEmpty()) {
            place.add(
                    element.table().equals(ElementRef.SETTINGS)
                            ? Text.of(element.id())
                            : TEXTS.text("id", element.id()));
        }
        if (!column.isEmpty()) {
            place.add(Text.of(column));
        }
        return place.isEmpty() ? message : Text.join(": ", List.of(Text.join(", ", place), message));
    }
}
