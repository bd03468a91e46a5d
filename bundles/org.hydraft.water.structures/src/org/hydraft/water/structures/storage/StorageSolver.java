package org.hydraft.water.structures.storage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.results.Finding;
import org.hydraft.core.results.Severity;
import org.hydraft.core.text.Messages;
import org.hydraft.water.model.demand.HourResult;
import org.hydraft.water.model.demand.ScheduleResult;
import org.hydraft.water.model.demand.TownResult;
import org.hydraft.water.model.network.Reservoir;
import org.hydraft.water.model.network.Tower;
import org.hydraft.water.model.structures.ReservoirResult;
import org.hydraft.water.model.structures.StorageHour;
import org.hydraft.water.model.structures.TowerTank;
import org.hydraft.water.model.value.Hours;

/** Sizes the tower's tank and the reservoirs. It needs the demand, but not the network. */
public final class StorageSolver implements Solver {
    private static final Messages TEXTS = Messages.of(StorageSolver.class);

    @Override
    public void solve(SolverContext context) {
        Optional<Tower> tower = context.single(Tower.class);
        Optional<Reservoir> reservoir = context.single(Reservoir.class);
        if (tower.isEmpty() && reservoir.isEmpty()) {
            return;
        }
        if (context.results(TownResult.TABLE).isEmpty()) {
            Stream.concat(tower.stream(), reservoir.stream())
                    .forEach(row -> context.report(Finding.of(
                            Severity.WARNING, "water.tank_unsized", ElementRef.of(row), TEXTS.text("noTown"))));
            return;
        }
        TownResult town = context.results(TownResult.TABLE).get(0);
        List<StorageHour> hours = runningSums(context.results(HourResult.TABLE), town.maxM3pd());
        context.add(StorageHour.TABLE, hours);
        double scheduleM3 = context.results(ScheduleResult.TABLE).stream()
                .filter(schedule -> schedule.id().equals(town.schedule()))
                .mapToDouble(ScheduleResult::regulatingM3)
                .sum();
        tower.ifPresent(row -> context.give(TowerTank.KEY, new TowerSizing(context, row).size(town, scheduleM3)));
        double reduction = tower.map(Tower::getReduction).orElse(0.0);
        reservoir.ifPresent(row -> context.add(
                ReservoirResult.TABLE,
                List.of(new ReservoirSizing(context, row, town).size(hours, reduction, scheduleM3))));
    }

    private static List<StorageHour> runningSums(List<HourResult> hours, double maxM3pd) {
        List<StorageHour> sums = new ArrayList<>();
        double towerM3 = 0;
        double reservoirM3 = 0;
        for (HourResult hour : hours) {
            towerM3 += hour.supplyM3ph() - hour.demandM3ph();
            reservoirM3 += maxM3pd / Hours.PER_DAY - hour.supplyM3ph();
            sums.add(new StorageHour(
                    hour.id(),
                    100 * hour.demandM3ph() / maxM3pd,
                    100 * hour.supplyM3ph() / maxM3pd,
                    towerM3,
                    reservoirM3));
        }
        return sums;
    }
}
