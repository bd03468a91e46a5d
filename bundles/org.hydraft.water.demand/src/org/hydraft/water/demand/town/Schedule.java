package org.hydraft.water.demand.town;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.hydraft.water.demand.Day;
import org.hydraft.water.model.value.Hours;

/** A pump schedule whose stages cover each hour once, against the demand in per cent of the maximum day. */
record Schedule(String name, List<Stage> stages, Day demandPct) {
    /** @param givenPct null for an open stage, which takes a share of what is left */
    record Stage(String id, Hours hours, @Nullable Double givenPct) {
        boolean isOpen() {
            return givenPct == null;
        }

        double givenVolumePct() {
            Double pct = givenPct;
            return pct == null ? 0 : pct * hours.count();
        }
    }

    private static final int SHORTEST_STAGE_H = 4;

    /** Of the schedules with one run of high supply and one of low, that which needs the smallest tank. */
    static Schedule bestOfTwoStages(Day demandPct) {
        List<Schedule> candidates = new ArrayList<>();
        for (int start = 0; start < Hours.PER_DAY; start++) {
            for (int length = SHORTEST_STAGE_H; length <= Hours.PER_DAY - SHORTEST_STAGE_H; length++) {
                int end = (start + length) % Hours.PER_DAY;
                Stage high = new Stage("auto-high", new Hours(List.of(new Hours.Span(start, end))), null);
                Stage low = new Stage("auto-low", new Hours(List.of(new Hours.Span(end, start))), null);
                Schedule schedule = new Schedule("auto", List.of(low, high), demandPct);
                if (schedule.supplyPct(high) >= schedule.supplyPct(low)) {
                    candidates.add(schedule);
                }
            }
        }
        return leastVolume(candidates);
    }

    /** The first on a tie. */
    static Schedule leastVolume(List<Schedule> schedules) {
        return schedules.stream()
                .min(Comparator.comparingLong(schedule -> Math.round(schedule.regulatingPct() * 1e9)))
                .orElseThrow();
    }

    double givenVolumePct() {
        return stages.stream().mapToDouble(Stage::givenVolumePct).sum();
    }

    double leftPct() {
        return Math.max(0, 100 - givenVolumePct());
    }

    /** What open stages share by: the demand in their hours, or the hours themselves if nothing is drawn in any. */
    double weight(Stage stage) {
        boolean anyDemand = stages.stream().anyMatch(each -> each.isOpen() && demandPct.sum(each.hours()) > 0);
        return anyDemand ? demandPct.sum(stage.hours()) : stage.hours().count();
    }

    double openWeight() {
        return stages.stream().filter(Stage::isOpen).mapToDouble(this::weight).sum();
    }

    double supplyPct(Stage stage) {
        Double given = stage.givenPct();
        return given != null
                ? given
                : leftPct() * weight(stage) / (openWeight() * stage.hours().count());
    }

    Day supplyPct() {
        return stages.stream()
                .map(stage ->
                        Day.even(stage.hours(), supplyPct(stage) * stage.hours().count()))
                .reduce(Day.ZERO, Day::plus);
    }

    Day storedPct() {
        return supplyPct().minus(demandPct).runningSum();
    }

    /** The running sum starts from 0, so that counts too. */
    double highestPct() {
        return Math.max(0, storedPct().max());
    }

    double lowestPct() {
        return Math.min(0, -storedPct().times(-1).max()) + 0.0;
    }

    double regulatingPct() {
        return highestPct() - lowestPct();
    }
}
