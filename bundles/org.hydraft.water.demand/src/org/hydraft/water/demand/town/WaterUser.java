package org.hydraft.water.demand.town;

import java.util.List;
import java.util.function.Function;
import org.hydraft.water.demand.Day;
import org.hydraft.water.model.demand.ConsumerResult;

/** A zone, an enterprise or a row of irrigation, with its hours on the maximum day. */
record WaterUser(ConsumerResult days, Day hourlyM3) {
    static Day total(List<WaterUser> consumers) {
        return consumers.stream().map(WaterUser::hourlyM3).reduce(Day.ZERO, Day::plus);
    }

    static List<Double> figures(List<WaterUser> consumers, Function<ConsumerResult, Double> figure) {
        return consumers.stream().map(WaterUser::days).map(figure).toList();
    }
}
