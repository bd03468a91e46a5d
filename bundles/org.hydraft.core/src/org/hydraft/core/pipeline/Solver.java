package org.hydraft.core.pipeline;

/** A calculation. Contributed to the extension point {@code org.hydraft.core.solvers}, with what it needs and gives. */
public interface Solver {
    /**
     * Runs off the window's thread, and gives nothing where the project has nothing for it. What it reads through the
     * context is valid by the metamodel; it is run again only when some of that has changed.
     *
     * @throws Refusal with every fault found, if the input is bad or has no solution
     */
    void solve(SolverContext context);
}
