package org.hydraft.sewer.design.rules;

/**
 * A utility or a hollow, as crown levels in millimetres between which a pipe of one size may not pass.
 *
 * @param share of the reach before it; just short of 0 and 1 at the ends, so that it can be divided by
 */
public record Barrier(double share, double underMm, double overMm) {
    private static final double END = 1e-9;

    static Barrier of(Utility utility, double lengthM, int boreMm) {
        return new Barrier(
                shareOf(utility.distanceM(), lengthM), 1000 * utility.underM(), 1000 * utility.overM() + boreMm);
    }

    static Barrier under(double crownM, double distanceM, double lengthM) {
        return new Barrier(shareOf(distanceM, lengthM), 1000 * crownM, Double.POSITIVE_INFINITY);
    }

    private static double shareOf(double distanceM, double lengthM) {
        return Math.max(END, Math.min(1 - END, distanceM / lengthM));
    }

    public int highestStartUnder(int endMm) {
        return Range.floor(endMm + (underMm - endMm) / (1 - share));
    }

    public int lowestStartOver(int endMm) {
        return Range.ceil(endMm + (overMm - endMm) / (1 - share));
    }

    boolean blocks(int startMm, int endMm) {
        return startMm > highestStartUnder(endMm) && startMm < lowestStartOver(endMm);
    }

    int highestEndUnder(int startMm) {
        return Range.floor(startMm + (underMm - startMm) / share);
    }
}
