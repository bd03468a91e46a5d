package org.hydraft.dam.stability.methods;

import java.util.Optional;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.slope.Equilibrium;
import org.hydraft.dam.model.slope.Slice;
import org.hydraft.dam.model.slope.SliceMethod;
import org.hydraft.dam.model.slope.SlidingMass;

/** Fellenius's method, with no forces between slices. */
public final class Ordinary implements SliceMethod {
    @Override
    public Text label() {
        return Messages.of(Ordinary.class).text("ordinary");
    }

    @Override
    public Optional<Equilibrium> solve(SlidingMass mass) {
        double resistingKn = 0;
        for (Slice slice : mass.slices()) {
            double normalKn =
                    slice.loadKn() * slice.cos() - slice.thrustKn() * slice.sin() - slice.poreKpa() * slice.lengthM();
            resistingKn += slice.cohesionKpa() * slice.lengthM() + Math.max(0, normalKn) * slice.tanFriction();
        }
        return Optional.of(new Equilibrium(resistingKn / mass.drivingKn(), null));
    }

    @Override
    public boolean trusts(SlidingMass mass, Equilibrium answer) {
        return true;
    }
}
