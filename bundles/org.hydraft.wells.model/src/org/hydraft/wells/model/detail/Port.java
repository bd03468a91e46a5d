package org.hydraft.wells.model.detail;

/**
 * An end of a piece.
 *
 * @param direction out of the piece
 * @param outerMm of its barrel
 * @param rimMm the diameter of its flange or socket
 */
public record Port(Spot face, Direction direction, End end, int dnMm, int pnBar, int outerMm, int rimMm) {
    /** How it is joined. A seat is the flange under a hydrant, whose gasket and bolts come with the hydrant. */
    public enum End {
        FLANGE,
        SOCKET,
        PLAIN,
        SEAT
    }

    public boolean meets(Port other) {
        return face.equals(other.face)
                && direction == other.direction.opposite()
                && end == other.end
                && dnMm == other.dnMm
                && pnBar == other.pnBar;
    }
}
