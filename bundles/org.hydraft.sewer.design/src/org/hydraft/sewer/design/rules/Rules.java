package org.hydraft.sewer.design.rules;

import java.util.ArrayList;
import java.util.List;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.text.Unit;
import org.hydraft.hydraulics.gravity.PartFullPipe;
import org.hydraft.sewer.model.network.SewerSettings;
import org.hydraft.sewer.model.norms.SewerMaterial;
import org.hydraft.sewer.model.norms.SewerNorms;
import org.hydraft.sewer.model.norms.SewerPrice;
import org.hydraft.sewer.model.norms.SewerSize;

/** The limits of the norm and the prices, as the project sets them. */
public final class Rules {
    static final Unit LEVEL = Unit.M.withDecimals(3);

    /** A head reach cannot be made to scour, so the least velocity is waived for small flows in small pipes. */
    private static final double WAIVED_BELOW_LPS = 10;

    private static final double WAIVED_UP_TO_MM = 200;

    private static final double SLOPE_SLACK = 1e-6;
    private static final double HYDRAULIC_SLACK = 0.002;
    private static final double SLOPE_STEPS = 1e7;
    private static final double STEEPEST = 10;

    private final SewerSettings settings;
    private final SewerMaterial material;
    private final List<SewerSize> sizes;
    private final List<SewerPrice> prices;

    public Rules(Inputs inputs) {
        settings = inputs.settings(SewerSettings.class);
        material = SewerMaterial.of(inputs);
        sizes = SewerSize.of(inputs);
        prices = SewerPrice.of(inputs);
    }

    public SewerSettings settings() {
        return settings;
    }

    public SewerMaterial material() {
        return material;
    }

    List<Double> diametersMm() {
        return sizes.stream().map(SewerSize::diameterMm).distinct().toList();
    }

    /** An unlisted size has those of the next larger one. */
    public SewerSize limits(double diameterMm) {
        return SewerNorms.covering(sizes, SewerSize::diameterMm, diameterMm);
    }

    public SewerPrice.ByDepth price(double diameterMm) {
        return SewerNorms.covering(prices, SewerPrice::upToMm, diameterMm).ofSize(diameterMm);
    }

    public double liftCost(double flowLps, double liftM) {
        return settings.getLiftCost() + settings.getPumpingCost() * flowLps * liftM;
    }

    public PartFullPipe pipe(double diameterMm) {
        return new PartFullPipe(diameterMm / 1000, material.roughness());
    }

    public double leastDepthM(double diameterMm) {
        return SewerNorms.leastDepthM(settings.getFrostDepthM(), diameterMm);
    }

    private double leastVelocityMps(double flowLps, double diameterMm) {
        return flowLps < WAIVED_BELOW_LPS && diameterMm <= WAIVED_UP_TO_MM
                ? 0
                : limits(diameterMm).minVelocityMps();
    }

    /** To seven decimals, rounded inwards. The least may exceed the most. */
    Slopes slopes(double flowLps, double diameterMm) {
        PartFullPipe pipe = pipe(diameterMm);
        SewerSize limits = limits(diameterMm);
        double flowM3ps = flowLps / 1000;
        double slowestMps = leastVelocityMps(flowLps, diameterMm);
        double scouring =
                Math.max(limits.minSlope(), slowestMps == 0 ? 0 : pipe.slopeForVelocity(flowM3ps, slowestMps));
        double least =
                Math.max(scouring, pipe.slopeForFilling(flowM3ps, Math.min(limits.maxFilling(), PartFullPipe.FULLEST)));
        double most = Math.min(STEEPEST, pipe.slopeForVelocity(flowM3ps, material.maxVelocityMps()));
        return new Slopes(roundedUp(scouring), roundedUp(least), -roundedUp(-most));
    }

    private static double roundedUp(double slope) {
        return Math.ceil(slope * SLOPE_STEPS - SLOPE_SLACK) / SLOPE_STEPS;
    }

    /** Of slope, filling and velocity, in that order, and with the slack of printed figures. */
    public List<Breach> breaches(double flowLps, double diameterMm, double slope) {
        SewerSize limits = limits(diameterMm);
        PartFullPipe.State state = pipe(diameterMm).carrying(flowLps / 1000, slope);
        double slowestMps = leastVelocityMps(flowLps, diameterMm);
        Unit velocity = Unit.MPS.withDecimals(3);
        List<Breach> found = new ArrayList<>();
        if (slope < limits.minSlope() - SLOPE_SLACK) {
            found.add(Breach.of(Rule.SLOPE, slope, limits.minSlope(), Unit.NONE, diameterMm));
        }
        if (state.filling() > limits.maxFilling() + HYDRAULIC_SLACK) {
            found.add(Breach.of(
                    Rule.FILLING, state.filling(), limits.maxFilling(), Unit.NONE.withDecimals(3), diameterMm));
        }
        if (state.velocityMps() < slowestMps - HYDRAULIC_SLACK) {
            found.add(Breach.of(Rule.MIN_VELOCITY, state.velocityMps(), slowestMps, velocity, diameterMm));
        }
        if (state.velocityMps() > material.maxVelocityMps() + HYDRAULIC_SLACK) {
            found.add(
                    Breach.of(Rule.MAX_VELOCITY, state.velocityMps(), material.maxVelocityMps(), velocity, diameterMm));
        }
        return found;
    }

    /** Every rule that a laid reach breaks, but for its crossings. */
    public List<Breach> breaches(Laid laid, Joint joint) {
        double diameterMm = laid.diameterMm();
        double leastMm = Math.max(settings.getMinDiameterMm(), joint.isLift() ? 0 : joint.widestMm());
        List<Breach> found = new ArrayList<>();
        if (diameterMm < leastMm) {
            found.add(Breach.of(Rule.DIAMETER, diameterMm, leastMm, Unit.MM, diameterMm));
        }
        found.addAll(breaches(laid.duty().flowLps(), diameterMm, laid.slope()));
        double startM = laid.duty().leastStartDepthM(diameterMm, this);
        if (laid.depthStartM() < startM - HYDRAULIC_SLACK) {
            found.add(Breach.of(Rule.MIN_DEPTH, laid.depthStartM(), startM, LEVEL, diameterMm));
        } else if (laid.depthEndM() < leastDepthM(diameterMm) - HYDRAULIC_SLACK) {
            found.add(Breach.of(Rule.MIN_DEPTH, laid.depthEndM(), leastDepthM(diameterMm), LEVEL, diameterMm));
        }
        if (laid.greatestDepthM() > settings.getMaxDepthM() + HYDRAULIC_SLACK) {
            found.add(Breach.of(Rule.MAX_DEPTH, laid.greatestDepthM(), settings.getMaxDepthM(), LEVEL, diameterMm));
        }
        return found;
    }
}
