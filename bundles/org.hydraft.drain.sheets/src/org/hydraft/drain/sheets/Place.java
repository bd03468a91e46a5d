package org.hydraft.drain.sheets;

import java.util.List;
import org.hydraft.drawing.display.Xy;

/** Maps a section to paper. */
@FunctionalInterface
interface Place {
    Xy of(double across, double up);

    default List<Xy> box(double left, double right, double bottom, double top) {
        return List.of(of(left, bottom), of(right, bottom), of(right, top), of(left, top));
    }
}
