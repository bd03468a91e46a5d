package org.hydraft.sewer.design.rules;

import java.util.Locale;
import org.hydraft.core.text.Text;
import org.hydraft.sewer.model.norms.SewerNorms;

/** The rules of a design. Of the sizes that fail for a reach, the one stopped by the latest rule got furthest. */
public enum Rule {
    DIAMETER,
    FILLING,
    SLOPE,
    MIN_VELOCITY,
    MAX_VELOCITY,
    MIN_DEPTH,
    MAX_DEPTH,
    FALL,
    CROSSING,
    JOINT;

    /** As tables and messages name it. */
    public String code() {
        return name().toLowerCase(Locale.ROOT);
    }

    public Text clause() {
        return switch (this) {
            case DIAMETER -> SewerNorms.clause("2.33");
            case FILLING, MIN_VELOCITY -> SewerNorms.clause("2.34");
            case MAX_VELOCITY -> SewerNorms.clause("2.36");
            case SLOPE -> SewerNorms.clause("2.41");
            case MIN_DEPTH -> SewerNorms.clause("4.8");
            default -> Text.EMPTY;
        };
    }
}
