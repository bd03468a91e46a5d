package org.hydraft.drawing.label;

import java.util.List;
import org.hydraft.drawing.display.Xy;

/**
 * A place where a label might go.
 *
 * @param gapMm between its upper and lower lines, where it stands astride a line
 * @param leader empty, or from what it describes to the label
 * @param cost in millimetres of distance; the lower the better
 */
record Spot(Xy centre, double angleDeg, double gapMm, List<Xy> leader, double cost) {}
