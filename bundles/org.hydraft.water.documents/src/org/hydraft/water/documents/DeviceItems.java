package org.hydraft.water.documents;

import static org.hydraft.water.documents.Words.amount;
import static org.hydraft.water.documents.Words.say;

import java.util.stream.Stream;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.schema.TableSchema;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.specification.Item;
import org.hydraft.water.model.network.ControlValve;
import org.hydraft.water.model.network.Pump;
import org.hydraft.water.model.network.StorageTank;

/** The pumps, control valves and tanks that stand in the network itself. */
final class DeviceItems {
    private DeviceItems() {}

    static Stream<Item> of(Calculation calculation) {
        return Stream.of(
                        calculation.rows(Pump.class).stream().map(DeviceItems::pump),
                        calculation.rows(StorageTank.class).stream().map(DeviceItems::tank),
                        calculation.rows(ControlValve.class).stream().map(DeviceItems::valve))
                .flatMap(items -> items);
    }

    private static Item one(Item.Kind kind, Text description) {
        return Item.of(say("items.section"), kind, description, 1, Unit.PCS);
    }

    private static Item pump(Pump pump) {
        if (pump.getCurve() != null) {
            return one(
                    Item.Kind.EQUIPMENT,
                    say("items.pumpByCurve", pump.getCurve().getId()));
        }
        Double powerKw = pump.getPowerKw();
        return one(Item.Kind.EQUIPMENT, powerKw == null ? say("items.anyPump") : say("items.pumpByPower", powerKw));
    }

    private static Item tank(StorageTank tank) {
        Text depth = amount(tank.getMaxLevelM(), Unit.M);
        Double diameterM = tank.getDiameterM();
        return one(
                Item.Kind.EQUIPMENT,
                tank.getCurve() != null || diameterM == null
                        ? say("items.shapedTank", tank.getId(), depth)
                        : say("items.roundTank", amount(diameterM, Unit.M), depth));
    }

    private static Item valve(ControlValve valve) {
        Text type = TableSchema.of(valve.eClass())
                .column("type")
                .orElseThrow()
                .labelOf(valve.getType().getLiteral());
        return one(Item.Kind.VALVE, say("items.controlValve", valve.getDiameterMm(), type))
                .ofType(Text.EMPTY, valve.getDiameterMm());
    }
}
