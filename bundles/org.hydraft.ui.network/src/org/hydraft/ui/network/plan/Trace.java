package org.hydraft.ui.network.plan;

import java.util.List;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.locationtech.jts.geom.Envelope;

/** Where an element lies: the point of a node, the course of a link or a line, or the closed outline of an area. */
public record Trace(Element element, List<PlanPoint> points, Envelope bounds, boolean isArea) {

    static Trace of(Element element, List<PlanPoint> points) {
        return new Trace(element, points, Geometry.bounds(points), false);
    }

    static Trace around(Element area, List<PlanPoint> corners) {
        return new Trace(area, Geometry.closed(corners), Geometry.bounds(corners), true);
    }

    public PlanPoint start() {
        return points.get(0);
    }

    /** Whether it is an open line of its own, whose ends are no nodes. */
    public boolean isFreeLine() {
        return !(isArea || element instanceof Node || element instanceof Link);
    }
}
