package org.hydraft.water.demand.town;

import java.util.List;
import java.util.function.Function;
import org.hydraft.water.demand.Day;
import org.hydraft.water.model.demand.ConsumerResult;

/** A zone, an enterprise or a row of irrigation, with its hours on the maximum day. */
record Consumer(ConsumerResult days, Day hourlyM3) {
    static Day total(List<Consumer> consumers) {
        return consumers.stream().map(Consumer::hourlyM3).reduce(Day.ZERO, Day::plus);
    }

    static List<Double> figures(List<Consumer> consumers, Function<ConsumerResult, Double> figure) {
        return consumers.stream().map(Consumer::days).map(figure).toList();
    }
}
