package org.hydraft.water.model.pipes;

/** The limits that SNiP 2.04.02-84 sets for a network, as Tkachuk and Shadura quote them. */
public final class NetworkNorms {
    /** Clause 2.30: at ground level during a fire, in a low-pressure system. It is also what one storey needs. */
    public static final double FIRE_HEAD_M = 10;
    /** Clause 2.28. */
    public static final double MOST_FREE_HEAD_M = 60;
    /** Tkachuk and Shadura, section 3.5. */
    public static final double MOST_VELOCITY_MPS = 2.5;
    /** Clause 8.46: in towns and at factories. */
    public static final double LEAST_DIAMETER_MM = 100;
    /** Clause 8.46: in villages. */
    public static final double LEAST_RURAL_DIAMETER_MM = 75;
    /** Clause 8.5: where the network also fights fires. */
    public static final double LONGEST_DEAD_END_M = 200;
    /** A head is not judged more finely than it is printed. */
    public static final double HEAD_SLACK_M = 0.005;

    private NetworkNorms() {}
}
