package org.hydraft.ui.network.underlay;

import java.util.List;
import java.util.Optional;
import org.eclipse.swt.graphics.Rectangle;
import org.hydraft.basemap.BaseMap;
import org.hydraft.model.project.Underlay;
import org.hydraft.ui.network.plan.Geometry;
import org.locationtech.jts.geom.Envelope;

/**
 * An underlay whose file has been read.
 *
 * @param map in plan coordinates, with its hidden layers; empty for a picture
 */
public record Backdrop(Underlay row, Optional<BaseMap> map, Linework linework, Optional<Picture> picture) {

    public Envelope bounds() {
        if (picture.isEmpty()) {
            return linework.bounds();
        }
        Rectangle size = picture.get().size();
        Placement at = Placement.of(row);
        return Geometry.bounds(List.of(
                at.origin(), at.place(size.width, 0), at.place(0, size.height), at.place(size.width, size.height)));
    }
}
