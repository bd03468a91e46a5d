package org.hydraft.ui.network.results;

import java.util.function.ToDoubleFunction;
import org.eclipse.emf.ecore.EClass;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.model.project.Element;

/**
 * A column of numbers, given or calculated, that has one value for an element.
 *
 * @param name as {@code table.column}
 * @param group the name of that table, for people
 * @param about the class of the elements
 */
public record Measure(
        String name,
        Text group,
        Text label,
        Unit unit,
        EClass about,
        boolean isResult,
        ToDoubleFunction<Element> reader) {

    /** Not a number where the element has no value. */
    public double of(Element element) {
        return isResult || element.eClass() == about ? reader.applyAsDouble(element) : Double.NaN;
    }

    public Text heading() {
        return unit.heading(label);
    }
}
