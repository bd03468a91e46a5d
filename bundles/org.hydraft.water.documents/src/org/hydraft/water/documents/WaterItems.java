package org.hydraft.water.documents;

import static org.hydraft.water.documents.Words.amount;
import static org.hydraft.water.documents.Words.say;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.core.output.GeneratorContext;
import org.hydraft.core.pipeline.Calculation;
import org.hydraft.core.text.Text;
import org.hydraft.core.text.Unit;
import org.hydraft.documents.specification.Item;
import org.hydraft.documents.specification.ItemSource;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.structures.PumpCurve;
import org.hydraft.water.model.structures.ReservoirResult;
import org.hydraft.water.model.structures.StationResult;
import org.hydraft.water.model.structures.TowerResult;

/** The pumps, tanks and pipes of the water supply. */
public final class WaterItems implements ItemSource {
    @Override
    public List<Item> items(GeneratorContext context) {
        Calculation calculation = context.calculation();
        return Stream.of(
                        calculation.results(StationResult.TABLE).stream().map(station -> pumps(station, calculation)),
                        calculation.results(TowerResult.TABLE).stream().map(WaterItems::towers),
                        calculation.results(ReservoirResult.TABLE).stream().map(WaterItems::reservoirs),
                        DeviceItems.of(calculation),
                        new PipeItems(calculation).items())
                .flatMap(items -> items)
                .toList();
    }

    @Override
    public Text setMark() {
        return say("items.mark");
    }

    private static Item equipment(Text description, int count) {
        return Item.of(say("items.section"), Item.Kind.EQUIPMENT, description, count, Unit.PCS);
    }

    private static Item pumps(StationResult station, Calculation calculation) {
        Text duty = Text.join(
                "; ",
                Stream.concat(
                                Stream.of(duty(station.flowLps(), station.headM())),
                                Stream.ofNullable(station.fireFlowLps())
                                        .map(flowLps -> say(
                                                "items.inFire",
                                                duty(Objects.requireNonNull(flowLps), station.fireHeadM()))))
                        .toList());
        Optional<PumpCurve> curve = calculation.single(Station.class).flatMap(PumpCurve::of);
        Optional<Pumps> pumps = Pumps.of(station);
        if (curve.isEmpty() || pumps.isEmpty()) {
            return equipment(say("items.pumpSet", duty), 1);
        }
        return equipment(
                        say(
                                "items.pump",
                                amount(curve.get().shutoffHeadM(), Unit.M),
                                amount(curve.get().resistanceS2m5(), Unit.S2M5),
                                duty),
                        pumps.get().installed())
                .noting(say(
                        "items.pumpCounts", pumps.get().working(), pumps.get().standby()));
    }

    private static Text duty(double flowLps, @Nullable Double headM) {
        return headM == null
                ? say("items.flow", amount(flowLps, Unit.LPS))
                : say("items.duty", amount(flowLps, Unit.LPS), amount(headM, Unit.M));
    }

    private static Item towers(TowerResult tower) {
        Text tank = say("items.tower", amount(tower.tankM3(), Unit.M3), amount(tower.diameterM(), Unit.M));
        Double heightM = tower.heightM();
        Double shaftM = tower.shaftM();
        return equipment(
                        heightM == null ? tank : say("items.towerHeight", tank, amount(heightM, Unit.M)), tower.count())
                .ofType(Text.EMPTY, tower.tankM3())
                .noting(shaftM == null ? Text.EMPTY : say("items.shaft", amount(shaftM, Unit.M)));
    }

    private static Item reservoirs(ReservoirResult tanks) {
        return equipment(
                        say(
                                "items.reservoir",
                                amount(tanks.tankM3(), Unit.M3),
                                tanks.lengthM(),
                                tanks.widthM(),
                                tanks.depthM()),
                        tanks.count())
                .ofType(Text.EMPTY, tanks.tankM3());
    }
}
