package org.hydraft.chambers;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hydraft.chambers.Layer.Kind;

/**
 * The parts of a chamber, from its base to its cover.
 *
 * @param workingHeightMm of the rings or walls
 * @param neckMm between the roof and the cover's frame
 * @param shortfallMm how much deeper the chamber has to be than was asked; the layers are those of that deeper one
 */
public record Stack(ChamberPlan plan, List<Layer> layers, int workingHeightMm, int neckMm, int shortfallMm) {
    public Stack {
        layers = List.copyOf(layers);
    }

    /** From the floor to the top of the cover. */
    public int depthMm() {
        return cover().topMm();
    }

    public Layer cover() {
        return layers.get(layers.size() - 1);
    }

    public List<Layer> of(Kind kind) {
        return layers.stream().filter(layer -> layer.kind() == kind).toList();
    }

    /** How many pieces of each mark, from the bottom up. */
    public Map<String, Integer> counts() {
        Map<String, Integer> counts = new LinkedHashMap<>();
        layers.stream().filter(Layer::isPiece).forEach(layer -> counts.merge(layer.mark(), 1, Integer::sum));
        return counts;
    }
}
