package org.hydraft.water.rings.plant;

import java.util.Objects;
import org.hydraft.hydraulics.system.Operation;
import org.hydraft.water.model.network.RunSettings;
import org.hydraft.water.model.operation.TimedRuns;

/** The steps of a run. */
public final class Clock {
    private Clock() {}

    public static Operation.Timing timingOf(RunSettings run) {
        long patternS = TimedRuns.seconds(run.getPatternStepH());
        long reportS = TimedRuns.seconds(run.getReportStepH());
        long stepS = Math.min(TimedRuns.seconds(run.getStepH()), Math.min(patternS, reportS));
        Double ruleH = run.getRuleStepH();
        long ruleS = ruleH == null ? stepS / 10 : Math.min(stepS, TimedRuns.seconds(ruleH));
        return new Operation.Timing(
                TimedRuns.seconds(Objects.requireNonNullElse(run.getDurationH(), 0.0)),
                stepS,
                patternS,
                TimedRuns.seconds(run.getPatternStartH()),
                reportS,
                Math.max(1, ruleS),
                TimedRuns.seconds(run.getStartClockH()));
    }
}
