package org.hydraft.dam.model.water;

/** The water of one case, as stability sees it. Immutable: a search reads it from many threads. */
public interface PorePressure {
    /** The level of water that is not there. */
    double NONE = Double.NEGATIVE_INFINITY;

    /**
     * Never negative.
     *
     * @param overburdenKpa the weight of the soil over the point
     */
    double pressureKpa(double xM, double yM, double overburdenKpa);

    /** The level under which the soil weighs as saturated. */
    default double tableM(double xM) {
        return NONE;
    }

    /** The level of open water, which presses on the ground where that is lower. */
    default double pondM(double xM) {
        return NONE;
    }

    /** False if it comes from an iteration that did not settle. */
    default boolean converged() {
        return true;
    }
}
