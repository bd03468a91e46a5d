package org.hydraft.wells.model.detail;

import java.util.Locale;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/**
 * A kind of thing to buy or make. Its mark tells it from all others, and is the same in every language.
 *
 * @param sizeMm puts the parts of a group in order
 * @param massKg null if it is not known
 * @param catalogue that holds its row, or would; empty if none does
 */
public record Part(
        String mark,
        Text name,
        Group group,
        int sizeMm,
        @Nullable Double massKg,
        Basis basis,
        String catalogue) {
    /** In the order of a parts list. */
    public enum Group {
        VALVE,
        FITTING,
        FASTENER,
        PRECAST,
        BUILDING
    }

    /** What its figures rest on. */
    public enum Basis {
        /** A confirmed row of a catalogue. */
        CONFIRMED,
        /** A row that has not been checked against its standard. */
        UNCONFIRMED,
        /** It is made to the sizes on the drawing. */
        MADE,
        /** No catalogue has it, but it takes no room that matters. */
        UNLISTED,
        /** No catalogue gives its sizes, so the drawing only leaves room for it. */
        ALLOWANCE;

        public static Basis of(boolean confirmed) {
            return confirmed ? CONFIRMED : UNCONFIRMED;
        }

        public String code() {
            return name().toLowerCase(Locale.ROOT);
        }

        /** For the note column of a list; empty where there is nothing to say. */
        public Text remark() {
            return Messages.of(Part.class).find("basis." + code()).orElse(Text.EMPTY);
        }
    }
}
