package org.hydraft.dam.model.slope;

import java.util.Optional;
import org.hydraft.dam.model.input.DamCase;
import org.hydraft.model.geometry.PlanPoint;

/** A circle whose lower half may be a slip surface. */
public record SlipCircle(double centreXM, double centreYM, double radiusM) {
    /** The case's own, if it gives all three figures. */
    public static Optional<SlipCircle> of(DamCase loadCase) {
        Double xM = loadCase.getCentreXM();
        Double yM = loadCase.getCentreYM();
        Double radiusM = loadCase.getRadiusM();
        return xM == null || yM == null || radiusM == null
                ? Optional.empty()
                : Optional.of(new SlipCircle(xM, yM, radiusM));
    }

    public PlanPoint centre() {
        return new PlanPoint(centreXM, centreYM);
    }

    /** Of the lower half. */
    public double levelAt(double xM) {
        return centreYM - Math.sqrt(Math.max(0, radiusM * radiusM - (xM - centreXM) * (xM - centreXM)));
    }
}
