package org.hydraft.water.model.pipes;

/** What a pipe is made of and how wide it is. */
public record Bore(Material material, double diameterMm, double innerDiameterMm) {
    public double innerDiameterM() {
        return innerDiameterMm / 1000;
    }
}
