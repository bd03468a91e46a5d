package org.hydraft.dam.seepage;

/** The two water levels, and the x that parts them. */
record Pools(double upstreamM, double downstreamM, double divideM) {
    double levelM(double xM) {
        return xM < divideM ? upstreamM : downstreamM;
    }
}
