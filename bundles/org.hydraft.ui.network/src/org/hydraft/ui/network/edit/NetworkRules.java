package org.hydraft.ui.network.edit;

import java.util.List;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.hydraft.model.project.Element;
import org.hydraft.model.project.Link;
import org.hydraft.model.project.Node;
import org.hydraft.model.project.Project;
import org.hydraft.ui.network.plan.NetworkTypes;

/** What a field knows of its network that its metamodel does not say. */
public interface NetworkRules {

    NetworkTypes types();

    /** The columns that a new link takes over from the link that it continues, such as its material. */
    default List<EStructuralFeature> inherited() {
        return List.of();
    }

    /** Gives a row that was just drawn and added the values that it starts with. */
    default void prepare(Element row, Project project) {}

    /** Gives a node that was just made on a link, and is about to split it, what it takes from that link's ends. */
    default void prepareBetween(Node node, Link<?> link) {}

    /**
     * A link was cut in two at a node. Both halves have all its values, and their share of a given length.
     *
     * @param first the link as it was, which now ends at that node
     * @param share of the first half in the whole
     */
    default void split(Link<?> first, Link<?> second, double share, Project project) {}

    /** The ends of a link were swapped. */
    default void reversed(Link<?> link) {}

    /** Whether two links of one class on the same course would double each other. Those of different systems do not. */
    default boolean areAlike(Link<?> one, Link<?> other) {
        return true;
    }
}
