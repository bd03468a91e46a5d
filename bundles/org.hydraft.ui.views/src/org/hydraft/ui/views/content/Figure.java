package org.hydraft.ui.views.content;

import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.fault.ElementRef;

/**
 * One value of an element, whose calculation can be asked for.
 *
 * @param caseId empty if it holds in every case
 * @param value as it is shown, unrounded; null if it is no number
 */
public record Figure(
        ElementRef element,
        String caseId,
        String column,
        @Nullable Double value) {

    public Figure(ElementRef element, String caseId, String column) {
        this(element, caseId, column, null);
    }
}
