package org.hydraft.dam.stability.methods;

import java.util.Optional;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.slope.Equilibrium;
import org.hydraft.dam.model.slope.SliceMethod;
import org.hydraft.dam.model.slope.SlidingMass;

/** Spencer's method (1967): the forces between slices are parallel. */
public final class Spencer implements SliceMethod {
    @Override
    public Text label() {
        return Messages.of(Spencer.class).text("spencer");
    }

    @Override
    public Optional<Equilibrium> solve(SlidingMass mass) {
        return new Balance(mass, share -> 1).solve();
    }

    @Override
    public boolean isRigorous() {
        return true;
    }
}
