package org.hydraft.water.model.structures;

import java.util.Optional;
import org.hydraft.water.model.network.Station;

/** The curve of one pump, H = H0 - S Q², with Q in m³/s. */
public record PumpCurve(double shutoffHeadM, double resistanceS2m5) {
    /** Empty unless the station has both figures. */
    public static Optional<PumpCurve> of(Station station) {
        Double headM = station.getShutoffHeadM();
        Double resistance = station.getPumpResistanceS2m5();
        return headM == null || resistance == null ? Optional.empty() : Optional.of(new PumpCurve(headM, resistance));
    }

    /** The head of so many pumps in parallel that give this flow together. */
    public double headM(double flowLps, int pumps) {
        double eachM3ps = flowLps / 1000 / pumps;
        return shutoffHeadM - resistanceS2m5 * eachM3ps * eachM3ps;
    }
}
