package org.hydraft.wells.detailing;

import org.hydraft.wells.model.layout.Site;

/** A well whose depth may still grow. */
final class Draft {
    /** Over the crown, against the heat of summer (SNiP 2.04.02-84, 8.44). */
    private static final int LEAST_COVER_MM = 500;

    final Site site;
    final Arrangement arrangement;
    final Shell shell;
    /** Whether the chamber made the pipe go deeper than the network lies. */
    final boolean deepened;

    int pipeDepthMm;

    /** @param usualMm the depth of the network, or that of the frost if it is more */
    Draft(Site site, Arrangement arrangement, Shell shell, int usualMm) {
        this.site = site;
        this.arrangement = arrangement;
        this.shell = shell;
        Double givenM = site.wishes().pipeDepthM();
        deepened = givenM == null && shell.leastPipeDepthMm > usualMm;
        pipeDepthMm = givenM != null
                ? (int) Math.round(1000 * givenM)
                : Math.max(
                        Math.max(usualMm, shell.leastPipeDepthMm),
                        Stock.roundUp(arrangement.brief().largestOuterMm() + LEAST_COVER_MM, 10));
    }

    /** The level of the underside of a pipe of that diameter. All share one axis. */
    double undersideM(double outerM) {
        return site.place().groundM()
                - pipeDepthMm / 1000.0
                + (arrangement.brief().largestOuterMm() / 1000.0 - outerM) / 2;
    }

    /** A depth that the engineer gave stays. */
    void lowerTo(double levelM, double outerM) {
        if (site.wishes().pipeDepthM() == null) {
            pipeDepthMm += Math.max(0, Stock.roundUp(1000 * (undersideM(outerM) - levelM), 1));
        }
    }
}
