package org.hydraft.wells.placing;

import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** The texts of this package. */
final class Words {
    private static final Messages TEXTS = Messages.of(Words.class);

    private Words() {}

    static Text say(String key, Object... arguments) {
        return TEXTS.text(key, arguments);
    }

    /** With the rule {@code wells.KEY} and the text of that key. */
    static Finding warning(String key, ElementRef element, Object... arguments) {
        return Finding.of(Severity.WARNING, "wells." + key, element, say(key, arguments));
    }

    static Finding note(String key, ElementRef element, Object... arguments) {
        return Finding.of(Severity.NOTE, "wells." + key, element, say(key, arguments));
    }
}
