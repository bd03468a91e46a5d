package org.hydraft.wells.sheets;

import java.util.List;
import org.hydraft.drawing.display.Xy;
import org.hydraft.wells.model.detail.Direction;
import org.hydraft.wells.model.detail.Port;
import org.hydraft.wells.model.detail.Spot;

/** Puts the millimetres of a well on paper: from above, or from the south. */
record Projection(boolean fromAbove, double denominator) {
    Xy at(Spot spot) {
        return at(spot.x(), fromAbove ? spot.y() : spot.z());
    }

    Xy at(double acrossMm, double upMm) {
        return new Xy(mm(acrossMm), mm(upMm));
    }

    double mm(double trueMm) {
        return trueMm / denominator;
    }

    /** Whether a direction lies in the paper. */
    boolean shows(Direction direction) {
        return (fromAbove ? direction.unit().z() : direction.unit().y()) == 0;
    }

    /** The point so far out of a port, and so far to its left. */
    Xy off(Port port, double outMm, double leftMm) {
        Xy out = at(port.direction().unit());
        return at(port.face()).plus(out.times(outMm)).plus(-out.y() * leftMm, out.x() * leftMm);
    }

    /** The rectangle across a port, between two distances out of it. */
    List<Xy> band(Port port, double fromMm, double toMm, double widthMm) {
        return List.of(
                off(port, fromMm, widthMm / 2),
                off(port, toMm, widthMm / 2),
                off(port, toMm, -widthMm / 2),
                off(port, fromMm, -widthMm / 2));
    }
}
