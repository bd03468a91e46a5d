package org.hydraft.ui.network.results;

import java.util.List;
import java.util.Optional;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Results;
import org.hydraft.core.text.Text;
import org.hydraft.model.project.Element;

/** How a field shows its results on the plan. A measure is named by its table and column: {@code table.column}. */
public interface ResultStyle {

    /** What is shown until the engineer chooses otherwise. */
    Look look();

    /** The measure whose sign tells which way the arrow on a link points. */
    String flow();

    /** Whether the sign of a measure tells only its direction, which the arrow shows. */
    default boolean isDirected(String measure) {
        return measure.equals(flow());
    }

    /** What stands before a figure in a label. Where there is none, the name of the measure does. */
    default Optional<Text> symbol(String measure) {
        return Optional.empty();
    }

    /** The symbol in the label of one element, where that has more to say. */
    default Optional<Text> symbol(String measure, Element element) {
        return symbol(measure);
    }

    /** The element that decides a case. */
    default Optional<Decisive> decisive(Results results, String caseId) {
        return Optional.empty();
    }

    /** What the results show under the network, such as contours. It is asked for on the window's thread. */
    default ResultMap resultMap(Results results, String caseId) {
        return ResultMap.NONE;
    }

    /** @param role such as "Dictating node" */
    record Decisive(ElementRef element, Text role) {}

    /** The links that lead to the deciding element, which are marked. */
    default List<ElementRef> decisivePath(Results results, String caseId) {
        return List.of();
    }
}
