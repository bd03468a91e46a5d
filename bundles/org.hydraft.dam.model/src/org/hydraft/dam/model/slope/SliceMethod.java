package org.hydraft.dam.model.slope;

import java.util.Optional;
import org.hydraft.core.text.Text;

/** A method of slices. Contributed to the extension point {@link #POINT}. A search calls it from many threads. */
public interface SliceMethod {
    String POINT = "org.hydraft.dam.model.sliceMethods";

    Text label();

    /** Empty where it finds no equilibrium. */
    Optional<Equilibrium> solve(SlidingMass mass);

    /**
     * Whether it balances all forces and moments. Such a method is also tried on non-circular surfaces and governs the
     * finding; of any other, a higher factor is required.
     */
    default boolean isRigorous() {
        return false;
    }

    /** Whether a search may keep this answer. */
    default boolean trusts(SlidingMass mass, Equilibrium answer) {
        return mass.hasSoundToe(answer.factor());
    }
}
