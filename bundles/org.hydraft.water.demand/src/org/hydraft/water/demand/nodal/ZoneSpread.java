package org.hydraft.water.demand.nodal;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.schema.Inputs;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.water.demand.Faults;
import org.hydraft.water.model.network.Catchment;
import org.hydraft.water.model.network.Spread;
import org.hydraft.water.model.network.WaterNode;
import org.hydraft.water.model.network.Zone;

/** How one zone's flow is shared among nodes. The weights are all above zero. */
record ZoneSpread(Zone zone, Map<WaterNode, Double> weights, double totalWeight) {
    private static final Messages TEXTS = Messages.of(ZoneSpread.class);

    /** @throws Refusal if the zone draws water and no node supplies it */
    static ZoneSpread of(Zone zone, Inputs inputs, List<Frontage.Side> sides, boolean draws) {
        Map<WaterNode, Double> weights =
                zone.getSpread() == Spread.LENGTH ? byLength(zone, inputs, sides) : byCatchment(zone, inputs);
        weights.values().removeIf(weight -> weight <= 0);
        if (weights.isEmpty() && draws) {
            String remedy = zone.getOutline() == null ? "zone.noPipes" : "zone.noPipesInOutline";
            throw Faults.refusal(
                    zone,
                    "spread",
                    zone.getSpread() == Spread.LENGTH
                            ? TEXTS.text(remedy)
                            : TEXTS.text("zone.noCatchments", weightColumn(zone)));
        }
        return new ZoneSpread(
                zone,
                weights,
                weights.values().stream().mapToDouble(Double::doubleValue).sum());
    }

    /** A side counts half the pipe's length, and half of that goes to each end. */
    private static Map<WaterNode, Double> byLength(Zone zone, Inputs inputs, List<Frontage.Side> sides) {
        Map<WaterNode, Double> weights = new LinkedHashMap<>();
        for (Frontage.Side side : sides) {
            if (side.zone() == zone) {
                double quarterM = inputs.survey().lengthM(side.pipe()) / 4;
                weights.merge(side.pipe().getFrom(), quarterM, Double::sum);
                weights.merge(side.pipe().getTo(), quarterM, Double::sum);
            }
        }
        return weights;
    }

    private static Map<WaterNode, Double> byCatchment(Zone zone, Inputs inputs) {
        Map<WaterNode, Double> weights = new LinkedHashMap<>();
        List<Fault> faults = new ArrayList<>();
        for (Catchment row : inputs.rows(Catchment.class)) {
            if (row.getZone() != zone) {
                continue;
            }
            Double weight = zone.getSpread() == Spread.AREA ? row.getAreaHa() : row.getPopulation();
            if (weight == null) {
                faults.add(Fault.of(row, weightColumn(zone), TEXTS.text("catchment.noWeight", zone.getId())));
            } else {
                weights.merge(row.getNode(), weight, Double::sum);
            }
        }
        Refusal.ifAny(faults);
        return weights;
    }

    private static String weightColumn(Zone zone) {
        return zone.getSpread() == Spread.AREA ? "area_ha" : "population";
    }

    double weight(WaterNode node) {
        return weights.getOrDefault(node, 0.0);
    }

    double share(WaterNode node) {
        return weights.isEmpty() ? 0 : weight(node) / totalWeight;
    }

    Unit weightUnit() {
        return switch (zone.getSpread()) {
            case LENGTH -> Unit.M;
            case AREA -> Unit.HA;
            case POPULATION -> Unit.NONE;
        };
    }
}
