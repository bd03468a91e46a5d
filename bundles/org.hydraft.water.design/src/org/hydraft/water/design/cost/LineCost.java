package org.hydraft.water.design.cost;

import org.hydraft.water.model.pipes.Material;
import org.hydraft.water.model.pipes.PipeCost;

/**
 * The discounted cost of one metre of one line, in one material and role (Tkachuk and Shadura, sections 1.4 and 3.5).
 * Friction is by the power law with no ageing, whatever law the pipe is calculated by. Diameters are inner, in metres.
 *
 * @param annuity S
 * @param liftPrice P
 * @param energyAnnuity W
 */
public record LineCost(Material material, PipeCost price, double annuity, double liftPrice, double energyAnnuity) {
    /**
     * What a line is asked to do on average in the first year.
     *
     * @param pumpedM3ps the part of the station's mean supply that its loss makes the pumps lift: Q/n, or x·Q
     */
    public record Load(double flowM3ps, double pumpedM3ps) {}

    public static LineCost of(Material material, PipeCost price, Economy economy) {
        return new LineCost(
                material, price, economy.annuity(), economy.liftPrice(), economy.energyAnnuity(material.powerBeta()));
    }

    public double capital(double diameterM) {
        return price.b() * Math.pow(diameterM, price.alpha());
    }

    public double upkeep(double diameterM) {
        return capital(diameterM) * price.upkeep() * annuity;
    }

    public double energy(double diameterM, Load load) {
        return liftPrice * energyAnnuity * load.pumpedM3ps() * gradient(diameterM, load.flowM3ps());
    }

    public double total(double diameterM, Load load) {
        return capital(diameterM) + upkeep(diameterM) + energy(diameterM, load);
    }

    public double gradient(double diameterM, double flowM3ps) {
        return material.powerK() * Math.pow(flowM3ps, material.powerBeta()) / Math.pow(diameterM, material.powerM());
    }

    /** 1/(α + m). */
    public double root() {
        return 1 / (price.alpha() + material.powerM());
    }

    /** E. */
    public double economicFactor() {
        return Math.pow(moshninFactor(), root());
    }

    /** Э = E^(α+m). */
    public double moshninFactor() {
        return liftPrice
                * annuity
                * material.powerM()
                * material.powerK()
                / (price.alpha() * price.b() * (1 + price.upkeep() * annuity));
    }

    /** Where the total is least. */
    public double economicDiameterM(Load load) {
        return Math.pow(grownFactor() * load.pumpedM3ps() * Math.pow(load.flowM3ps(), material.powerBeta()), root());
    }

    /** The flow at which two sizes cost the same, for a lone line that carries the whole supply. */
    public double limitFlowM3ps(double smallerM, double largerM) {
        double alpha = price.alpha();
        double m = material.powerM();
        double ratio = (Math.pow(largerM, alpha) - Math.pow(smallerM, alpha))
                / (Math.pow(smallerM, -m) - Math.pow(largerM, -m));
        return Math.pow(m * ratio / (alpha * grownFactor()), 1 / (material.powerBeta() + 1));
    }

    private double grownFactor() {
        return moshninFactor() * energyAnnuity / annuity;
    }
}
