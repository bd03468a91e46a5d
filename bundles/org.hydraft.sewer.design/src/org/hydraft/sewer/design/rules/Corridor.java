package org.hydraft.sewer.design.rules;

import java.util.List;
import java.util.Optional;
import org.hydraft.sewer.model.layout.Place;

/**
 * Where a reach of one size may lie. Levels are those of its crown, in whole millimetres.
 *
 * @param falls from start to end
 */
public record Corridor(
        Duty duty, double diameterMm, Slopes slopes, Range starts, Range ends, Range falls, List<Barrier> barriers) {
    public int fallMm(double slope) {
        return Range.nearestMm(slope * duty.reach().lengthM());
    }

    public double depthM(Place place, int crownMm) {
        return place.groundM() - (crownMm - Math.round(diameterMm)) / 1000.0;
    }

    /** The highest start, no higher than that, from which it can be laid; and the highest end from there. */
    public Optional<Laid> shallowest(int ceilingMm) {
        Range tried = starts.within(ends.low() + falls.low(), Math.min(ceilingMm, ends.high() + falls.high()));
        for (int start = tried.high(); start >= tried.low(); start--) {
            Range open = ends.within(start - falls.high(), start - falls.low());
            int end = clearEnd(start, open);
            if (end >= open.low()) {
                return Optional.of(lay(start, end));
            }
        }
        return Optional.empty();
    }

    private int clearEnd(int start, Range open) {
        int end = open.high();
        for (int i = 0; i < barriers.size() && end >= open.low(); ) {
            Barrier barrier = barriers.get(i++);
            if (barrier.blocks(start, end)) {
                end = Math.min(end - 1, barrier.highestEndUnder(start));
                i = 0;
            }
        }
        return end;
    }

    /** A slope at a limit keeps its own figure, from which the fall differs by no more than the rounding of levels. */
    public Laid lay(int startMm, int endMm) {
        int fallMm = startMm - endMm;
        double free = Math.round(1e4 * fallMm / duty.reach().lengthM()) / 1e7;
        double slope = fallMm <= falls.low() ? slopes.least() : Math.max(slopes.least(), Math.min(slopes.most(), free));
        return new Laid(duty, diameterMm, slope, startMm, endMm);
    }
}
