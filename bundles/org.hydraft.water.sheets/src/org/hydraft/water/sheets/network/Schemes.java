package org.hydraft.water.sheets.network;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.hydraft.drawing.view.ScaledView;
import org.hydraft.water.model.balance.FirstFlow;
import org.hydraft.water.model.balance.RingResult;
import org.hydraft.water.sheets.design.Design;
import org.hydraft.water.sheets.design.SolvedCase;
import org.hydraft.water.sheets.layout.Layout;
import org.hydraft.water.sheets.layout.Schematic;

/** Makes the calculation schemes of a design, all on one layout. */
public final class Schemes {
    private final Design design;
    private final Layout layout;
    private final List<Ring> rings;
    private final Clearance clearance;

    public Schemes(Design design) {
        this.design = design;
        this.layout = Schematic.of(design.surveyed());
        this.rings = Ring.allOf(design, layout);
        this.clearance = new Clearance(layout, rings);
    }

    /** Empty in a tree, whose first flows are final. */
    public Optional<ScaledView> firstDistribution(SolvedCase solved) {
        Map<String, FirstFlow> flows = design.calculation().resultsById(FirstFlow.TABLE, solved.id());
        return flows.isEmpty() || rings.isEmpty()
                ? Optional.empty()
                : Optional.of(new Scheme(design, layout, rings, clearance, new FirstFigures(solved, flows)).view());
    }

    public ScaledView balanced(SolvedCase solved) {
        Map<String, RingResult> misclosures = design.calculation().resultsById(RingResult.TABLE, solved.id());
        return new Scheme(design, layout, rings, clearance, new BalancedFigures(solved, misclosures)).view();
    }
}
