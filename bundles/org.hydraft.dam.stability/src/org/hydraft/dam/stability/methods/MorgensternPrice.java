package org.hydraft.dam.stability.methods;

import java.util.Optional;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.dam.model.slope.Equilibrium;
import org.hydraft.dam.model.slope.SliceMethod;
import org.hydraft.dam.model.slope.SlidingMass;

/** The method of Morgenstern and Price (1965), with a half sine over the horizontal extent. */
public final class MorgensternPrice implements SliceMethod {
    @Override
    public Text label() {
        return Messages.of(MorgensternPrice.class).text("morgensternPrice");
    }

    @Override
    public Optional<Equilibrium> solve(SlidingMass mass) {
        return new Balance(mass, share -> Math.sin(Math.PI * share)).solve();
    }

    @Override
    public boolean isRigorous() {
        return true;
    }
}
