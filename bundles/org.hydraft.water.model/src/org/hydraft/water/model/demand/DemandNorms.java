package org.hydraft.water.model.demand;

import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.catalogue.Catalogue;

/**
 * The norm tables of the demand: SNiP 2.04.02-84 as Tkachuk and Shadura quote it. A limit "up to" is inclusive, and an
 * empty limit is none.
 */
public final class DemandNorms {
    /** Appendix 2. */
    public record Housing(String housing, double minLpd, double maxLpd) {}

    /** Appendix 3, for one watering. */
    public record Watering(String surface, double minLpm2, double maxLpm2) {}

    /** Appendix 4: water for a unit of output, of technical and of drinking quality. */
    public record Industry(
            String industry,
            String unit,
            double technicalMinM3,
            double technicalMaxM3,
            double potableProcessMinM3,
            double potableProcessMaxM3,
            double potableDomesticMinM3,
            double potableDomesticMaxM3,
            double kSummer,
            double kWinter,
            String note) {}

    /** Appendix 5. */
    public record Beta(double population, double betaMax) {}

    /** Table 2.5: the hourly peak factor is a + b / √(maximum day, m³). */
    public record PeakFactor(int category, double a, double b) {}

    /** Appendix 7. A pattern is named by its hourly peak factor. */
    public record PatternShare(String pattern, int hour, double sharePct, String note) {}

    /** Domestic use within a shift, whose first hour is 0. */
    public record ShiftShare(int hourOfShift, double hotShopPct, double coldShopPct) {}

    /**
     * Appendix 6.1.
     *
     * @param lowRiseLps for up to two storeys; null where the other flow holds for these too
     */
    public record SettlementFire(
            @Nullable Double populationUpTo,
            int fires,
            @Nullable Double lowRiseLps,
            double highRiseLps) {}

    /** Appendix 6.2: the outdoor flow of a residential or public building. */
    public record BuildingFire(String use, int storeysUpTo, double volumeUpToM3, double flowLps) {}

    /** Appendices 6.3 and 6.4: the outdoor flow of a {@code narrow} or {@code wide} industrial building. */
    public record IndustrialFire(
            String building, String fireResistance, String hazardCategories, double volumeUpToM3, double flowLps) {}

    /** Appendix 6.5. */
    public record IndoorFire(
            String use,
            @Nullable Double volumeOverM3,
            @Nullable Double volumeUpToM3,
            @Nullable Integer storeysFrom,
            @Nullable Integer storeysTo,
            String corridor,
            String fireResistance,
            String hazardCategories,
            int jets,
            double jetLps,
            String note) {}

    public static final Catalogue<Housing> HOUSING = new Catalogue<>("water_consumption_residents", Housing.class);
    public static final Catalogue<Watering> WATERING = new Catalogue<>("water_consumption_irrigation", Watering.class);
    public static final Catalogue<Industry> INDUSTRIES = new Catalogue<>("water_consumption_industry", Industry.class);
    public static final Catalogue<Beta> BETA = new Catalogue<>("water_beta", Beta.class);
    public static final Catalogue<PeakFactor> PEAK_FACTORS = new Catalogue<>("water_peak_factors", PeakFactor.class);
    public static final Catalogue<PatternShare> PATTERNS = new Catalogue<>("water_hourly_patterns", PatternShare.class);
    public static final Catalogue<ShiftShare> SHIFT_PATTERNS =
            new Catalogue<>("water_shift_patterns", ShiftShare.class);
    public static final Catalogue<SettlementFire> SETTLEMENT_FIRES =
            new Catalogue<>("water_fire_settlement", SettlementFire.class);
    public static final Catalogue<BuildingFire> BUILDING_FIRES =
            new Catalogue<>("water_fire_buildings", BuildingFire.class);
    public static final Catalogue<IndustrialFire> INDUSTRIAL_FIRES =
            new Catalogue<>("water_fire_industrial", IndustrialFire.class);
    public static final Catalogue<IndoorFire> INDOOR_FIRES = new Catalogue<>("water_fire_indoor", IndoorFire.class);

    public static final List<Catalogue<?>> ALL = List.of(
            HOUSING,
            WATERING,
            INDUSTRIES,
            BETA,
            PEAK_FACTORS,
            PATTERNS,
            SHIFT_PATTERNS,
            SETTLEMENT_FIRES,
            BUILDING_FIRES,
            INDUSTRIAL_FIRES,
            INDOOR_FIRES);

    private DemandNorms() {}
}
