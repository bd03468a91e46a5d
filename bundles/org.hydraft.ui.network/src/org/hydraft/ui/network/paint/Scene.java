package org.hydraft.ui.network.paint;

import java.util.Optional;
import java.util.Set;
import org.eclipse.swt.graphics.Image;
import org.hydraft.model.project.Element;
import org.hydraft.ui.network.field.NetworkField;
import org.hydraft.ui.network.plan.Plan;
import org.hydraft.ui.network.plan.Viewport;
import org.hydraft.ui.network.results.Theme;
import org.hydraft.ui.network.underlay.Backdrops;
import org.hydraft.ui.part.Icons;
import org.locationtech.jts.geom.Envelope;

/** All that one frame shows. */
public record Scene(
        NetworkField field,
        Plan plan,
        Viewport view,
        Theme theme,
        Backdrops backdrops,
        Set<Element> selected,
        Set<Element> route,
        Set<Aid> aids) {
    private static final double LEAST_GRID_PX = 24;

    public boolean shows(Aid aid) {
        return aids.contains(aid);
    }

    public double gridStepM() {
        return view.roundStepM(LEAST_GRID_PX);
    }

    /** The network and all that lies under it. */
    public Envelope bounds() {
        Envelope bounds = plan.bounds();
        bounds.expandToInclude(backdrops.bounds());
        return bounds;
    }

    Optional<Image> figureOf(Element element) {
        return field.iconOf(element)
                .or(() -> field.kindOf(element.eClass()).map(NetworkField.Kind::icon))
                .map(icon -> Icons.image(field.getClass(), icon));
    }
}
