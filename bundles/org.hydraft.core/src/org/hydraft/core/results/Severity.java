package org.hydraft.core.results;

import java.util.Locale;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** How much a finding matters. */
public enum Severity {
    /** The design cannot be built as it is. */
    ERROR,
    /** The engineer should look at it. */
    WARNING,
    NOTE;

    /** As files hold it. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Text label() {
        return Messages.of(Severity.class).text(code());
    }
}
