package org.hydraft.wells.detailing;

import org.hydraft.wells.model.detail.Part;

/**
 * A part with the sizes that laying it needs.
 *
 * @param ends F, S or P for each; those of the run come first
 * @param branchMm the nominal size of a branch, or of the small end of a reducer
 * @param reachMm from the axis to the face of a branch
 * @param riseMm from the axis to the seat of a hydrant, or to the top of a valve
 */
record Shape(Part part, String ends, int branchMm, int lengthMm, int reachMm, int riseMm) {
    boolean hasSocket() {
        return ends.contains("S");
    }
}
