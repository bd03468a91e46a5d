package org.hydraft.documents.note;

import java.util.List;
import java.util.Optional;
import org.hydraft.core.formula.Formula;
import org.hydraft.drawing.display.Drawing;

/** A piece of the note, in the reader's language and with its number. */
public sealed interface Block {
    /**
     * @param level 1 for a chapter, 2 for a section
     * @param number empty if it has none
     */
    record Heading(int level, String number, String title) implements Block {}

    record Paragraph(Style style, List<Span> spans) implements Block {
        static Paragraph of(Style style, String text) {
            return new Paragraph(style, List.of(Span.words(text)));
        }
    }

    /** What a paragraph is for. */
    enum Style {
        BODY,
        /** Stays on the page of what follows it. */
        LEAD,
        /** Names the element or the case that the next calculations are of. */
        SUBJECT,
        /** Explains one symbol of a formula. */
        LEGEND,
        /** The same, but stays on the page of the numbers that follow it. */
        LEADING_LEGEND,
        /** An entry of the list of references. */
        SOURCE
    }

    /** Words, or a symbol whose subscript follows an underscore. */
    record Span(String text, boolean isSymbol) {
        static Span words(String text) {
            return new Span(text, false);
        }

        static Span symbol(String name) {
            return new Span(name, true);
        }
    }

    /**
     * {@code symbol = formula = result}.
     *
     * @param result the figure and its unit; empty for a formula in symbols
     * @param mark the punctuation that ends it
     * @param number empty if it has none
     */
    record Equation(String symbol, Optional<Formula> formula, String result, String mark, String number)
            implements Block {}

    /** @param endsInTotal whether the last row sums up the others */
    record Grid(String caption, List<GridColumn> columns, boolean endsInTotal) implements Block {}

    /**
     * @param group the heading that it shares with its neighbours; may be empty
     * @param cells from the top down
     */
    record GridColumn(String group, String heading, boolean isNumber, List<String> cells) {}

    record Figure(String caption, Drawing drawing) implements Block {}
}
