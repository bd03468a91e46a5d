package org.hydraft.drawing.sheet;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Names;
import org.hydraft.drawing.settings.SheetFormat;

/** Finds the rows of {@code sheet_formats} that name no drawing. */
public final class UnusedFormats {
    /** What the parts of a drawing that is split add to its id. */
    private static final Pattern PART = Pattern.compile("-(rows)?\\d+$");

    private UnusedFormats() {}

    public static List<Fault> among(List<SheetSet> sets, Inputs inputs) {
        Set<String> drawn = new TreeSet<>();
        for (SheetSet set : sets) {
            for (Sheet sheet : set.sheets()) {
                String id = sheet.id();
                while (drawn.add(id)) {
                    id = PART.matcher(id).replaceFirst("");
                }
            }
        }
        Messages texts = Messages.of(UnusedFormats.class);
        return inputs.rows(SheetFormat.class).stream()
                .filter(row -> !drawn.contains(row.getId()))
                .map(row -> Fault.of(
                        row,
                        "id",
                        Names.nearest(row.getId(), drawn)
                                .map(near -> texts.text("unusedFormat.near", near))
                                .orElse(texts.text("unusedFormat"))))
                .toList();
    }
}
