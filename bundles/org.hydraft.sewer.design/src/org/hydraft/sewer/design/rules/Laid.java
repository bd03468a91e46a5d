package org.hydraft.sewer.design.rules;

import org.hydraft.sewer.model.norms.SewerPrice;

/** A reach in its place. Levels are whole millimetres. */
public record Laid(Duty duty, double diameterMm, double slope, int crownStartMm, int crownEndMm) {
    public double invertStartM() {
        return (crownStartMm - Math.round(diameterMm)) / 1000.0;
    }

    public double invertEndM() {
        return (crownEndMm - Math.round(diameterMm)) / 1000.0;
    }

    public double depthStartM() {
        return duty.reach().from().groundM() - invertStartM();
    }

    public double depthEndM() {
        return duty.reach().to().groundM() - invertEndM();
    }

    public double greatestDepthM() {
        return Math.max(depthStartM(), depthEndM());
    }

    public double cost(Rules rules) {
        SewerPrice.ByDepth price = rules.price(diameterMm);
        return duty.reach().lengthM() * (price.at(depthStartM()) + price.at(depthEndM())) / 2;
    }
}
