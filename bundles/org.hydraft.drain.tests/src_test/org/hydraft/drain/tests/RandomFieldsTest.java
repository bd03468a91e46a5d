package org.hydraft.drain.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.hydraft.core.pipeline.Progress;
import org.hydraft.drain.model.field.Aquifer;
import org.hydraft.drain.model.field.Chamber;
import org.hydraft.drain.model.field.Siphon;
import org.hydraft.drain.model.field.SolvedField;
import org.hydraft.drain.model.field.Well;
import org.hydraft.drain.model.field.WellField;
import org.hydraft.drain.siphons.flow.FieldEquations;
import org.hydraft.model.geometry.PlanPoint;
import org.hydraft.model.geometry.Polyline;

/** Fields of any shape, held to the equations as they are written out here. */
class RandomFieldsTest {
    private static WellField field(Random random) {
        Aquifer aquifer = new Aquifer(
                100,
                90 - 40 * random.nextDouble(),
                Math.pow(10, 3 * random.nextDouble() - 0.7),
                100 + 900 * random.nextDouble(),
                4);
        List<Chamber> chambers = IntStream.range(0, 1 + random.nextInt(3))
                .mapToObj(i -> new Chamber("C" + i, place(random), null, true, 99 - 7 * random.nextDouble(), null, ""))
                .toList();
        List<Well> wells = new ArrayList<>();
        for (int i = 0, count = 3 + random.nextInt(40); i < count; i++) {
            String to = i < chambers.size() ? "C" + i : "W" + random.nextInt(i);
            wells.add(new Well(
                    "W" + i,
                    place(random),
                    null,
                    0.05 + 0.3 * random.nextDouble(),
                    5,
                    new Siphon(
                            "P" + i,
                            to,
                            new Polyline(List.of()),
                            10 + 300 * random.nextDouble(),
                            40 + 400 * random.nextDouble())));
        }
        return new WellField(aquifer, wells, chambers);
    }

    private static PlanPoint place(Random random) {
        return new PlanPoint(6e6 + 900 * random.nextDouble(), 7e6 + 900 * random.nextDouble());
    }

    @Property(seed = "10", tries = 60)
    void everyWellStandsAtTheLevelOfBothTheAquiferAndItsPipe(@ForAll long seed) {
        WellField field = field(new Random(seed));
        SolvedField solved = new FieldEquations(field, Progress.SILENT).solve();
        Aquifer aquifer = field.aquifer();
        for (int i = 0; i < field.wells().size(); i++) {
            double squareM2 = Math.pow(aquifer.thicknessM(), 2);
            double pipeLps = 0;
            for (int j = 0; j < field.wells().size(); j++) {
                double distanceM = Math.max(
                        field.well(j).radiusM(),
                        field.well(j).at().distanceM(field.well(i).at()));
                squareM2 -= 86.4
                        * solved.flowLps(j)
                        * Math.max(0, Math.log(aquifer.influenceRadiusM() / distanceM))
                        / Math.PI
                        / aquifer.permeabilityMpd();
                pipeLps += field.path(j).contains(i) ? solved.flowLps(j) : 0;
            }
            assertEquals(aquifer.baseM() + Math.sqrt(squareM2), solved.wellLevelM(i), 1e-5);
            Siphon pipe = field.well(i).pipe();
            double lossM = Math.signum(pipeLps)
                    * 0.001052
                    * pipe.lengthM()
                    * Math.pow(Math.abs(pipeLps) / 1000, 1.774)
                    / Math.pow(pipe.boreMm() / 1000, 4.774);
            double nextM = field.next(i) == WellField.CHAMBER
                    ? solved.chamberLevelM(field.chamberOf(i))
                    : solved.wellLevelM(field.next(i));
            assertEquals(nextM + lossM, solved.wellLevelM(i), 1e-5);
        }
    }

    @Property(seed = "11", tries = 60)
    void pumpingTheFlowOfAHeldLevelGivesThatLevel(@ForAll long seed) {
        WellField field = field(new Random(seed));
        SolvedField held = new FieldEquations(field, Progress.SILENT).solve();
        List<Chamber> mixed = new ArrayList<>(field.chambers());
        for (int i = 0; i < mixed.size(); i += 2) {
            mixed.set(i, new Chamber("C" + i, mixed.get(i).at(), null, false, held.chamberFlowLps(i), null, ""));
        }
        SolvedField pumped =
                new FieldEquations(new WellField(field.aquifer(), field.wells(), mixed), Progress.SILENT).solve();
        for (int i = 0; i < mixed.size(); i++) {
            assertEquals(held.chamberLevelM(i), pumped.chamberLevelM(i), 1e-4);
        }
    }
}
