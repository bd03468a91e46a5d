package org.hydraft.sewer.flows;

import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.LineSegment;

/**
 * A side of a block, directed so that the block lies on its left.
 *
 * @param row its place among the block's rows
 */
record Side(int row, Coordinate start, Coordinate end, boolean served) {
    /** Corners this near to a line are on it. */
    static final double ON_LINE_M = 0.001;

    double dx() {
        return (end.x - start.x) / start.distance(end);
    }

    double dy() {
        return (end.y - start.y) / start.distance(end);
    }

    /** Its value at a point is the distance from the side's line, positive towards the block. */
    HalfPlane outside() {
        return HalfPlane.behind(start, -dy(), dx());
    }

    HalfPlane inside() {
        return HalfPlane.behind(start, dy(), -dx());
    }

    /** Where this side's line is nearer than another's. Sides of one line are parted midway between their facing ends. */
    HalfPlane nearerThan(Side other) {
        if (Math.abs(outside().at(other.start)) > ON_LINE_M
                || Math.abs(outside().at(other.end)) > ON_LINE_M) {
            return outside().minus(other.outside());
        }
        return HalfPlane.behind(start, dx(), dy()).at(other.start) > 0
                ? HalfPlane.behind(LineSegment.midPoint(end, other.start), dx(), dy())
                : HalfPlane.behind(LineSegment.midPoint(start, other.end), -dx(), -dy());
    }
}
