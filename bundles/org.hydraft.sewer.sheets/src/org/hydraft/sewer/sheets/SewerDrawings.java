package org.hydraft.sewer.sheets;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Language;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.profile.Profile;
import org.hydraft.sewer.sheets.draw.CollectorProfile;
import org.hydraft.sewer.sheets.draw.Network;
import org.hydraft.sewer.sheets.draw.Pens;
import org.hydraft.sewer.sheets.draw.SewerPlan;

/** Figures without a frame, drawn by the code that draws the sheets. */
public final class SewerDrawings {
    private final Network network;

    public SewerDrawings(Calculation calculation) {
        network = new Network(calculation);
    }

    /** The mark of the network. */
    public static Text mark() {
        return Pens.MARK;
    }

    public static Text setMark() {
        return Messages.of(SewerDrawings.class).text("setMark");
    }

    /** Those that have sheets. */
    public List<SewerRoute> routes() {
        return network.routes();
    }

    /** Each reach is in one of these. */
    public List<SewerRoute> allRoutes() {
        return network.allRoutes();
    }

    public Optional<Drawing> plan(Language language, double widthMm, double heightMm) {
        SewerPlan plan = new SewerPlan(network);
        return plan.isDrawable() ? Optional.of(plan.view().figure(language, widthMm, heightMm)) : Optional.empty();
    }

    /** With a short band, and distances from the route's head. Without a design, it has the ground alone. */
    public Profile profile(SewerRoute route) {
        return new CollectorProfile(network, route).forScreen();
    }

    /** Along the reaches between two manholes, whichever is the upper. Empty if neither drains to the other. */
    public static Optional<Drawing> between(
            Calculation calculation,
            Language language,
            String firstId,
            String secondId,
            double widthMm,
            double heightMm) {
        SewerDrawings drawings = new SewerDrawings(calculation);
        return Stream.of(List.of(firstId, secondId), List.of(secondId, firstId))
                .map(ends -> new SewerRoute(1, drawings.network.tree().route(ends.get(0), ends.get(1))))
                .filter(route -> !route.reaches().isEmpty()
                        && List.of(firstId, secondId).contains(route.mouth().id()))
                .findFirst()
                .map(route -> drawings.profile(route).figure(language, widthMm, heightMm));
    }
}
