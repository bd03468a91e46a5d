package org.hydraft.dam.model.slope;

/**
 * One slice of a mass that slides towards +x. Forces are per metre of dam.
 *
 * @param xM the middle of its base, whose level is {@code baseM}
 * @param sin of the base's angle, positive where the base falls in the direction of sliding
 * @param pondKn the weight of open water on it
 * @param thrustKn the horizontal push of open water, positive in the direction of sliding
 * @param thrustKnm that push times its height over the base
 */
public record Slice(
        double xM,
        double baseM,
        double widthM,
        double sin,
        double cos,
        double weightKn,
        double pondKn,
        double thrustKn,
        double thrustKnm,
        double poreKpa,
        double cohesionKpa,
        double tanFriction) {

    public double lengthM() {
        return widthM / cos;
    }

    /** All that presses down on it. */
    public double loadKn() {
        return weightKn + pondKn;
    }

    /** Bishop's m_α. */
    public double mAlpha(double factor) {
        return cos + sin * tanFriction / factor;
    }
}
