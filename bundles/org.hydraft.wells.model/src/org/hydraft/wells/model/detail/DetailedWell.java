package org.hydraft.wells.model.detail;

import java.util.List;
import java.util.stream.Stream;
import org.hydraft.core.results.Finding;
import org.hydraft.wells.model.layout.Leg;
import org.hydraft.wells.model.layout.Site;

/**
 * A well with its design.
 *
 * @param rotationDeg of the x axis of the design, anticlockwise from east
 * @param arms the legs in the order of the design's arms; spare outlets follow them and have none
 * @param bends the fittings in the ground that are listed with it
 * @param findings what is wrong with it
 */
public record DetailedWell(
        Site site, WellDesign design, double rotationDeg, List<Leg> arms, List<Bend> bends, List<Finding> findings) {
    /** A bend of a turn, or of a leg that does not leave square. */
    public record Bend(Part part, int stretch, double share, boolean blocked) {}

    public String id() {
        return site.id();
    }

    public List<Count> parts() {
        return bends.isEmpty()
                ? design.parts()
                : Count.sum(
                        Stream.concat(design.parts().stream(), bends.stream().map(bend -> new Count(bend.part(), 1))));
    }
}
