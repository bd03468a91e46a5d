package org.hydraft.dam.model.section;

import java.util.ArrayList;
import java.util.List;
import org.hydraft.core.fault.Fault;
import org.hydraft.core.fault.Refusal;
import org.hydraft.core.pipeline.Solver;
import org.hydraft.core.pipeline.SolverContext;
import org.hydraft.core.text.Messages;
import org.hydraft.dam.model.input.ZoneVertex;

/** Checks the zones, and gives the section that all the other calculations work on. */
public final class SectionSolver implements Solver {
    private static final Messages TEXTS = Messages.of(SectionSolver.class);

    @Override
    public void solve(SolverContext context) {
        List<ZoneVertex> vertices = context.rows(ZoneVertex.class);
        if (vertices.isEmpty()) {
            return;
        }
        List<Fault> faults = new ArrayList<>();
        Zone.rowsByZone(vertices).forEach((name, rows) -> rows.stream()
                .filter(row -> row.getSoil() != rows.get(0).getSoil())
                .findFirst()
                .ifPresent(row -> faults.add(Fault.of(
                        row,
                        "soil",
                        TEXTS.text(
                                "twoSoils",
                                name,
                                rows.get(0).getSoil().getId(),
                                row.getSoil().getId())))));
        Tiling tiling = new Tiling(Zone.drawn(vertices));
        faults.addAll(tiling.faults());
        Refusal.ifAny(faults);
        context.give(Section.KEY, tiling.section());
    }
}
