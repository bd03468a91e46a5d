package org.hydraft.dam.stability.methods;

import java.util.Optional;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.slope.Equilibrium;
import org.hydraft.dam.model.slope.Slice;
import org.hydraft.dam.model.slope.SliceMethod;
import org.hydraft.dam.model.slope.SlidingMass;

/** Bishop's simplified method (1955): the forces between slices are horizontal. */
public final class Bishop implements SliceMethod {
    private static final int MOST_ROUNDS = 300;

    @Override
    public Text label() {
        return Messages.of(Bishop.class).text("bishop");
    }

    @Override
    public Optional<Equilibrium> solve(SlidingMass mass) {
        // Under this factor the m_α of a rising base is negative.
        double least = 0;
        for (Slice slice : mass.slices()) {
            least = Math.max(least, -slice.sin() / slice.cos() * slice.tanFriction());
        }
        double factor = Math.max(1, 2 * least);
        for (int round = 0; round < MOST_ROUNDS && factor > least; round++) {
            double resistingKn = 0;
            for (Slice slice : mass.slices()) {
                double effectiveKn = slice.loadKn() - slice.poreKpa() * slice.widthM();
                resistingKn += (slice.cohesionKpa() * slice.widthM() + effectiveKn * slice.tanFriction())
                        / slice.mAlpha(factor);
            }
            double next = resistingKn / mass.drivingKn();
            if (Math.abs(next - factor) < 1e-7 * factor) {
                return Optional.of(new Equilibrium(next, null));
            }
            factor = next;
        }
        return Optional.empty();
    }
}
