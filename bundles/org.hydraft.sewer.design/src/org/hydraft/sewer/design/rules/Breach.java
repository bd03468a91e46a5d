package org.hydraft.sewer.design.rules;

import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;

/**
 * A rule that is broken, or would be.
 *
 * @param key of its text, which takes the value, the limit and the diameter
 */
public record Breach(Rule rule, String key, double value, double limit, Unit unit, double diameterMm) {
    static Breach of(Rule rule, double value, double limit, Unit unit, double diameterMm) {
        return new Breach(rule, rule.code(), value, limit, unit, diameterMm);
    }

    public Text describe() {
        return Messages.of(Breach.class).text(key, unit.quantity(value), unit.quantity(limit), diameterMm);
    }
}
