package org.hydraft.ui.views.content;

import org.eclipse.jdt.annotation.Nullable;

/**
 * One cell as it is shown.
 *
 * @param exact what is edited and copied; it differs from the text where that is rounded
 * @param number what a number sorts and sums by
 * @param remark why it is at fault, or where its value comes from; may be empty
 */
public record Cell(String text, String exact, @Nullable Double number, Look look, String remark) {
    public static final Cell BLANK = of("", Look.GIVEN);

    /** Stands between the least and the greatest of several numbers. */
    public static final String SPAN = " … ";

    /** Where a value comes from, or what part the cell plays. */
    public enum Look {
        GIVEN,
        /** The cell is empty, and shows what Hydraft chose for it. */
        CHOSEN,
        /** The cell is empty, and shows its default. */
        DEFAULT,
        /** It stands for several cells that differ. */
        MIXED,
        FAULTY,
        RESULT,
        /** A result or a choice from before the last edit. */
        STALE,
        LABEL,
        /** A title across its row. */
        SECTION,
        ERROR,
        WARNING,
        NOTE
    }

    public static Cell of(String text, Look look) {
        return new Cell(text, text, null, look, "");
    }

    Cell with(Look other, String why) {
        return new Cell(text, exact, number, other, why);
    }
}
