package org.hydraft.ui.network.results;

import java.util.ArrayList;
import java.util.List;

/** The measures that colour and label the plan. An empty name is no measure. */
public record Look(String linkColour, String nodeColour, List<String> labels) {

    public Look withLinkColour(String measure) {
        return new Look(measure, nodeColour, labels);
    }

    public Look withNodeColour(String measure) {
        return new Look(linkColour, measure, labels);
    }

    public Look withLabelToggled(String measure) {
        List<String> toggled = new ArrayList<>(labels);
        if (!toggled.remove(measure)) {
            toggled.add(measure);
        }
        return new Look(linkColour, nodeColour, List.copyOf(toggled));
    }
}
