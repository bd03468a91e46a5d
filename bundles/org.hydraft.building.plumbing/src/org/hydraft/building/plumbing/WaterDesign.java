package org.hydraft.building.plumbing;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.building.model.Topics;
import org.hydraft.building.model.Worksheet;
import org.hydraft.building.model.norms.Meter;
import org.hydraft.building.model.plumbing.BuildingResult;
import org.hydraft.building.model.plumbing.PlantResult;
import org.hydraft.building.model.systems.PipeSystem;
import org.hydraft.building.model.systems.PlumbingValues;
import org.hydraft.building.model.systems.TankKind;
import org.hydraft.core.fault.Refusal;

/** The water supply of one building that has users, from its flows to its plant. */
final class WaterDesign {
    private final House house;
    private final PlumbingValues values;
    private final Users users;
    private final Users.Use metered;
    private final Worksheet sheet;
    private final Meter meter;
    private final double meterLossM;
    private final Circulation circulation;
    private final Reels reels;
    private final Supply supply;
    private final Heads heads;

    WaterDesign(House house, Users users) {
        this.house = house;
        this.users = users;
        values = house.values;
        metered = users.use(values.getHeater() == null ? Water.COLD : Water.TOTAL);
        sheet = house.sheet(Topics.COLD);
        meter = Plant.meter(
                        house.context.catalogue(Meter.CATALOGUE),
                        values,
                        metered.meanHourM3ph(),
                        metered.flow().lps())
                .orElseThrow(() -> Refusal.noSolution(house.scope.fault(
                        "users",
                        Symbols.TEXTS.text(
                                "noMeter",
                                metered.meanHourM3ph(),
                                metered.flow().lps()))));
        meterLossM = Plant.meterLossM(sheet, meter, metered.flow().lps());
        circulation = new Circulation(house, users.use(Water.HOT).flow().lps());
        reels = new Reels(house);
        supply = new Supply(house, Optional.of(users), circulation, reels::flowLps);
        heads = new Heads(house, supply, meterLossM);
    }

    private static <T> @Nullable T orNull(Optional<T> value) {
        return value.isPresent() ? value.get() : null;
    }

    void write() {
        heads.write();
        double pumpM3ph = heads.boosterM() > 0 ? Plant.boosterFlowM3ph(sheet, values, metered) : 0;
        Optional<Plant.Tank> tank = values.getTank() == TankKind.NONE
                ? Optional.empty()
                : Optional.of(Plant.tank(
                        sheet,
                        house.scope,
                        pumpM3ph,
                        metered,
                        users.use(Water.COLD).meanHourM3ph()));
        Optional<Users.Use> hot =
                house.forest(PipeSystem.HOT).isEmpty() ? Optional.empty() : Optional.of(users.use(Water.HOT));
        Optional<Heater.Design> heater = hot.map(use -> Heater.design(house, use, circulation.lostKw()));
        Optional<Heads.Need> cold = heads.need(Water.COLD);
        Optional<Heads.Need> hotNeed = heads.need(Water.HOT);
        house.context.add(
                BuildingResult.TABLE,
                List.of(new BuildingResult(
                        house.scope.id(),
                        users.use(Water.COLD).flow().probability(),
                        users.use(Water.TOTAL).flow().probability(),
                        metered.flow().lps(),
                        metered.meanHourM3ph(),
                        metered.peakHourM3ph(),
                        meter.diameterMm(),
                        meterLossM,
                        orNull(cold.map(Heads.Need::headM)),
                        orNull(cold.map(need -> need.node().getId())),
                        orNull(cold.map(any -> heads.boosterM())),
                        orNull(cold.map(any -> pumpM3ph)),
                        orNull(tank.map(Plant.Tank::regulatingM3)),
                        orNull(tank.map(Plant.Tank::volumeM3)),
                        orNull(hot.map(use -> use.flow().probability())),
                        orNull(hot.map(use -> use.flow().lps())),
                        orNull(hot.map(any -> circulation.flowLps())),
                        orNull(hot.map(any -> circulation.factor())),
                        orNull(hot.map(Users.Use::peakHourM3ph)),
                        orNull(heater.map(Heater.Design::meanKw)),
                        orNull(heater.map(Heater.Design::peakKw)),
                        orNull(hotNeed.map(Heads.Need::headM)),
                        orNull(hotNeed.map(need -> need.node().getId())),
                        orNull(heater.flatMap(Heater.Design::areaM2)),
                        orNull(heater.flatMap(Heater.Design::sections)))));
        writePlant(heater.flatMap(Heater.Design::storageL));

        house.context.summarise(Symbols.TEXTS.text(
                "summary.inlet", house.scope.suffix(), metered.flow().lps(), meter.diameterMm()));
        cold.ifPresent(any -> house.context.summarise(Symbols.TEXTS.text(
                pumpM3ph > 0 ? "summary.booster" : "summary.head",
                heads.requiredM(),
                heads.guaranteedM(),
                heads.boosterM(),
                pumpM3ph)));
        heater.ifPresent(design ->
                house.context.summarise(Symbols.TEXTS.text("summary.heat", design.peakKw(), circulation.flowLps())));
        reels.check(supply, Optional.of(meter), metered.flow().lps(), heads.guaranteedM());
    }

    /** A tank stands beyond the meter, so it must hold the required head less the loss in that. */
    private void writePlant(Optional<Double> storageL) {
        Optional<Double> leastM = heads.need(Water.COLD).map(any -> heads.requiredM() - meterLossM);
        Optional<Double> levelM = leastM.filter(any -> values.getTank() == TankKind.OPEN)
                .map(headM -> values.getInlet().getElevationM() + headM);
        Optional<Double> startM = leastM.filter(any -> values.getTank() == TankKind.PNEUMATIC);
        house.context.add(
                PlantResult.TABLE,
                List.of(new PlantResult(
                        house.scope.id(),
                        heads.guaranteedM(),
                        meter.type(),
                        orNull(levelM),
                        orNull(startM),
                        orNull(startM.map(headM -> Plant.stopHeadM(values, headM))),
                        orNull(storageL),
                        orNull(circulation.returns(supply)))));
    }
}
