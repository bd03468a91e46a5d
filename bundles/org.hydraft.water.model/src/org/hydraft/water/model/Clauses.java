package org.hydraft.water.model;

import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** Citations of the norm and of the textbook that the water design follows. */
public final class Clauses {
    private static final Messages TEXTS = Messages.of(Clauses.class);

    private Clauses() {}

    /** A clause of SNiP 2.04.02-84. */
    public static Text norm(String clause) {
        return TEXTS.text("norm", clause);
    }

    public static Text normTable(String table) {
        return TEXTS.text("normTable", table);
    }

    /** A section of Tkachuk and Shadura, <i>Водопровідні мережі</i> (Rivne, 2010). */
    public static Text book(String section) {
        return TEXTS.text("book", section);
    }

    public static Text bookAppendix(String appendix) {
        return TEXTS.text("bookAppendix", appendix);
    }
}
