package org.hydraft.sewer.ui.profile;

import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EAttribute;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.sewer.model.network.SewerPackage.Literals;
import org.hydraft.sewer.model.network.SewerPipe;
import org.hydraft.sewer.model.results.ReachResult;

/** A value of a reach that is locked while it is given. */
public enum Lock {
    DIAMETER(Literals.SEWER_PIPE__DIAMETER_MM, ReachResult::diameterMm),
    SLOPE(Literals.SEWER_PIPE__SLOPE, ReachResult::slope),
    START(Literals.SEWER_PIPE__INVERT_START_M, ReachResult::invertStartM),
    END(Literals.SEWER_PIPE__INVERT_END_M, ReachResult::invertEndM);

    private final EAttribute attribute;
    private final ToDoubleFunction<ReachResult> result;

    Lock(EAttribute attribute, ToDoubleFunction<ReachResult> result) {
        this.attribute = attribute;
        this.result = result;
    }

    public static boolean anyOf(SewerPipe pipe) {
        return Stream.of(values()).anyMatch(lock -> lock.given(pipe).isPresent());
    }

    public static void releaseAll(SewerPipe pipe) {
        Stream.of(values()).forEach(lock -> lock.release(pipe));
    }

    Text label() {
        return Messages.of(Lock.class).text(name().toLowerCase(Locale.ROOT));
    }

    double of(ReachResult laid) {
        return result.applyAsDouble(laid);
    }

    /** The level of an outfall locks the ends of its reaches. */
    private boolean isOutfalls(SewerPipe pipe) {
        return this == END && pipe.getTo() != null && pipe.getTo().getOutfallInvertM() != null;
    }

    Optional<Double> given(SewerPipe pipe) {
        Object value = isOutfalls(pipe) ? pipe.getTo().getOutfallInvertM() : pipe.eGet(attribute);
        return value instanceof Double number ? Optional.of(number) : Optional.empty();
    }

    /** A slope and both inverts cannot all be held, so the third of them to be locked frees another. */
    void set(SewerPipe pipe, double value) {
        if (isOutfalls(pipe)) {
            pipe.getTo().setOutfallInvertM(value);
            pipe.eUnset(attribute);
        } else {
            pipe.eSet(attribute, value);
        }
        if (this != DIAMETER
                && Stream.of(SLOPE, START, END)
                        .allMatch(lock -> lock.given(pipe).isPresent())) {
            Lock freed = END.isOutfalls(pipe) ? START : END;
            (this == SLOPE ? freed : SLOPE).release(pipe);
        }
    }

    void release(SewerPipe pipe) {
        if (isOutfalls(pipe)) {
            pipe.getTo().setOutfallInvertM(null);
        }
        pipe.eUnset(attribute);
    }
}
