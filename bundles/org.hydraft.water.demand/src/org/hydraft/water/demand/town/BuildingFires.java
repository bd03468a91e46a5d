package org.hydraft.water.demand.town;

import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.table.Cells;
import org.hydraft.core.text.Messages;
import org.hydraft.water.demand.Faults;
import org.hydraft.water.model.demand.DemandNorms;
import org.hydraft.water.model.network.BuildingUse;
import org.hydraft.water.model.network.Fire;

/** The norm's flows for a fire in a building that is described by its use and size. */
final class BuildingFires {
    private static final Messages TEXTS = Messages.of(BuildingFires.class);

    private final Inputs inputs;
    private final Fire fire;
    private final boolean industrial;

    /** @throws Refusal if a figure that the tables go by is missing */
    BuildingFires(Inputs inputs, Fire fire) {
        this.inputs = inputs;
        this.fire = fire;
        this.industrial =
                fire.getBuilding() == BuildingUse.INDUSTRIAL || fire.getBuilding() == BuildingUse.INDUSTRIAL_WIDE;
        Refusal.ifAny((industrial
                        ? Stream.of("volume_m3", "fire_resistance", "hazard_category")
                        : Stream.of("volume_m3", "storeys"))
                .filter(column -> TableSchema.of(fire.eClass())
                        .column(column)
                        .orElseThrow()
                        .text(fire)
                        .isEmpty())
                .map(column -> Fault.of(fire, column, TEXTS.text("fire.buildingUndescribed")))
                .toList());
    }

    /** From the first row whose limits are not exceeded. */
    double outdoorLps() {
        String shape = fire.getBuilding() == BuildingUse.INDUSTRIAL_WIDE ? "wide" : "narrow";
        DoubleStream flows = industrial
                ? inputs.catalogue(DemandNorms.INDUSTRIAL_FIRES).stream()
                        .filter(row -> row.building().equals(shape) && fire.getVolumeM3() <= row.volumeUpToM3())
                        .filter(row -> isOfClass(row.fireResistance(), row.hazardCategories()))
                        .mapToDouble(DemandNorms.IndustrialFire::flowLps)
                : inputs.catalogue(DemandNorms.BUILDING_FIRES).stream()
                        .filter(row -> row.use().equals(fire.getBuilding().getLiteral()))
                        .filter(row ->
                                fire.getStoreys() <= row.storeysUpTo() && fire.getVolumeM3() <= row.volumeUpToM3())
                        .mapToDouble(DemandNorms.BuildingFire::flowLps);
        String catalogue = industrial ? DemandNorms.INDUSTRIAL_FIRES.name() : DemandNorms.BUILDING_FIRES.name();
        return flows.findFirst()
                .orElseThrow(() -> Faults.refusal(fire, "building", TEXTS.text("fire.buildingBeyond", catalogue)));
    }

    /** The greatest among the rows that fit, so a long corridor is assumed. Empty if no row fits. */
    OptionalDouble indoorLps() {
        String use = industrial ? "industrial" : fire.getBuilding().getLiteral();
        return inputs.catalogue(DemandNorms.INDOOR_FIRES).stream()
                .filter(row -> row.use().equals(use) && fitsVolume(row))
                .filter(row -> industrial ? isOfClass(row.fireResistance(), row.hazardCategories()) : fitsStoreys(row))
                .mapToDouble(row -> row.jets() * row.jetLps())
                .max();
    }

    private boolean fitsVolume(DemandNorms.IndoorFire row) {
        Double over = row.volumeOverM3();
        Double upTo = row.volumeUpToM3();
        return (over == null || fire.getVolumeM3() > over) && (upTo == null || fire.getVolumeM3() <= upTo);
    }

    private boolean fitsStoreys(DemandNorms.IndoorFire row) {
        Integer from = row.storeysFrom();
        Integer to = row.storeysTo();
        return (from == null || fire.getStoreys() >= from) && (to == null || fire.getStoreys() <= to);
    }

    private boolean isOfClass(String resistances, String categories) {
        return Cells.items(resistances).contains(fire.getFireResistance())
                && Cells.items(categories).contains(fire.getHazardCategory());
    }
}
