package org.hydraft.wells.placing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.hydraft.core.results.Finding;
import org.hydraft.core.text.Unit;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Point;
import org.locationtech.jts.operation.polygonize.Polygonizer;

/** Finds the ground inside the rings that no hydrant can reach, as where parallel lines are two reaches apart. */
final class Blocks {
    private static final double TOLERANCE_M = 1;

    private Blocks() {}

    /** @param streets the lines that may carry hydrants */
    static List<Finding> unreached(List<Line> streets, ToDoubleFunction<Line> reachM) {
        double leastM = streets.stream().mapToDouble(reachM).min().orElse(0);
        Polygonizer rings = new Polygonizer();
        streets.forEach(line -> rings.add(line.conduit.course));
        List<Finding> findings = new ArrayList<>();
        Geometry blocks = rings.getGeometry();
        for (int i = 0; i < blocks.getNumGeometries(); i++) {
            Geometry block = blocks.getGeometryN(i);
            Envelope extent = block.getEnvelopeInternal();
            if (extent.minExtent() > 2 * leastM) {
                Point furthest = MaximumInscribedCircle.getCenter(block, TOLERANCE_M);
                double distanceM = furthest.distance(block.getBoundary());
                Line nearest = streets.stream()
                        .filter(line -> extent.intersects(line.conduit.course.getEnvelopeInternal()))
                        .min(Comparator.comparingDouble(line -> line.conduit.course.distance(furthest)))
                        .orElseThrow();
                if (distanceM > reachM.applyAsDouble(nearest)) {
                    findings.add(Words.note(
                                    "unreached",
                                    nearest.ref(),
                                    furthest.getX(),
                                    furthest.getY(),
                                    distanceM,
                                    nearest.id(),
                                    reachM.applyAsDouble(nearest))
                            .measuring(distanceM, reachM.applyAsDouble(nearest), Unit.M));
                }
            }
        }
        return findings;
    }
}
