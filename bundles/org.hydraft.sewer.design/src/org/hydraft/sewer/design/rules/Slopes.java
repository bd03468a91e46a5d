package org.hydraft.sewer.design.rules;

/**
 * The one interval of slopes that the rules leave for a flow in a diameter.
 *
 * @param scouring the flattest that keeps the least slope and the least velocity
 * @param least the flattest that also keeps the filling
 */
public record Slopes(double scouring, double least, double most) {
    static Slopes only(double slope) {
        return new Slopes(slope, slope, slope);
    }
}
