package org.hydraft.wells.detailing;

import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.wells.model.layout.Site;

/** The texts of this package. */
final class Words {
    private static final Messages TEXTS = Messages.of(Words.class);

    private Words() {}

    static Text say(String key, Object... arguments) {
        return TEXTS.text(key, arguments);
    }

    /** With the rule {@code wells.KEY} and the text of that key. What is found in a design has no element yet. */
    static Finding found(Severity severity, String key, ElementRef element, Object... arguments) {
        return Finding.of(severity, "wells." + key, element, say(key, arguments));
    }

    /** What was found in a design, for one of the wells that have it. */
    static Finding in(Site site, Finding found) {
        return new Finding(
                found.severity(),
                found.rule(),
                site.element(),
                "",
                found.value(),
                found.limit(),
                found.unit(),
                found.clause(),
                say("inWell", site.id(), found.message()));
    }
}
