package org.hydraft.water.design.cost;

import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.hydraft.water.model.network.WaterSettings;

/**
 * The prices and rates of a project. Sums run over the years 0 to T.
 *
 * @param energyPriceGrowth each year
 * @param demandGrowth over the service life, like the loss of efficiency
 */
public record Economy(
        double energyPrice,
        double pumpEfficiency,
        double discountRate,
        int serviceYears,
        double energyPriceGrowth,
        double demandGrowth,
        double efficiencyLoss) {
    private static final double HOURS_A_YEAR = 8760;

    public static Economy of(WaterSettings settings) {
        return new Economy(
                settings.getEnergyPrice(),
                settings.getPumpEfficiency(),
                settings.getDiscountRate(),
                settings.getServiceYears(),
                settings.getEnergyPriceGrowth(),
                settings.getDemandGrowth(),
                settings.getEfficiencyLoss());
    }

    /** S: what 1 a year is worth today. */
    public double annuity() {
        return discounted(year -> 1);
    }

    /** P: the first year's price of lifting 1 m³/s by 1 m. */
    public double liftPrice() {
        return 9.81 * HOURS_A_YEAR * energyPrice / pumpEfficiency;
    }

    /** W: the same as S for the energy of friction, which grows with its price, the demand and the pumps' wear. */
    public double energyAnnuity(double beta) {
        return discounted(year -> Math.pow(1 + energyPriceGrowth, year)
                * Math.pow(demand(year), beta + 1)
                / (1 - efficiencyLoss * year / serviceYears));
    }

    /** The discounted income from a supply that grows with the demand. */
    public double income(double meanSupplyM3ps, double pricePerM3) {
        return meanSupplyM3ps * 3600 * HOURS_A_YEAR * pricePerM3 * discounted(this::demand);
    }

    private double demand(int year) {
        return 1 + demandGrowth * year / serviceYears;
    }

    private double discounted(IntToDoubleFunction ofYear) {
        return IntStream.rangeClosed(0, serviceYears)
                .mapToDouble(year -> ofYear.applyAsDouble(year) / Math.pow(1 + discountRate, year))
                .sum();
    }
}
