package org.hydraft.water.sheets.design;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.display.Box;
import org.hydraft.drawing.display.Drawing;
import org.hydraft.drawing.display.Xy;
import org.hydraft.water.model.network.WaterNode;

/** What a node is drawn as. */
public enum NodeSign {
    PLAIN,
    SOURCE,
    STATION,
    TOWER;

    public static NodeSign of(WaterNode node, Design design) {
        if (design.stationNode().filter(node::equals).isPresent()) {
            return STATION;
        }
        if (design.towerNode().filter(node::equals).isPresent()) {
            return TOWER;
        }
        return design.supplies(node) || node.getFixedHeadM() != null ? SOURCE : PLAIN;
    }

    public Text meaning() {
        return Messages.of(NodeSign.class).text("sign." + name().toLowerCase(Locale.ROOT));
    }

    /** Each is a circle of that radius, with its own filling. */
    public void draw(Drawing drawing, Xy centre, double radius) {
        drawing.circle(centre, radius, Pens.NODES);
        if (this == SOURCE) {
            drawing.fill(Box.around(List.of(centre)).grown(radius / 2).corners(), Pens.NODES);
        } else if (this == STATION) {
            drawing.fill(
                    Stream.of(0, 120, 240)
                            .map(degrees -> centre.plus(Xy.polar(radius, degrees)))
                            .toList(),
                    Pens.NODES);
        } else if (this == TOWER) {
            Xy top = centre.plus(0, 0.7 * radius);
            drawing.fill(
                    new Box(-0.5 * radius, -0.65 * radius, 0.5 * radius, 0)
                            .moved(top)
                            .corners(),
                    Pens.NODES);
            drawing.fill(
                    new Box(-0.15 * radius, -1.5 * radius, 0.15 * radius, 0)
                            .moved(top)
                            .corners(),
                    Pens.NODES);
        }
    }
}
