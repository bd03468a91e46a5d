package org.hydraft.water.design.size;

import org.hydraft.water.model.balance.NetworkPipe;
import org.hydraft.water.model.network.PipeRole;

/**
 * What a pipe is sized for.
 *
 * @param flowLps of all its lines; never negative
 * @param headShare of one line: 1/n, or Moshnin's x
 * @param isPrescribed whether the engineer gave its design flow; it then keeps the size of least cost
 * @param fireLps what one line must pass to a fire beside it
 */
record Duty(
        NetworkPipe pipe,
        PipeRole role,
        double flowLps,
        double sectionLines,
        double headShare,
        boolean isPrescribed,
        double fireLps) {
    Duty withHeadShare(double share) {
        return new Duty(pipe, role, flowLps, sectionLines, share, isPrescribed, fireLps);
    }

    double lineM3ps() {
        return flowLps / 1000 / pipe.lines();
    }

    /** Of all its lines. */
    double laidM() {
        return pipe.lengthM() * pipe.lines();
    }
}
