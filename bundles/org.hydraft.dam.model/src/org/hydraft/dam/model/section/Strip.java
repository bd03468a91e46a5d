package org.hydraft.dam.model.section;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;

/** A vertical strip of the section in which no vertex lies, with its layers from the bottom up. */
public record Strip(double leftM, double rightM, List<Layer> layers) {
    /** The part of one zone in a strip. */
    public record Layer(Zone zone, Edge floor, Edge roof) {}

    static Strip of(double leftM, double rightM, List<Zone> zones) {
        double middleM = (leftM + rightM) / 2;
        List<Layer> layers = new ArrayList<>();
        for (Zone zone : zones) {
            List<Edge> crossing = zone.edges().stream()
                    .filter(edge -> edge.from().xM() <= leftM != edge.to().xM() <= leftM)
                    .sorted(Comparator.comparingDouble(edge -> edge.levelAt(middleM)))
                    .toList();
            for (int i = 1; i < crossing.size(); i += 2) {
                layers.add(new Layer(zone, crossing.get(i - 1), crossing.get(i)));
            }
        }
        layers.sort(Comparator.comparingDouble(layer -> layer.floor.levelAt(middleM)));
        return new Strip(leftM, rightM, List.copyOf(layers));
    }

    public double groundM(double xM) {
        return layers.get(layers.size() - 1).roof.levelAt(xM);
    }

    /** The zone at a point of the strip; null outside the section. */
    public @Nullable Zone zoneAt(double xM, double yM) {
        for (Layer layer : layers) {
            if (yM <= layer.roof.levelAt(xM) + 1e-9) {
                return yM >= layer.floor.levelAt(xM) - 1e-9 ? layer.zone : null;
            }
        }
        return null;
    }
}
