package org.hydraft.core.results;

import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Numbers;
import org.hydraft.model.project.Element;

/**
 * A value that Hydraft chose for a cell that the engineer left empty.
 *
 * @param text as a file would hold it
 */
public record Choice(ElementRef element, String column, String text) {
    public static Choice of(Element element, String column, double value) {
        return new Choice(ElementRef.of(element), column, Numbers.exact(value));
    }
}
