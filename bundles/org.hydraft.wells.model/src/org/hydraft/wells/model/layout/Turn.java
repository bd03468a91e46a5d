package org.hydraft.wells.model.layout;

/**
 * A bend in the ground.
 *
 * @param well the nearest, with whose parts it is listed
 * @param stretch the index of the stretch that it lies on or ends
 * @param share of that stretch before it
 */
public record Turn(
        Place place,
        String well,
        int stretch,
        double share,
        PipeSpec spec,
        double angleDeg,
        Plane plane,
        double pressureMpa) {
    /** The joints of a pipe take up a smaller turn. */
    public static final double LEAST_DEG = 3;

    /** Which way it pushes: sideways, down or up. */
    public enum Plane {
        LEVEL,
        SAG,
        CREST
    }

    /** By how much the second direction turns from the first: from -180 to 180, positive anticlockwise. */
    public static double between(double firstDeg, double secondDeg) {
        return Math.IEEEremainder(secondDeg - firstDeg, 360);
    }
}
