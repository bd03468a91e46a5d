package org.hydraft.water.demand.town;

import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.results.Step;
import org.hydraft.core.text.Messages;
import org.hydraft.core.text.Unit;
import org.hydraft.water.demand.Day;
import org.hydraft.water.model.Clauses;
import org.hydraft.water.model.Topics;
import org.hydraft.water.model.demand.ConsumerHour;
import org.hydraft.water.model.demand.ConsumerResult;
import org.hydraft.water.model.demand.HourResult;

/** All the consumers, and their sums. */
record Town(List<WaterUser> residents, List<WaterUser> enterprises, List<WaterUser> irrigation) {
    private static final Messages TEXTS = Messages.of(Town.class);

    List<WaterUser> consumers() {
        return Stream.of(residents, enterprises, irrigation)
                .flatMap(List::stream)
                .toList();
    }

    Day demandM3() {
        return WaterUser.total(consumers());
    }

    Step averageDay() {
        return day("town.average", "average_m3pd", "Q_day", ConsumerResult::averageM3pd);
    }

    Step maxDay() {
        return day("town.max", "max_m3pd", "Q_day.max", ConsumerResult::maxM3pd);
    }

    Step minDay() {
        return day("town.min", "min_m3pd", "Q_day.min", ConsumerResult::minM3pd);
    }

    private Step day(String title, String column, String symbol, Function<ConsumerResult, Double> figure) {
        return Step.of(Topics.DAILY, ElementRef.NONE, TEXTS.text(title))
                .forColumn(column)
                .under(Clauses.book("2.1"))
                .given("Q_i", WaterUser.figures(consumers(), figure), Unit.M3PD, TEXTS.text("town.consumerDay"))
                .calculate(symbol + " = sum(Q_i)", Unit.M3PD);
    }

    /** @param irrigationDays of each row of irrigation */
    Step year(List<Double> irrigationDays) {
        List<WaterUser> allYear =
                Stream.concat(residents.stream(), enterprises.stream()).toList();
        Step.Builder step = Step.of(Topics.DAILY, ElementRef.NONE, TEXTS.text("town.year"))
                .forColumn("annual_m3")
                .under(Clauses.book("2.1"))
                .given(
                        "Q_i",
                        WaterUser.figures(allYear, ConsumerResult::averageM3pd),
                        Unit.M3PD,
                        TEXTS.text("town.allYearDay"));
        if (irrigation.isEmpty()) {
            return step.calculate("Q_year = 365 * sum(Q_i)", Unit.M3);
        }
        return step.given("T_irr", irrigationDays, Unit.NONE, TEXTS.text("town.irrigationDays"))
                .given(
                        "Q_irr",
                        WaterUser.figures(irrigation, ConsumerResult::averageM3pd),
                        Unit.M3PD,
                        TEXTS.text("irrigation.average"))
                .calculate("Q_year = 365 * sum(Q_i) + sum(T_irr * Q_irr)", Unit.M3);
    }

    Step peakHour() {
        int hour = demandM3().peakHour();
        return Step.of(Topics.HOURLY, ElementRef.NONE, TEXTS.text("town.peakHour", hour, hour + 1))
                .under(Clauses.book("2.2"))
                .given("Q_res", WaterUser.total(residents).at(hour), Unit.M3PH, TEXTS.text("town.residents"))
                .given("Q_ent", WaterUser.total(enterprises).at(hour), Unit.M3PH, TEXTS.text("town.enterprises"))
                .given("Q_irr", WaterUser.total(irrigation).at(hour), Unit.M3PH, TEXTS.text("town.irrigation"))
                .calculate("Q_h.max = Q_res + Q_ent + Q_irr", Unit.M3PH);
    }

    List<HourResult> hours(Day supplyM3) {
        Day residentsM3 = WaterUser.total(residents);
        Day enterprisesM3 = WaterUser.total(enterprises);
        Day irrigationM3 = WaterUser.total(irrigation);
        Day demandM3 = demandM3();
        return Day.hours()
                .mapToObj(hour -> new HourResult(
                        Integer.toString(hour),
                        residentsM3.at(hour),
                        enterprisesM3.at(hour),
                        irrigationM3.at(hour),
                        demandM3.at(hour),
                        supplyM3.at(hour)))
                .toList();
    }

    List<ConsumerHour> consumerHours() {
        return consumers().stream()
                .flatMap(each -> Day.hours()
                        .mapToObj(hour -> new ConsumerHour(
                                each.days().id(), hour, each.hourlyM3().at(hour))))
                .toList();
    }
}
