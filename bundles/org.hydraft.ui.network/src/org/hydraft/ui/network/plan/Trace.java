package org.hydraft.ui.network.plan;

import java.util.List;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.locationtech.jts.geom.Envelope;

/** Where an element lies: the point of a node, the course of a link, or the closed outline of an area. */
public record Trace(Element element, List<PlanPoint> points, Envelope bounds) {

    static Trace of(Element element, List<PlanPoint> points) {
        return new Trace(element, points, Geometry.bounds(points));
    }

    public PlanPoint start() {
        return points.get(0);
    }

    public boolean isArea() {
        return !(element instanceof Node || element instanceof Link);
    }
}
