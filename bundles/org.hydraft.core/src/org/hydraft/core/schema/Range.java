package org.hydraft.core.schema;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;

/** The limits of a number, from the annotations {@code min}, {@code above}, {@code max} and {@code below}. */
public record Range(double low, boolean lowIncluded, double high, boolean highIncluded) {
    private static final Messages TEXTS = Messages.of(Range.class);

    static Range of(EStructuralFeature feature) {
        Optional<String> above = Annotations.detail(feature, "above");
        Optional<String> below = Annotations.detail(feature, "below");
        return new Range(
                above.or(() -> Annotations.detail(feature, "min"))
                        .map(Double::valueOf)
                        .orElse(Double.NEGATIVE_INFINITY),
                above.isEmpty(),
                below.or(() -> Annotations.detail(feature, "max"))
                        .map(Double::valueOf)
                        .orElse(Double.POSITIVE_INFINITY),
                below.isEmpty());
    }

    /** Why the value is out of range, if it is. */
    public Optional<Text> fault(double value) {
        if (lowIncluded ? value < low : value <= low) {
            return Optional.of(TEXTS.text(lowIncluded ? "fault.min" : "fault.above", value, low));
        }
        if (highIncluded ? value > high : value >= high) {
            return Optional.of(TEXTS.text(highIncluded ? "fault.max" : "fault.below", value, high));
        }
        return Optional.empty();
    }

    /** Its limits, as sentences. */
    List<Text> hints() {
        List<Text> hints = new ArrayList<>();
        if (Double.isFinite(low)) {
            hints.add(TEXTS.text(lowIncluded ? "hint.min" : "hint.above", low));
        }
        if (Double.isFinite(high)) {
            hints.add(TEXTS.text(highIncluded ? "hint.max" : "hint.below", high));
        }
        return hints;
    }
}
