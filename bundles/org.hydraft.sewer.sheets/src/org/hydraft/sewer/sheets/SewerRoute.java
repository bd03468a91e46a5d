package org.hydraft.sewer.sheets;

import java.util.List;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.sewer.model.layout.Place;
import org.hydraft.sewer.model.layout.Reach;
import org.hydraft.sewer.sheets.draw.Pens;

/**
 * A collector: some reaches, each of which follows the one before.
 *
 * @param number from 1, in the order of the profiles
 */
public record SewerRoute(int number, List<Reach> reaches) {
    public Place head() {
        return reaches.get(0).from();
    }

    public Place mouth() {
        return reaches.get(reaches.size() - 1).to();
    }

    public Text title() {
        return Messages.of(SewerRoute.class).text("profile", Pens.MARK, head().id(), mouth().id());
    }
}
