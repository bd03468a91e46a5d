package org.hydraft.water.sheets;

import java.util.Optional;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Language;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.water.sheets.design.Design;
import org.hydraft.water.sheets.profile.NamedRoute;
import org.hydraft.water.sheets.profile.RouteProfile;

/** Profiles for the window, drawn by the code that draws them on the sheets. */
public final class WaterProfiles {
    private WaterProfiles() {}

    /**
     * Along the shortest way between two nodes, at about that size. Empty if no pipes join them or a node on the way
     * has no ground level.
     */
    public static Optional<Drawing> between(
            Calculation calculation, Language language, String fromId, String toId, double widthMm, double heightMm) {
        Design design = new Design(calculation);
        return design.node(fromId)
                .flatMap(from -> design.node(toId).flatMap(to -> NamedRoute.between(design, from, to)))
                .flatMap(route -> RouteProfile.of(design, route))
                .map(profile -> profile.figure(language, widthMm, heightMm));
    }
}
