package org.hydraft.drawing.profile;

import java.util.ArrayList;
import java.util.List;
import org.hydraft.core.fault.ElementRef;
import org.hydraft.core.text.Text;
import org.hydraft.drawing.sheet.Scale;

/** The part of a route that one drawing shows, and where its stations stand on paper. */
final class Stretch {
    /** The width of the band's captions. */
    static final double CAPTIONS_MM = 60;
    /** Between the captions and the first ordinate, and after the last. */
    static final double LEAD_MM = 8;

    static final double MARGINS_MM = CAPTIONS_MM + 2 * LEAD_MM;
    /** Distances this close are one place. */
    static final double SAME_M = 0.005;
    /** Room for a level on either side of an ordinate. */
    static final double LEAST_GAP_MM = 8;

    private static final double WANTED_GAP_MM = 11;

    /** @param bandX where its ordinate crosses the band: aside from its true place if its neighbours are too close */
    record Ordinate(Profile.Station station, double bandX) {
        double distanceM() {
            return station.distanceM();
        }
    }

    final double fromM;
    final double toM;
    final Scale scale;
    final List<Ordinate> ordinates = new ArrayList<>();

    Stretch(List<Profile.Station> stations, double fromM, double toM, Scale scale) {
        this.fromM = fromM;
        this.toM = toM;
        this.scale = scale;
        List<Profile.Station> shown = new ArrayList<>(
                stations.stream().filter(station -> holds(station.distanceM())).toList());
        if (shown.isEmpty() || shown.get(0).distanceM() > fromM + SAME_M) {
            shown.add(0, new Profile.Station(ElementRef.NONE, fromM, Text.EMPTY));
        }
        if (shown.get(shown.size() - 1).distanceM() < toM - SAME_M) {
            shown.add(new Profile.Station(ElementRef.NONE, toM, Text.EMPTY));
        }
        spread(thinned(shown));
    }

    boolean holds(double distanceM) {
        return distanceM >= fromM - SAME_M && distanceM <= toM + SAME_M;
    }

    double x(double distanceM) {
        return CAPTIONS_MM + LEAD_MM + scale.mm(distanceM - fromM);
    }

    double rightMm() {
        return Math.max(x(toM), ordinates.get(ordinates.size() - 1).bandX) + LEAD_MM;
    }

    /** Where a distance falls in the band, between the ordinates. */
    double bandX(double distanceM) {
        for (int i = 1; i < ordinates.size(); i++) {
            Ordinate before = ordinates.get(i - 1);
            Ordinate after = ordinates.get(i);
            if (distanceM <= after.distanceM()) {
                return before.bandX
                        + (after.bandX - before.bandX)
                                * (distanceM - before.distanceM())
                                / (after.distanceM() - before.distanceM());
            }
        }
        return ordinates.get(ordinates.size() - 1).bandX;
    }

    /** Where the band cannot hold all stations, those that crowd the one before are passed over. */
    private List<Profile.Station> thinned(List<Profile.Station> stations) {
        if (stations.size() <= 2 || (stations.size() - 1) * LEAST_GAP_MM <= scale.mm(toM - fromM)) {
            return stations;
        }
        double gapM = scale.metres(LEAST_GAP_MM);
        List<Profile.Station> kept = new ArrayList<>(stations.subList(0, 1));
        for (Profile.Station station : stations) {
            if (station.distanceM() >= kept.get(kept.size() - 1).distanceM() + gapM
                    && station.distanceM() <= toM - gapM) {
                kept.add(station);
            }
        }
        kept.add(stations.get(stations.size() - 1));
        return kept;
    }

    /** The mean of pushing them apart from the left and from the right, which keeps the gaps that each of those keeps. */
    private void spread(List<Profile.Station> stations) {
        int last = stations.size() - 1;
        double gap = Math.max(LEAST_GAP_MM, Math.min(WANTED_GAP_MM, scale.mm(toM - fromM) / Math.max(1, last)));
        double start = x(fromM);
        double end = Math.max(x(toM), start + last * gap);
        double[] places = new double[last + 1];
        double before = Double.NEGATIVE_INFINITY;
        double after = Double.POSITIVE_INFINITY;
        for (int i = 0; i <= last; i++) {
            before = Math.min(
                    end - (last - i) * gap,
                    Math.max(before + gap, x(stations.get(i).distanceM())));
            after = Math.max(
                    start + (last - i) * gap,
                    Math.min(after - gap, x(stations.get(last - i).distanceM())));
            places[i] += before / 2;
            places[last - i] += after / 2;
        }
        for (int i = 0; i <= last; i++) {
            ordinates.add(new Ordinate(stations.get(i), places[i]));
        }
    }
}
