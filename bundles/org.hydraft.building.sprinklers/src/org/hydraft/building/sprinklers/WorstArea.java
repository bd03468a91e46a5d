package org.hydraft.building.sprinklers;

import java.util.List;
import java.util.concurrent.atomic.DoubleAccumulator;
import org.hydraft.core.pipeline.Progress;

/** The set of open heads that needs the greatest head at the inlet. */
record WorstArea(int[] heads, double requiredHeadM) {
    /** Places that differ by less are equally bad, and the first of them is taken. */
    private static final double TIE_M = 1e-3;

    /** A place that the worst head so far would serve is dropped after one solution. */
    static WorstArea among(List<int[]> places, Section section, double[] resistances, Progress progress) {
        DoubleAccumulator worstM =
                new DoubleAccumulator(Math::max, new Spray(section, resistances, places.get(0)).requiredHeadM());
        List<WorstArea> rivals = places.parallelStream()
                .<WorstArea>mapMulti((heads, sink) -> {
                    progress.checkCancelled();
                    Spray spray = new Spray(section, resistances, heads);
                    if (spray.marginAtM(worstM.get() - 2 * TIE_M) < TIE_M) {
                        WorstArea rival = new WorstArea(heads, spray.requiredHeadM());
                        worstM.accumulate(rival.requiredHeadM());
                        sink.accept(rival);
                    }
                })
                .toList();
        // Solved afresh, since a solution depends a little on its start, and that on the race between the threads.
        return rivals.stream()
                .filter(rival -> rival.requiredHeadM() >= worstM.get() - TIE_M)
                .findFirst()
                .map(rival ->
                        new WorstArea(rival.heads(), new Spray(section, resistances, rival.heads()).requiredHeadM()))
                .orElseThrow();
    }
}
