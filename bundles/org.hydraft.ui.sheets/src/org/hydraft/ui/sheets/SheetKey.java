package org.hydraft.ui.sheets;

import java.util.List;
import java.util.Optional;
import org.hydraft.drawing.sheet.Sheet;
import org.hydraft.drawing.sheet.SheetSet;

/** Names a sheet across drawings of its set. */
record SheetKey(String setId, String sheetId) {
    Optional<Sheet> findIn(List<SheetSet> sets) {
        return sets.stream()
                .filter(set -> set.id().equals(setId))
                .flatMap(set -> set.sheets().stream())
                .filter(sheet -> sheet.id().equals(sheetId))
                .findFirst();
    }
}
