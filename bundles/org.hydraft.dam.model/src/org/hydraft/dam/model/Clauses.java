package org.hydraft.dam.model;

import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** The norms and books that the dam's calculations follow. */
public final class Clauses {
    private static final Messages TEXTS = Messages.of(Clauses.class);

    public static final Text WAVES = TEXTS.text("clause.waves");
    public static final Text EARTH_DAMS = TEXTS.text("clause.earthDams");

    private Clauses() {}

    public static Text thesis(String section) {
        return TEXTS.text("clause.thesis", section);
    }
}
