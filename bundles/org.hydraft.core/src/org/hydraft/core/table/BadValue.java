package org.hydraft.core.table;

import org.hydraft.core.text.Language;
import org.hydraft.core.text.Text;

/** A cell's text is no value of its column. */
public final class BadValue extends Exception {
    private static final long serialVersionUID = 1L;

    private final transient Text reason;

    public BadValue(Text reason) {
        super(reason.in(Language.EN), null, false, false);
        this.reason = reason;
    }

    /** What is wrong and what to do about it. */
    public Text reason() {
        return reason;
    }
}
