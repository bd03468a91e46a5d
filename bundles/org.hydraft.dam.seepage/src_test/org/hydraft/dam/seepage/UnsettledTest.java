package org.hydraft.dam.seepage;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.dam.model.section.Section;
import org.hydraft.dam.model.section.Soil;
import org.hydraft.dam.model.section.Tiling;
import org.hydraft.dam.model.section.Zone;
import org.hydraft.model.geometry.PlanPoint;
import org.junit.jupiter.api.Test;

class UnsettledTest {
    @Test
    void aSolutionThatIsCutShortSaysSo() {
        Soil sand = new Soil("sand", 18, 20, 0, 30, 1e-5, false, 1);
        List<PlanPoint> outline =
                List.of(new PlanPoint(0, 0), new PlanPoint(10, 0), new PlanPoint(10, 12), new PlanPoint(0, 12));
        Section section = new Tiling(List.of(new Zone("dam", ElementRef.NONE, sand, outline))).section();
        Pools pools = new Pools(10, 2, 5);
        assertFalse(Seepage.solve(section, pools, 500, 1, Progress.SILENT).converged());
        assertTrue(Seepage.solve(section, pools, 500, Seepage.MOST_ROUNDS, Progress.SILENT)
                .converged());
    }
}
