package org.hydraft.chambers;

/**
 * What a stack has to do.
 *
 * @param depthMm from the floor to the top of the cover
 * @param channelMm the height of the concrete channel and bench on which the rings stand; 0 if they stand on the base
 * @param workingHeightMm wanted between the floor, or the bench, and the roof
 * @param leastWorkingHeightMm what that may be cut down to in a shallow chamber
 * @param openingOffsetMm how far from the centre the opening is wanted
 * @param cover the id of a {@link Cover}
 */
public record StackRequest(
        ChamberPlan plan,
        int depthMm,
        int channelMm,
        int workingHeightMm,
        int leastWorkingHeightMm,
        int openingOffsetMm,
        String cover) {
    private static final int MANHOLE_WORKING_HEIGHT_MM = 1800;

    /** A chamber with valves, whose working height cannot be cut down. */
    public static StackRequest chamber(
            ChamberPlan plan, int depthMm, int workingHeightMm, int openingOffsetMm, String cover) {
        return new StackRequest(plan, depthMm, 0, workingHeightMm, workingHeightMm, openingOffsetMm, cover);
    }

    /**
     * A manhole (SN RK 4.01-03-2011, 7.4): 1.8 m of rings on the bench where the depth allows, and the opening by the wall.
     *
     * @param channelMm from the floor to the bench, which is level with the crown of the largest pipe
     */
    public static StackRequest manhole(int diameterMm, int depthMm, int channelMm, String cover) {
        return new StackRequest(
                ChamberPlan.round(diameterMm), depthMm, channelMm, MANHOLE_WORKING_HEIGHT_MM, 0, diameterMm, cover);
    }
}
