package org.hydraft.wells.model.detail;

import org.hydraft.chambers.ChamberPlan;

/**
 * A chamber round its fittings.
 *
 * @param alongMm its inner size along x: a rectangle may be turned
 * @param opening the centre of the neck
 * @param circleMm the smallest circle that holds the clearances
 * @param neededAlongMm with the next, the smallest rectangle that holds them
 */
public record Chamber(
        ChamberPlan plan,
        Spot centre,
        int alongMm,
        int acrossMm,
        Spot opening,
        int circleMm,
        int neededAlongMm,
        int neededAcrossMm) {
    /** How far a point lies beyond the walls; negative inside them. */
    public double excessMm(Spot spot) {
        return plan.round()
                ? spot.distanceMm(centre) - alongMm / 2.0
                : Math.max(
                        Math.abs(spot.x() - centre.x()) - alongMm / 2.0,
                        Math.abs(spot.y() - centre.y()) - acrossMm / 2.0);
    }

    /** The centre is rounded to a millimetre, so that much is let pass. */
    public boolean breaks(Clearance clearance) {
        return excessMm(clearance.to()) > 1;
    }

    /** Where the line through a point meets the wall that lies in a level direction, or a face so far behind it. */
    public Spot wall(Spot from, Direction direction, int behindMm) {
        boolean along = direction.unit().x() != 0;
        double halfMm = (along ? alongMm : acrossMm) / 2.0 + behindMm;
        double asideMm = along ? from.y() - centre.y() : from.x() - centre.x();
        double reachMm = plan.round() ? Math.sqrt(Math.max(0, halfMm * halfMm - asideMm * asideMm)) : halfMm;
        Spot abreast = along ? new Spot(centre.x(), from.y(), from.z()) : new Spot(from.x(), centre.y(), from.z());
        return abreast.moved(direction, (int) Math.round(reachMm));
    }

    public Chamber withOpening(Spot spot) {
        return new Chamber(plan, centre, alongMm, acrossMm, spot, circleMm, neededAlongMm, neededAcrossMm);
    }
}
