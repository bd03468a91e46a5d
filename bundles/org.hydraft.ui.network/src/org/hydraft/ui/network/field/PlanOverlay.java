package org.hydraft.ui.network.field;

import java.util.List;
import java.util.Optional;
import org.hydraft.core.text.Text;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.project.Element;
import org.hydraft.ui.network.edit.LinkFollower;
import org.hydraft.ui.session.Session;

/** What one field shows on the plan of another. Contributed to the extension point {@link #POINT}. */
public interface PlanOverlay extends LinkFollower {
    String POINT = "org.hydraft.ui.network.overlays";

    /** A ring that keeps its size on the screen. Its label shows while there is room. */
    record Sign(PlanPoint at, int rgb, double radiusPx, String label) {}

    /** A band of colour along a line. */
    record Highlight(List<PlanPoint> course, int rgb) {}

    /** A lightly filled area, by its closed outline. */
    record Tint(List<PlanPoint> outline, int rgb) {}

    /** @param notices stand in the lower left corner */
    record Content(List<Sign> signs, List<Highlight> highlights, List<Text> notices, List<Tint> tints) {
        public static final Content NONE = new Content(List.of(), List.of(), List.of());

        public Content(List<Sign> signs, List<Highlight> highlights, List<Text> notices) {
            this(signs, highlights, notices, List.of());
        }
    }

    /** Asked again when the results or the selection change. */
    Content content(Session session);

    /** What a double click on an element opens, if anything. */
    default Optional<Runnable> opener(Session session, Element element, PlanPoint at, double reachM) {
        return Optional.empty();
    }
}
