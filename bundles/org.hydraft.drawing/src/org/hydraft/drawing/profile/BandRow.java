package org.hydraft.drawing.profile;

import java.util.List;
import java.util.Locale;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** A row of the data band under a profile. */
public sealed interface BandRow {
    Text caption();

    /** A text that holds for a stretch. */
    record Span(double fromM, double toM, Text text) {}

    /** @param fall per metre, positive where the line falls along the route */
    record Slope(double fromM, double toM, double fall) {}

    /** Written upwards at the ordinates, to two decimals; on both sides at a drop. Levels between stations are not written. */
    record Levels(Text caption, List<Level> levels) implements BandRow {}

    /** Neighbours that say the same are joined. */
    record Spans(Text caption, List<Span> spans) implements BandRow {}

    /** A diagonal with the slope in ‰ above and the length below. Neighbours of one slope are joined. */
    record Slopes(Text caption, List<Slope> slopes) implements BandRow {}

    /** From each station to the next. */
    record Distances(Text caption) implements BandRow {}

    /** The names of the stations. */
    record Names(Text caption) implements BandRow {}

    /** The captions of form 2 of GOST 21.704, in its order. */
    enum Standard implements Text {
        PIPE_LEVEL,
        DESIGN_GROUND,
        EXISTING_GROUND,
        PIPE,
        BEDDING,
        SLOPE,
        DISTANCE,
        STATION;

        @Override
        public String in(Language language) {
            return Messages.of(BandRow.class)
                    .text("band." + name().toLowerCase(Locale.ROOT))
                    .in(language);
        }
    }
}
