package org.hydraft.wells.placing;

/**
 * What a pipe is for, and how hard it works.
 *
 * @param transmission whether it carries water to the town and serves no street
 * @param flowLps the greatest in one line, outside a fire
 * @param freeHeadM the least at its ends, outside a fire
 */
record Duty(
        boolean transmission,
        boolean distribution,
        int storeys,
        boolean standpipes,
        double pressureMpa,
        double flowLps,
        double freeHeadM) {}
