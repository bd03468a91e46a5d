package org.hydraft.water.structures.pumps;

import java.util.stream.IntStream;
import org.hydraft.water.model.network.CaseKind;
import org.hydraft.water.model.network.Station;
import org.hydraft.water.model.structures.PumpCurve;
import org.hydraft.water.model.structures.SystemCurve;

/** The network's curve in a case, and where the curve of the working pumps meets it. */
final class SystemCurves {
    private SystemCurves() {}

    /** Every loss is taken to grow with the square of the station's flow. */
    static SystemCurve of(StationCase solved, Station station, Suction suction) {
        boolean inFire = solved.kind() == CaseKind.FIRE;
        double suctionM = (inFire ? suction.inFire() : suction.ordinary()).value();
        double headM = solved.levelM() - suctionM + (inFire ? station.getFireLossM() : station.getLossM());
        double staticM = Math.min(solved.anchorLevelM(), solved.levelM()) - suctionM;
        double flowM3ps = solved.flowLps() / 1000;
        return new SystemCurve(
                solved.id(),
                staticM,
                (headM - staticM) / (flowM3ps * flowM3ps),
                solved.flowLps(),
                headM,
                null,
                null,
                null);
    }

    /** Unchanged if the pumps cannot lift the water at all. */
    static SystemCurve withPumps(SystemCurve system, PumpCurve pump, int pumps) {
        double spareM = pump.shutoffHeadM() - system.staticHeadM();
        if (spareM <= 0) {
            return system;
        }
        double flowLps = 1000 * Math.sqrt(spareM / (system.resistanceS2m5() + pump.resistanceS2m5() / pumps / pumps));
        return new SystemCurve(
                system.id(),
                system.staticHeadM(),
                system.resistanceS2m5(),
                system.flowLps(),
                system.headM(),
                pumps,
                flowLps,
                system.headAtM(flowLps));
    }

    /** The fewest pumps, up to all that work, that give the case's flow at its head. */
    static int pumpsFor(SystemCurve system, PumpCurve pump, int working) {
        return IntStream.range(1, working)
                .filter(pumps -> pump.headM(system.flowLps(), pumps) >= system.headM())
                .findFirst()
                .orElse(working);
    }
}
