package org.hydraft.ui.network.plan;

import java.util.List;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.model.project.Project;

/** What an editor shows of a network, and where: all of it from above, one storey of it, or a projection. */
public interface Outlook {
    Outlook FROM_ABOVE = new Outlook() {};

    /** Called whenever the project has changed, before anything else is asked. */
    default void follow(Project project) {}

    /** For nodes, links, areas and underlays. What is not shown is not picked, joined or split either. */
    default boolean shows(Element element) {
        return true;
    }

    /** False for a projection, where things that seem to touch need not, and bends cannot be drawn. */
    default boolean isPlan() {
        return true;
    }

    default PlanPoint at(Node node) {
        return PlanPoint.of(node);
    }

    default List<PlanPoint> course(Link<?> link) {
        return Polyline.of(link).points();
    }

    /** Puts a new node, or moves an old one, so that it is shown at that point. */
    default void place(Node node, PlanPoint point) {
        node.setXM(point.xM());
        node.setYM(point.yM());
    }
}
