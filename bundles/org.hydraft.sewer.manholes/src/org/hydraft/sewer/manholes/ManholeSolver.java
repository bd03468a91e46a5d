package org.hydraft.sewer.manholes;

import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.sewer.model.layout.SewerTree;

/** Sets manholes along the reaches, says what each one is, and measures the trenches. It changes no level and no cost. */
public final class ManholeSolver implements Solver {
    @Override
    public void solve(SolverContext context) {
        context.result(SewerTree.KEY).ifPresent(tree -> new SettingOut(context, tree).setOut());
    }
}
