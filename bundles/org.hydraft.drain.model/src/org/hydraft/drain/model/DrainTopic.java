package org.hydraft.drain.model;

import java.util.Locale;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Text;

/** The parts of the note that the steps of the drainage belong to. */
public enum DrainTopic {
    AQUIFER,
    FILTER,
    LAYOUT,
    FLOW,
    SIPHON,
    STATION;

    public String id() {
        return "drain." + name().toLowerCase(Locale.ROOT);
    }

    public Step.Builder step(ElementRef element, Text title) {
        return Step.of(id(), element, title);
    }
}
