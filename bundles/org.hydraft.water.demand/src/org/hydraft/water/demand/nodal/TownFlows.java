package org.hydraft.water.demand.nodal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.model.project.Element;
import org.hydraft.water.demand.Day;
import org.hydraft.water.model.demand.ConsumerHour;
import org.hydraft.water.model.demand.HourResult;
import org.hydraft.water.model.network.CaseKind;
import org.hydraft.water.model.network.Irrigation;
import org.hydraft.water.model.network.Zone;

/** The hours of the maximum day in l/s, from the results of the town's demand. */
final class TownFlows {
    private static final double M3PH_PER_LPS = 3.6;

    private final Map<String, Day> byConsumer = new HashMap<>();
    private final List<Irrigation> irrigation;
    private final Day demandLps;
    private final Day supplyLps;

    TownFlows(SolverContext context) {
        context.results(ConsumerHour.TABLE).stream()
                .collect(Collectors.groupingBy(ConsumerHour::id))
                .forEach((id, rows) ->
                        byConsumer.put(id, Day.of(hour -> rows.get(hour).demandM3ph() / M3PH_PER_LPS)));
        List<HourResult> hours = context.results(HourResult.TABLE);
        irrigation = context.rows(Irrigation.class);
        demandLps = Day.of(hour -> hours.get(hour).demandM3ph() / M3PH_PER_LPS);
        supplyLps = Day.of(hour -> hours.get(hour).supplyM3ph() / M3PH_PER_LPS);
    }

    Day demandLps() {
        return demandLps;
    }

    Day supplyLps() {
        return supplyLps;
    }

    Day of(Element consumer) {
        return byConsumer.getOrDefault(consumer.getId(), Day.ZERO);
    }

    Day withIrrigation(Zone zone) {
        return irrigation.stream()
                .filter(row -> row.getZone() == zone)
                .map(this::of)
                .reduce(of(zone), Day::plus);
    }

    /** The earliest on a tie. */
    int hourOf(CaseKind kind) {
        if (kind == CaseKind.TRANSIT) {
            List<Integer> topStage = supplyLps.peakHours(Day.hours().boxed().toList());
            return supplyLps.minus(demandLps).peakHours(topStage).get(0);
        }
        return (kind == CaseKind.MINIMUM ? demandLps.times(-1) : demandLps).peakHour();
    }
}
